package org.talik.devices.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A plot of how an instrument behaves, as numbers. */
public record Graph(String title, Axis x, Axis y, List<Curve> curves) {
  private static final int POINTS = 700;

  /** An axis; NaN at an end leaves that end to the data. */
  public record Axis(String label, double from, double to, boolean logarithmic) {
    static Axis linear(String label, double from, double to) {
      return new Axis(label, from, to, false);
    }

    static Axis free(String label) {
      return linear(label, Double.NaN, Double.NaN);
    }

    static Axis hertz(double from, double to) {
      return new Axis("Frequency (Hz)", from, to, true);
    }

    Curve curve(String name, DoubleUnaryOperator function) {
      double[] x =
          IntStream.rangeClosed(0, POINTS)
              .mapToDouble(i -> (double) i / POINTS)
              .map(
                  part ->
                      logarithmic ? from * Math.pow(to / from, part) : from + part * (to - from))
              .toArray();
      return new Curve(name, x, Arrays.stream(x).map(function).toArray());
    }
  }

  /** A line, whose name is empty if it needs no legend. */
  public record Curve(String name, double[] x, double[] y) {}

  static Graph of(String title, Axis x, Axis y, DoubleUnaryOperator function) {
    return new Graph(title, x, y, List.of(x.curve("", function)));
  }
}
