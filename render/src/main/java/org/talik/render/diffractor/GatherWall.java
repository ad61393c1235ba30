package org.talik.render.diffractor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Axes;
import org.talik.render.plot.Board;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/**
 * Many gathers side by side on one time axis. The wheel zooms in time, a drag pans, a right click
 * shows all times, and a click on a title shows that gather alone or all again.
 */
public final class GatherWall extends Board {
  private static final double NARROWEST = 92;
  private static final double TITLE = 20;
  private static final double FOOT = 18;
  private static final double GAP = 6;
  private static final double SLOP = 3;

  /** One gather, with the values that run across it. */
  public record Panel(String title, Scale across, Plot.Content traces) {}

  /** Draws over the gather of an index. */
  @FunctionalInterface
  public interface Overlay {
    void paint(int panel, Ink ink, Frame frame, SceneTheme theme);
  }

  /** The mouse over the gather of an index; y is in milliseconds. */
  public record Place(int panel, ChartTool.Pointer pointer) {}

  private final Map<Integer, Frame> frames = new HashMap<>();
  private List<Panel> panels = List.of();
  private Scale whole = Scale.linear("", 1, 0);
  private Scale time = whole;
  private Overlay overlay = (panel, ink, frame, theme) -> {};
  private Function<SceneTheme, List<Key>> keys = theme -> List.of();
  private String message = "";
  private int alone = -1;
  private @Nullable Place press;

  /** The mouse is empty while it is over no gather. */
  public GatherWall(
      ObservableValue<Boolean> dark, Consumer<Optional<Place>> onHover, Consumer<Place> onClick) {
    super(dark);
    setOnMouseMoved(event -> onHover.accept(placeOf(event)));
    setOnMouseExited(event -> onHover.accept(Optional.empty()));
    setOnMousePressed(event -> press = placeOf(event).orElse(null));
    setOnMouseDragged(this::pan);
    setOnMouseReleased(event -> release(event, onClick));
    setOnScroll(
        event ->
            frames.values().stream()
                .filter(frame -> frame.area().contains(event.getX(), event.getY()))
                .findFirst()
                .ifPresent(
                    frame ->
                        showTimes(
                            time.zoomed(
                                Math.exp(-0.004 * event.getDeltaY()),
                                time.fractionOf(frame.valueY(event.getY()))))));
  }

  public void show(List<Panel> shown, Scale times) {
    if (!times.equals(whole) || shown.size() != panels.size()) {
      time = times;
      alone = -1;
    }
    whole = times;
    panels = shown;
    redraw();
  }

  public void showMessage(String words) {
    message = words;
    panels = List.of();
    redraw();
  }

  public void setOverlay(Overlay drawing, Function<SceneTheme, List<Key>> legend) {
    overlay = drawing;
    keys = legend;
    redraw();
  }

  /** Where on the screen a value and a time in milliseconds are drawn in a gather. */
  public Point2D screenPointOf(int panel, double across, double milliseconds) {
    return localToScreen(Objects.requireNonNull(frames.get(panel)).pixel(across, milliseconds));
  }

  @Override
  public void paint(Ink ink, SceneTheme theme) {
    frames.clear();
    if (panels.isEmpty()) {
      paintMessage(ink, theme, message);
      return;
    }
    int[] shown = alone >= 0 ? new int[] {alone} : IntStream.range(0, panels.size()).toArray();
    double left = Axes.widthOf(ink, time, getHeight()) + 2;
    double room = getWidth() - left - 4;
    List<Key> legend = keys.apply(theme);
    Key.draw(ink, legend, new Point2D(left, 4), room, theme);
    double top = 4 + Key.heightOf(ink, legend, room);
    int rows = (int) Math.ceil(shown.length / Math.max(1, Math.floor(room / NARROWEST)));
    int columns = (shown.length + rows - 1) / rows;
    double width = Math.floor(room / columns);
    double height = Math.floor((getHeight() - top - FOOT) / rows);
    for (int k = 0; k < shown.length; k++) {
      int index = shown[k];
      int row = k / columns;
      Panel panel = panels.get(index);
      Rectangle2D area =
          new Rectangle2D(
              left + k % columns * width,
              top + row * height + TITLE,
              Math.max(1, width - GAP),
              Math.max(1, height - TITLE - FOOT));
      Frame frame = new Frame(area, panel.across(), time);
      frames.put(index, frame);
      ink.clipped(
          area,
          () -> {
            panel.traces().paint(ink, frame, theme);
            overlay.paint(index, ink, frame, theme);
          });
      ink.outline(area, Nib.solid(theme.edge(), 1));
      ink.text(
          ink.fitted(panel.title(), Lettering.SMALL, area.getWidth()),
          area.getMinX(),
          area.getMinY() - 9,
          Align.LEFT,
          Lettering.SMALL,
          theme.text());
      labelAcross(ink, frame, theme);
      if (k % columns == 0) {
        Axes.drawY(ink, frame, theme);
      }
    }
    ink.text(
        panels.get(0).across().label(),
        left + room / 2,
        getHeight() - FOOT / 2,
        Align.CENTRE,
        Lettering.PLAIN,
        theme.text());
  }

  /** Labels are kept within their own gather's width, clear of the next one's. */
  private static void labelAcross(Ink ink, Frame frame, SceneTheme theme) {
    Rectangle2D area = frame.area();
    for (double tick : frame.x().ticks((int) (area.getWidth() / 60))) {
      double x = Math.floor(frame.pixelX(tick)) + 0.5;
      double half = ink.width(Figures.brief(tick), Lettering.SMALL) / 2;
      ink.line(x, area.getMaxY(), x, area.getMaxY() + 4, Nib.solid(theme.edge(), 1));
      ink.text(
          Figures.brief(tick),
          Math.max(area.getMinX() + half, Math.min(area.getMaxX() - half, x)),
          area.getMaxY() + 11,
          Align.CENTRE,
          Lettering.SMALL,
          theme.faintText());
    }
  }

  private Optional<Place> placeOf(MouseEvent event) {
    return frames.entrySet().stream()
        .filter(entry -> entry.getValue().area().contains(event.getX(), event.getY()))
        .findFirst()
        .map(
            entry ->
                new Place(
                    entry.getKey(),
                    new ChartTool.Pointer(
                        entry.getValue().valueX(event.getX()),
                        entry.getValue().valueY(event.getY()),
                        entry.getValue(),
                        event)));
  }

  private void pan(MouseEvent event) {
    if (press != null && !isStill(press, event)) {
      Frame frame = press.pointer().frame();
      double share = (event.getY() - press.pointer().event().getY()) / frame.area().getHeight();
      showTimes(frame.y().part(share, 1 + share));
    }
  }

  private void release(MouseEvent event, Consumer<Place> onClick) {
    if (press == null) {
      frames.entrySet().stream()
          .filter(
              entry ->
                  event.getY() < entry.getValue().area().getMinY()
                      && entry.getValue().area().contains(event.getX(), event.getY() + TITLE))
          .findFirst()
          .ifPresent(entry -> alone = alone < 0 ? entry.getKey() : -1);
      redraw();
    } else if (isStill(press, event) && event.getButton() == MouseButton.PRIMARY) {
      onClick.accept(press);
    } else if (isStill(press, event)) {
      showTimes(whole);
    }
  }

  private static boolean isStill(Place start, MouseEvent event) {
    return Math.hypot(
            event.getX() - start.pointer().event().getX(),
            event.getY() - start.pointer().event().getY())
        < SLOP;
  }

  private void showTimes(Scale times) {
    time = times;
    redraw();
  }
}
