package org.talik.processing.headwave;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.talik.processing.signal.Fft;
import org.talik.processing.signal.SincInterpolation;
import org.talik.processing.signal.ZeroPhaseFilter;

/** The head wave that stacked traces have in common, and how much later each trace has it. */
final class Pilot {
  private static final int ROUNDS = 3;

  /** In periods from the onset. Later parts hold other waves. */
  private static final double BEFORE = 0.5;

  private static final double AFTER = 1.25;
  private static final double REACH = 0.5;

  private final double[] lags;
  private final double[] likeness;
  private float[] mean;
  private float[] wavelet;

  /**
   * Aligns traces on an arrival that begins near a sample. It may be half that time earlier or
   * later.
   */
  Pilot(List<float[]> traces, double onset, double period) {
    lags = new double[traces.size()];
    likeness = new double[traces.size()];
    Arrays.fill(likeness, 1);
    int count = traces.get(0).length;
    float[] gate = new float[count];
    for (int k = 0; k < count; k++) {
      gate[k] =
          (float)
              ZeroPhaseFilter.band((k - onset) / period, -BEFORE, -BEFORE / 2, AFTER - 0.5, AFTER);
    }
    mean = new float[count];
    wavelet = new float[count];
    for (int round = 0; round <= ROUNDS; round++) {
      Sum sum = new Sum(count);
      for (int i = 0; i < lags.length; i++) {
        float[] moved = SincInterpolation.shifted(traces.get(i), -lags[i]);
        double size = Math.sqrt(energy(moved, gate, 0));
        for (int k = 0; k < count && size > 0; k++) {
          moved[k] *= (float) (Math.max(0, likeness[i]) / size);
        }
        sum.add(moved, 0);
      }
      mean = sum.mean();
      for (int k = 0; k < count; k++) {
        wavelet[k] = mean[k] * gate[k];
      }
      for (int i = 0; round < ROUNDS && i < lags.length; i++) {
        match(traces.get(i), i, gate, (int) Math.ceil(REACH * Math.max(onset, period)));
      }
      double usual = StatUtils.percentile(lags, 50);
      Arrays.setAll(lags, i -> lags[i] - usual);
    }
  }

  private void match(float[] trace, int index, float[] gate, int reach) {
    double[] scores = new double[2 * reach + 1];
    int best = reach;
    double own = energy(mean, gate, 0);
    for (int n = 0; n < scores.length; n++) {
      double sum = 0;
      for (int k = Math.max(0, reach - n);
          k < Math.min(trace.length, trace.length + reach - n);
          k++) {
        sum += wavelet[k] * trace[k + n - reach];
      }
      scores[n] = sum == 0 ? 0 : sum / Math.sqrt(own * energy(trace, gate, n - reach));
    }
    for (int n = 0; n < scores.length; n++) {
      best = scores[n] > scores[best] ? n : best;
    }
    boolean inside = best > 0 && best < 2 * reach && scores[best] > 0;
    lags[index] =
        inside
            ? best
                - reach
                + 0.5
                    * (scores[best - 1] - scores[best + 1])
                    / Math.min(-1e-12, scores[best - 1] - 2 * scores[best] + scores[best + 1])
            : 0;
    likeness[index] = inside ? scores[best] : 0;
  }

  private static double energy(float[] trace, float[] gate, int lag) {
    double sum = 0;
    for (int k = Math.max(0, -lag); k < Math.min(trace.length, trace.length - lag); k++) {
      sum += (double) gate[k] * trace[k + lag] * trace[k + lag];
    }
    return sum;
  }

  /** The aligned traces' mean. */
  float[] mean() {
    return mean;
  }

  /** In samples. */
  double lag(int trace) {
    return lags[trace];
  }

  /** The correlation coefficient with the pilot, or zero if there is no match. */
  double likeness(int trace) {
    return likeness[trace];
  }

  /**
   * Takes the pilot's phase out of a trace, so that the pilot itself would be a symmetric peak at a
   * sample.
   */
  UnaryOperator<float[]> peakingAt(double sample) {
    Fft fft = Fft.atLeast(2 * wavelet.length);
    float[] own = fft.forward(wavelet);
    float[] sizes = Fft.amplitudes(own);
    double floor =
        0.2 * IntStream.range(0, sizes.length).mapToDouble(bin -> sizes[bin]).max().orElse(0)
            + Float.MIN_NORMAL;
    return trace -> {
      float[] spectrum = fft.forward(trace);
      for (int bin = 0; bin < sizes.length; bin++) {
        double phase =
            Math.atan2(spectrum[2 * bin + 1], spectrum[2 * bin])
                - Math.atan2(own[2 * bin + 1], own[2 * bin])
                - 2 * Math.PI * fft.frequency(bin) * sample;
        double size =
            Math.hypot(spectrum[2 * bin], spectrum[2 * bin + 1])
                * sizes[bin]
                / Math.hypot(sizes[bin], floor);
        spectrum[2 * bin] = (float) (size * Math.cos(phase));
        spectrum[2 * bin + 1] = (float) (size * Math.sin(phase));
      }
      return fft.inverse(spectrum, trace.length);
    };
  }
}
