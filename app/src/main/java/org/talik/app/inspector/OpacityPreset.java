package org.talik.app.inspector;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** An opacity curve to start from. */
record OpacityPreset(String label, List<Double> opacities) {
  static final int POINTS = 65;
  static final OpacityPreset EXTREMES = of("Both extremes", along -> rise(Math.abs(2 * along - 1)));
  static final List<OpacityPreset> ALL =
      List.of(
          EXTREMES,
          of("High values", along -> rise(2 * along - 1)),
          of("Low values", along -> rise(1 - 2 * along)),
          of("Middle values", along -> 0.5 * rise(1 - Math.abs(2 * along - 1) * 1.5)),
          of("Even haze", along -> 0.04),
          of("Solid", along -> 1));

  /** From the opacity at each fraction of the colour scale. */
  private static OpacityPreset of(String label, DoubleUnaryOperator shape) {
    return new OpacityPreset(
        label,
        IntStream.range(0, POINTS)
            .mapToObj(k -> Math.rint(1000 * shape.applyAsDouble(k / (POINTS - 1.0))) / 1000)
            .toList());
  }

  /** Clear up to 0.6, and nearly solid at 1. */
  private static double rise(double strength) {
    return 0.9 * Math.pow(Math.max(0, (strength - 0.6) / 0.4), 2);
  }
}
