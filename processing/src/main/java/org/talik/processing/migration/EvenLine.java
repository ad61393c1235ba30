package org.talik.processing.migration;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Evenly spaced places that stand in for the traces of a line. */
final class EvenLine {
  private final double[] along;
  private final double[] even;
  private final boolean interpolates;

  /** For traces at these distances, which start at zero and never fall. */
  EvenLine(double[] along) {
    this.along = along;
    double length = along[along.length - 1];
    double[] gaps =
        IntStream.range(1, along.length)
            .mapToDouble(i -> along[i] - along[i - 1])
            .sorted()
            .toArray();
    interpolates =
        IntStream.range(0, along.length)
            .anyMatch(i -> Math.abs(along[i] * gaps.length / length - i) > 0.25);
    int steps =
        interpolates
            ? (int)
                Math.max(
                    gaps.length,
                    Math.min(4L * gaps.length, Math.round(length / gaps[gaps.length / 2])))
            : gaps.length;
    even = IntStream.rangeClosed(0, steps).mapToDouble(n -> length * n / steps).toArray();
  }

  boolean interpolates() {
    return interpolates;
  }

  int count() {
    return even.length;
  }

  double spacing() {
    return even[1];
  }

  /** The trace nearest to an even place. */
  int nearest(int place) {
    return (int) Math.round(indexOf(along, even[place]));
  }

  float[][] onto(float[][] traces) {
    return interpolates ? moved(traces, along, even) : traces;
  }

  float[][] back(float[][] traces) {
    return interpolates ? moved(traces, even, along) : traces;
  }

  private static double indexOf(double[] places, double at) {
    int found = Arrays.binarySearch(places, at);
    int above = -found - 1;
    return found >= 0
        ? found
        : above == 0
            ? 0
            : above == places.length
                ? above - 1
                : above - (places[above] - at) / (places[above] - places[above - 1]);
  }

  private static float[][] moved(float[][] traces, double[] from, double[] to) {
    float[][] out = new float[to.length][traces[0].length];
    for (int n = 0; n < to.length; n++) {
      double index = indexOf(from, to[n]);
      int below = Math.min((int) index, from.length - 2);
      for (int k = 0; k < out[n].length; k++) {
        out[n][k] =
            (float)
                (traces[below][k] + (index - below) * (traces[below + 1][k] - traces[below][k]));
      }
    }
    return out;
  }
}
