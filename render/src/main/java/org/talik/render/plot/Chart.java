package org.talik.render.plot;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.ink.Ruling;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;

/**
 * A plot with axes. The wheel zooms (with Shift across only, with Ctrl up and down only), a drag
 * that no tool takes pans, and a right click shows everything again.
 */
public final class Chart extends Board {
  public static final String HINT =
      "Wheel to zoom (Shift: across, Ctrl: up and down), right-drag to pan, right-click to see all";

  private static final double SLOP = 3;

  private final ObjectProperty<@Nullable Scale> zoomX = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable Scale> zoomY = new SimpleObjectProperty<>();
  private @Nullable Plot plot;
  private String message = "";
  private ChartTool tool = new ChartTool() {};
  private @Nullable Frame frame;
  private ChartTool.@Nullable Pointer press;
  private Gesture gesture = Gesture.CLICK;

  private enum Gesture {
    CLICK,
    TOOL,
    PAN
  }

  public Chart(ObservableValue<Boolean> dark) {
    super(dark);
    zoomX.addListener((property, before, now) -> redraw());
    zoomY.addListener((property, before, now) -> redraw());
    setOnMouseMoved(event -> inside(event).ifPresent(pointer -> tool.hover(pointer)));
    setOnMousePressed(
        event -> {
          requestFocus();
          press = inside(event).orElse(null);
          gesture = Gesture.CLICK;
        });
    setOnMouseDragged(this::drag);
    setOnMouseReleased(this::release);
    setOnScroll(this::zoom);
  }

  /** Shows a plot. A zoom is kept along an axis whose label stays the same. */
  public void show(Plot shown) {
    if (plot != null && !plot.x().label().equals(shown.x().label())) {
      zoomX.set(null);
    }
    if (plot != null && !plot.y().label().equals(shown.y().label())) {
      zoomY.set(null);
    }
    plot = shown;
    redraw();
  }

  /** Shows why there is no plot. */
  public void showMessage(String words) {
    plot = null;
    frame = null;
    message = words;
    redraw();
  }

  public void setTool(ChartTool chosen) {
    tool = chosen;
  }

  /** The part of the x axis in view; null for all. Bind two charts' both ways to link them. */
  public ObjectProperty<@Nullable Scale> zoomXProperty() {
    return zoomX;
  }

  public ObjectProperty<@Nullable Scale> zoomYProperty() {
    return zoomY;
  }

  /** The frame as it was last drawn. */
  public Optional<Frame> frame() {
    return Optional.ofNullable(frame);
  }

  /** Where on the screen a pair of values is drawn. */
  public Point2D screenPointOf(double x, double y) {
    return localToScreen(frame().orElseThrow().pixel(x, y));
  }

  @Override
  public void paint(Ink ink, SceneTheme theme) {
    Plot shown = plot;
    if (shown == null) {
      paintMessage(ink, theme, message);
      return;
    }
    Scale x = Objects.requireNonNullElse(zoomX.get(), shown.x());
    Scale y = Objects.requireNonNullElse(zoomY.get(), shown.y());
    List<Key> keys = shown.keys().apply(theme);
    double heading = shown.title().isEmpty() ? 8 : 26;
    double left = Axes.widthOf(ink, y, getHeight()) + 4;
    double width =
        Math.max(
            1, Math.rint(getWidth() - left - (shown.bar() == null ? 14 : ColourBar.WIDTH + 2)));
    double top = heading + Key.heightOf(ink, keys, width) + (shown.xOnTop() ? Axes.HEIGHT : 0);
    double height =
        Math.max(1, Math.rint(getHeight() - top - (shown.xOnTop() ? 10 : Axes.HEIGHT + 2)));
    Frame plain = new Frame(new Rectangle2D(left, top, width, height), x, y);
    Frame laid = shown.trueToScale() ? plain.trueToScale() : plain;
    frame = laid;
    ink.text(
        ink.fitted(shown.title(), Lettering.STRONG, getWidth() - 16),
        Math.max(8, Math.min(left, getWidth() - 8 - ink.width(shown.title(), Lettering.STRONG))),
        14,
        Align.LEFT,
        Lettering.STRONG,
        theme.text());
    Key.draw(ink, keys, new Point2D(left, heading - 2), width, theme);
    Axes.grid(ink, laid, theme);
    ink.clipped(laid.area(), () -> shown.content().paint(ink, laid, theme));
    ink.outline(laid.area(), Nib.solid(theme.edge(), 1));
    Axes.drawX(ink, laid, theme, shown.xOnTop());
    Axes.drawY(ink, laid, theme);
    if (shown.bar() != null) {
      shown.bar().drawBeside(ink, laid.area(), theme);
    }
  }

  private Optional<ChartTool.Pointer> inside(MouseEvent event) {
    return frame()
        .filter(laid -> laid.area().contains(event.getX(), event.getY()))
        .map(laid -> pointer(laid, event));
  }

  private static ChartTool.Pointer pointer(Frame laid, MouseEvent event) {
    return new ChartTool.Pointer(laid.valueX(event.getX()), laid.valueY(event.getY()), laid, event);
  }

  private void drag(MouseEvent event) {
    ChartTool.Pointer start = press;
    if (start == null) {
      return;
    }
    double across = event.getX() - start.event().getX();
    double down = event.getY() - start.event().getY();
    if (gesture == Gesture.CLICK && Math.hypot(across, down) >= SLOP) {
      gesture =
          start.event().getButton() == MouseButton.PRIMARY && tool.grab(start)
              ? Gesture.TOOL
              : Gesture.PAN;
    }
    Frame from = start.frame();
    if (gesture == Gesture.TOOL) {
      tool.drag(pointer(from, event));
    } else if (gesture == Gesture.PAN) {
      double dx = across / from.area().getWidth();
      double dy = down / from.area().getHeight();
      zoomX.set(from.x().part(-dx, 1 - dx));
      zoomY.set(from.y().part(dy, 1 + dy));
    }
  }

  private void release(MouseEvent event) {
    // A busy machine can drop every move between the press and the release.
    drag(event);
    ChartTool.Pointer start = press;
    press = null;
    if (start == null) {
      return;
    }
    if (gesture == Gesture.TOOL) {
      tool.release(pointer(start.frame(), event));
    } else if (gesture == Gesture.CLICK && event.getButton() == MouseButton.PRIMARY) {
      tool.click(pointer(start.frame(), event));
    } else if (gesture == Gesture.CLICK) {
      zoomX.set(null);
      zoomY.set(null);
    }
  }

  private void zoom(ScrollEvent event) {
    Frame laid = frame;
    if (laid == null || plot == null || !laid.area().contains(event.getX(), event.getY())) {
      return;
    }
    // With Shift down, the wheel reports across.
    double factor = Math.exp(-0.004 * (event.getDeltaY() + event.getDeltaX()));
    if (!event.isShortcutDown() || plot.trueToScale()) {
      zoomX.set(laid.x().zoomed(factor, laid.x().fractionOf(laid.valueX(event.getX()))));
    }
    if (!event.isShiftDown() || plot.trueToScale()) {
      zoomY.set(laid.y().zoomed(factor, laid.y().fractionOf(laid.valueY(event.getY()))));
    }
    event.consume();
  }

  @Override
  public Optional<Ruling> ruling() {
    return frame().flatMap(Frame::ruling);
  }
}
