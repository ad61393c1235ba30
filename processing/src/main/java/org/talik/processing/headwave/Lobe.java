package org.talik.processing.headwave;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The first swing of an arrival, in fractional samples.
 *
 * @param onset where the tangent to its leading flank meets zero
 * @param end where it next crosses zero
 */
record Lobe(double onset, int peak, double end) {
  /** The first swing from a sample on that reaches a share of the greatest amplitude there. */
  static Optional<Lobe> first(float[] trace, int from, double share) {
    int start = Math.max(1, from);
    double most =
        IntStream.range(start, trace.length).mapToDouble(k -> Math.abs(trace[k])).max().orElse(0);
    return IntStream.range(start, trace.length)
        .filter(k -> most > 0 && Math.abs(trace[k]) >= share * most)
        .boxed()
        .findFirst()
        .map(k -> around(trace, k));
  }

  /** The swing that holds a sample. */
  static Lobe around(float[] trace, int sample) {
    float sign = Math.signum(trace[sample]);
    int peak = sample;
    while (peak + 1 < trace.length && sign * trace[peak + 1] > sign * trace[peak]) {
      peak++;
    }
    while (peak > 1 && sign * trace[peak - 1] > sign * trace[peak]) {
      peak--;
    }
    double steepest = 0;
    double onset = peak - 1;
    for (int k = peak; k > 0 && sign * trace[k] > 0.2 * sign * trace[peak]; k--) {
      double slope = sign * (trace[k] - trace[k - 1]);
      if (slope > steepest) {
        steepest = slope;
        onset = k - sign * trace[k] / slope;
      }
    }
    int end = peak;
    while (end + 1 < trace.length && sign * trace[end] > 0) {
      end++;
    }
    return new Lobe(onset, peak, end);
  }

  /** The period of a wave that begins so. */
  double period() {
    return Math.max(4, 2 * (end - onset));
  }

  /** Where the leading flank of this swing, in its trace, has half its height. */
  double halfway(float[] trace) {
    int k = peak;
    while (k > 1 && trace[k - 1] / trace[peak] > 0.5) {
      k--;
    }
    return k - (trace[k] - 0.5 * trace[peak]) / (trace[k] - trace[k - 1]);
  }
}
