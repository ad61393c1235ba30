package org.talik.processing.merge;

import java.util.stream.IntStream;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.ZeroPhaseFilter;

/**
 * The first arrival of a trace, to be looked for in others.
 *
 * @param start the window's first sample in its trace
 * @param window multiplied by the scale
 */
record Arrival(int start, float[] window, double scale) {

  /**
   * Where the arrival is in another trace.
   *
   * @param lag how many samples later it is there
   * @param likeness the correlation coefficient of the two windows
   * @param ratio of the other's amplitude to this one's
   */
  record Found(double lag, double likeness, double ratio) {}

  /** Some periods on either side of a trace's onset. */
  static Arrival of(
      float[] trace, double scale, int onset, double period, double before, double after) {
    int start = onset - (int) (before * period);
    return new Arrival(start, cut(trace, start, (int) ((before + after) * period), scale), scale);
  }

  /** What makes a trace's rms one. */
  static double scaleOf(float[] trace) {
    return Math.sqrt(trace.length / Correlation.dot(trace, trace, 0));
  }

  /**
   * The best match within some samples, of either sign.
   *
   * @param otherScale what makes the other about as strong; negative to look for the arrival
   *     reversed
   */
  Found in(float[] other, double otherScale, int reach) {
    int length = window.length;
    float[] stretch = cut(other, start - reach, length + 2 * reach, otherScale);
    float[] products = Correlation.of(window, stretch, 0, 2 * reach);
    double own = Correlation.dot(window, window, 0);
    double energy =
        IntStream.range(0, length).mapToDouble(k -> (double) stretch[k] * stretch[k]).sum();
    int best = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (int lag = 0; lag <= 2 * reach; lag++) {
      // Unlike a correlation coefficient, this tells a wavelet from a later one of another size.
      double score = products[lag] / (own + energy);
      if (score > highest) {
        highest = score;
        best = lag;
      }
      if (lag < 2 * reach) {
        energy +=
            (double) stretch[lag + length] * stretch[lag + length]
                - (double) stretch[lag] * stretch[lag];
      }
    }
    return near(other, otherScale, best - reach);
  }

  /** The match within two samples of a lag, to a fraction of a sample. */
  Found near(float[] other, double otherScale, int lag) {
    float[] mine = tapered(window);
    float[] theirs = tapered(cut(other, start + lag, window.length, otherScale));
    Correlation.Match fine = Correlation.best(mine, theirs, 2);
    return new Found(
        lag + fine.lag(),
        fine.coefficient(),
        Math.sqrt(Correlation.dot(theirs, theirs, 0) / Correlation.dot(mine, mine, 0))
            * scale
            / otherScale);
  }

  private static float[] tapered(float[] samples) {
    float[] out = new float[samples.length];
    for (int k = 0; k < out.length; k++) {
      out[k] =
          samples[k]
              * (float) ZeroPhaseFilter.ramp(Math.min(k, out.length - 1 - k), 0, out.length / 8.0);
    }
    return out;
  }

  private static float[] cut(float[] trace, int start, int length, double scale) {
    float[] out = new float[length];
    for (int k = Math.max(0, -start); k < Math.min(length, trace.length - start); k++) {
      out[k] = (float) (trace[start + k] * scale);
    }
    return out;
  }
}
