package org.talik.render.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.scene.layout.Region;
import org.talik.render.ink.Align;
import org.talik.render.ink.CanvasInk;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Ruling;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;

/** A view that is drawn in ink, so that it can be drawn into a figure as well as on the screen. */
public abstract class Board extends Region {
  private final CanvasInk screen = new CanvasInk();
  private final ObservableValue<Boolean> dark;
  private final InvalidationListener onTheme = property -> redraw();
  private boolean stale = true;

  protected Board(ObservableValue<Boolean> dark) {
    this.dark = dark;
    getChildren().add(screen.sheet());
    setMinSize(0, 0);
    setPrefSize(400, 300);
    dark.addListener(new WeakInvalidationListener(onTheme));
    layoutBoundsProperty().addListener((property, before, now) -> redraw());
  }

  /** Draws all of it within {@code getWidth()} by {@code getHeight()}, over the background. */
  public abstract void paint(Ink ink, SceneTheme theme);

  /** Draws again before the next frame. */
  public final void redraw() {
    stale = true;
    setNeedsLayout(true);
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    if (stale && getWidth() >= 1 && getHeight() >= 1) {
      stale = false;
      SceneTheme theme = SceneTheme.of(dark.getValue());
      screen.begin(getWidth(), getHeight());
      screen.fill(new Rectangle2D(0, 0, getWidth(), getHeight()), theme.skyBottom());
      paint(screen, theme);
    }
  }

  /** Writes in the middle, in as many lines as it takes, why there is nothing to see. */
  protected final void paintMessage(Ink ink, SceneTheme theme, String message) {
    paintMessage(ink, theme, message, new Rectangle2D(0, 0, getWidth(), getHeight()));
  }

  /** Writes such a message in the middle of an area. */
  protected final void paintMessage(Ink ink, SceneTheme theme, String message, Rectangle2D area) {
    List<String> lines = new ArrayList<>();
    for (String word : message.split("\\s+", -1)) {
      int last = lines.size() - 1;
      if (last >= 0
          && ink.width(lines.get(last) + " " + word, Lettering.PLAIN)
              < Math.min(440, area.getWidth() - 24)) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    for (int k = 0; k < lines.size(); k++) {
      ink.text(
          lines.get(k),
          area.getMinX() + area.getWidth() / 2,
          area.getMinY() + area.getHeight() / 2 + 17 * (k - (lines.size() - 1) / 2.0),
          Align.CENTRE,
          Lettering.PLAIN,
          theme.faintText());
    }
  }

  /** The scale of its last painting, if an axis of it is a length. */
  public Optional<Ruling> ruling() {
    return Optional.empty();
  }
}
