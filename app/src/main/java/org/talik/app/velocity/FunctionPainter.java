package org.talik.app.velocity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.talik.model.velocity.VelocityFunction;
import org.talik.model.velocity.VelocityPick;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Frame;

/** Draws a velocity function on axes of m/s and ms. */
final class FunctionPainter {
  static final Color STACKING = Color.web("#22d3ee");
  static final Color INTERVAL = Color.web("#4ade80");
  static final Color IMPOSSIBLE = Color.web("#f43f5e");
  private static final Color SHADOW = Color.rgb(0, 0, 0, 0.55);
  private static final int POINTS = 240;

  private FunctionPainter() {}

  /** A function that is only interpolated here is dashed, and has no picks. */
  static void stacking(Ink ink, Frame frame, VelocityFunction function, boolean own) {
    double[] times =
        DoubleStream.concat(
                IntStream.rangeClosed(0, POINTS)
                    .mapToDouble(k -> frame.y().valueAt((double) k / POINTS)),
                function.picks().stream().mapToDouble(pick -> 1000 * pick.time()))
            .filter(time -> time >= 0)
            .sorted()
            .toArray();
    double[] velocities = Arrays.stream(times).map(time -> function.at(time / 1000)).toArray();
    frame.curve(ink, velocities, times, new Nib(SHADOW, 3.5, false));
    frame.curve(ink, velocities, times, new Nib(STACKING, 1.5, !own));
    double[] intervals = function.intervals();
    for (int k = 0; own && k < intervals.length; k++) {
      Point2D at =
          frame.pixel(function.picks().get(k).velocity(), 1000 * function.picks().get(k).time());
      ink.disc(at.getX(), at.getY(), 5.5, Color.BLACK);
      ink.disc(at.getX(), at.getY(), 4, Double.isNaN(intervals[k]) ? IMPOSSIBLE : STACKING);
    }
  }

  static void intervals(Ink ink, Frame frame, VelocityFunction function) {
    double[] intervals = function.intervals();
    frame.curve(
        ink,
        IntStream.range(0, 2 * intervals.length).mapToDouble(k -> intervals[k / 2]).toArray(),
        IntStream.range(0, 2 * intervals.length)
            .mapToDouble(k -> k == 0 ? 0 : 1000 * function.picks().get((k - 1) / 2).time())
            .toArray(),
        Nib.solid(INTERVAL, 1.5));
  }

  /** Each pick's hyperbola on axes of offset and ms, or its level line on a corrected gather. */
  static void events(Ink ink, Frame frame, List<VelocityPick> picks, boolean corrected) {
    double[] offsets =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(k -> frame.x().valueAt((double) k / POINTS))
            .toArray();
    for (VelocityPick pick : picks) {
      frame.curve(
          ink,
          offsets,
          Arrays.stream(offsets)
              .map(x -> 1000 * Math.hypot(pick.time(), corrected ? 0 : x / pick.velocity()))
              .toArray(),
          Nib.dashed(STACKING, 1.2));
    }
  }
}
