package org.talik.processing.log;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.talik.model.space.Point3;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;

/** Synthetic logs for tests. */
public final class MadeLogs {
  private MadeLogs() {}

  /** Sampled every 0.1 m from a top to a base. */
  public static LogCurve curve(
      String name, String unit, double top, double base, DoubleUnaryOperator value) {
    double[] depths =
        LongStream.rangeClosed(Math.round(10 * top), Math.round(10 * base))
            .mapToDouble(i -> i / 10.0)
            .toArray();
    float[] values = new float[depths.length];
    for (int i = 0; i < depths.length; i++) {
      values[i] = (float) value.applyAsDouble(depths[i]);
    }
    return new LogCurve(name, unit, depths, values);
  }

  public static Well well(String name, LogCurve... curves) {
    return new Well(
        name,
        new Point3(15, 0, 0),
        true,
        Trajectory.VERTICAL,
        100,
        List.of(curves),
        List.of(),
        List.of(),
        null);
  }

  public static void assertRefused(String words, Runnable work) {
    String message = assertThrows(IllegalArgumentException.class, work::run).getMessage();
    assertTrue(message.contains(words), message);
  }
}
