package org.talik.processing.tie;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.talik.model.space.Interpolation;
import org.talik.model.tie.Adjustment;
import org.talik.model.tie.TieLimits;

/**
 * Turns checkshot-calibrated time into tied time. Between pins it is a straight line, and below the
 * last it is a plain shift. Above the window the shift is taken up by the overburden's velocity as
 * far as the limit allows; what is left is a static, as between two datums.
 */
public final class Warp {
  private final double[] knots;
  private final double[] delays;
  private final double staticShift;

  Warp(TieGround ground, Adjustment adjustment) {
    NavigableMap<Double, Double> points = new TreeMap<>();
    adjustment
        .pins()
        .forEach(
            pin ->
                points.put(ground.timeAt(pin.measuredDepth()), adjustment.shift() + pin.delay()));
    double delay = points.isEmpty() ? adjustment.shift() : points.firstEntry().getValue();
    double top = ground.timeAt(ground.window().top());
    if (points.isEmpty() || top < points.firstKey() - 1e-9) {
      points.put(top, delay);
    }
    double above = Math.max(0, points.firstKey());
    TieLimits limits = ground.settings().limits();
    staticShift =
        delay - Math.max(leastSlope(limits) * above, Math.min(mostSlope(limits) * above, delay));
    if (above > 0) {
      points.put(0.0, staticShift);
    }
    knots = points.keySet().stream().mapToDouble(time -> time).toArray();
    delays = points.values().stream().mapToDouble(time -> time).toArray();
    for (int k = 1; k < knots.length; k++) {
      if (knots[k] + delays[k] <= knots[k - 1] + delays[k - 1]) {
        throw new IllegalArgumentException(
            "With these logs two pins cross in time. Reset the tie.");
      }
    }
  }

  /** The delay gained per second where the velocity is raised as far as it may be. */
  static double leastSlope(TieLimits limits) {
    return 1 / (1 + limits.velocityChange()) - 1;
  }

  static double mostSlope(TieLimits limits) {
    return 1 / (1 - limits.velocityChange()) - 1;
  }

  public double tied(double calibrated) {
    return calibrated + Interpolation.clamped(knots, delays, calibrated);
  }

  /** The share by which the velocity is raised at a calibrated time. */
  public double velocityChangeAt(double calibrated) {
    int found = Arrays.binarySearch(knots, calibrated);
    int below = found < 0 ? -found - 1 : found + 1;
    return below == 0 || below == knots.length ? 0 : changeAbove(below);
  }

  /** The greatest change in any interval velocity, overburden included, as a signed share. */
  public double largestVelocityChange() {
    return IntStream.range(1, knots.length)
        .mapToDouble(this::changeAbove)
        .reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
  }

  /** The seconds of shift that no plausible velocity above the window explains. */
  public double staticShift() {
    return staticShift;
  }

  private double changeAbove(int knot) {
    return 1 / (1 + (delays[knot] - delays[knot - 1]) / (knots[knot] - knots[knot - 1])) - 1;
  }
}
