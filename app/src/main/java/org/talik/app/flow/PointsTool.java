package org.talik.app.flow;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.talik.model.space.Point2;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Plot;

/**
 * Edits a line or a polygon on a chart: a click adds a point, a drag moves one, Shift-click removes
 * it.
 */
final class PointsTool implements ChartTool, Plot.Content {
  static final String HINT =
      "Click to add a point, drag one to move it, Shift-click one to remove it; right-drag to pan";
  private static final double REACH = 9;
  private static final int PIECES = 40;

  private final Supplier<List<Point2>> points;
  private final Consumer<List<Point2>> changed;
  private final boolean closed;
  private final double scale;
  private final DoubleUnaryOperator base;
  private int held = -1;

  /** A point's y is plotted at {@code scale} times itself plus the {@code base} at its x. */
  PointsTool(
      Supplier<List<Point2>> points,
      Consumer<List<Point2>> changed,
      boolean closed,
      double scale,
      DoubleUnaryOperator base) {
    this.points = points;
    this.changed = changed;
    this.closed = closed;
    this.scale = scale;
    this.base = base;
  }

  boolean isDragging() {
    return held >= 0;
  }

  @Override
  public void click(Pointer pointer) {
    List<Point2> now = new ArrayList<>(points.get());
    int near = nearest(pointer);
    if (near >= 0 && pointer.event().isShiftDown()) {
      now.remove(near);
    } else if (near < 0 && !pointer.event().isShiftDown()) {
      now.add(
          closed && now.size() >= 3 ? cheapestEdge(now, pointer) : now.size(), pointAt(pointer));
    }
    changed.accept(ordered(now));
  }

  @Override
  public boolean grab(Pointer pointer) {
    held = nearest(pointer);
    return held >= 0;
  }

  @Override
  public void drag(Pointer pointer) {
    List<Point2> now = new ArrayList<>(points.get());
    if (held >= 0 && held < now.size()) {
      Point2 moved = pointAt(pointer);
      now.set(held, moved);
      List<Point2> ordered = ordered(now);
      held = closed ? held : ordered.indexOf(moved);
      changed.accept(ordered);
    }
  }

  @Override
  public void release(Pointer pointer) {
    held = -1;
  }

  @Override
  public void paint(Ink ink, Frame frame, SceneTheme theme) {
    List<Point2> corners = ordered(points.get());
    if (corners.isEmpty()) {
      return;
    }
    List<Point2> path = new ArrayList<>(corners);
    if (closed) {
      path.add(corners.get(0));
    } else {
      path.add(0, new Point2(Math.min(frame.x().low(), corners.get(0).x()), corners.get(0).y()));
      Point2 last = corners.get(corners.size() - 1);
      path.add(new Point2(Math.max(frame.x().high(), last.x()), last.y()));
    }
    // In short pieces, since the base need not be straight.
    double[] xs = new double[(path.size() - 1) * PIECES + 1];
    double[] ys = new double[xs.length];
    for (int k = 0; k < xs.length; k++) {
      Point2 from = path.get(k / PIECES);
      Point2 to = path.get(Math.min(path.size() - 1, k / PIECES + 1));
      double part = (double) (k % PIECES) / PIECES;
      xs[k] = from.x() + part * (to.x() - from.x());
      ys[k] = plotted(new Point2(xs[k], from.y() + part * (to.y() - from.y())));
    }
    Color colour = Color.web("#1fb6d9");
    if (closed) {
      frame.fill(ink, xs, ys, colour.deriveColor(0, 1, 1, 0.14));
    }
    frame.curve(ink, xs, ys, Nib.solid(colour, 1.8));
    for (Point2 corner : corners) {
      Point2D at = pixel(frame, corner);
      ink.disc(at.getX(), at.getY(), 5, colour);
      ink.disc(at.getX(), at.getY(), 3, Color.WHITE);
    }
  }

  private List<Point2> ordered(List<Point2> all) {
    return closed ? all : all.stream().sorted(Comparator.comparingDouble(Point2::x)).toList();
  }

  private double plotted(Point2 point) {
    return point.y() * scale + base.applyAsDouble(point.x());
  }

  private Point2D pixel(Frame frame, Point2 point) {
    return frame.pixel(point.x(), plotted(point));
  }

  private int nearest(Pointer pointer) {
    double[] distances =
        points.get().stream()
            .mapToDouble(point -> pointer.pixelsTo(point.x(), plotted(point)))
            .toArray();
    return IntStream.range(0, distances.length)
        .filter(i -> distances[i] <= REACH)
        .boxed()
        .min(Comparator.comparingDouble(i -> distances[i]))
        .orElse(-1);
  }

  /** Where a new corner lengthens the outline least. */
  private int cheapestEdge(List<Point2> corners, Pointer pointer) {
    Point2D at = pointer.frame().pixel(pointer.x(), pointer.y());
    ToDoubleFunction<Integer> detour =
        i -> {
          Point2D from = pixel(pointer.frame(), corners.get(i - 1));
          Point2D to = pixel(pointer.frame(), corners.get(i % corners.size()));
          return from.distance(at) + at.distance(to) - from.distance(to);
        };
    return IntStream.rangeClosed(1, corners.size())
        .boxed()
        .min(Comparator.comparingDouble(detour))
        .orElse(0);
  }

  /** With no more digits than a pixel tells apart. */
  private Point2 pointAt(Pointer pointer) {
    Frame frame = pointer.frame();
    double x = rounded(pointer.x(), (frame.x().high() - frame.x().low()) / frame.area().getWidth());
    double perPixel = (frame.y().high() - frame.y().low()) / frame.area().getHeight();
    return new Point2(x, rounded((pointer.y() - base.applyAsDouble(x)) / scale, perPixel / scale));
  }

  private static double rounded(double value, double pixel) {
    return BigDecimal.valueOf(value)
        .setScale((int) Math.ceil(-Math.log10(pixel)), RoundingMode.HALF_EVEN)
        .doubleValue();
  }
}
