package org.talik.processing.statics;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.Fft;

/**
 * The spectra of gated traces of unit energy, within the band that holds it. They are kept if
 * memory allows.
 */
final class Spectra {
  private static final int SAMPLED = 200;
  private static final double KEPT_ENERGY = 0.98;

  private final IntFunction<float[]> gated;
  private final Fft fft;
  private final int bins;
  private final double interval;
  private final float[][] kept;

  /** All gated traces have one length. The padding in samples keeps shifts from wrapping round. */
  Spectra(IntFunction<float[]> gated, int count, int padding, double interval) {
    this.gated = gated;
    this.interval = interval;
    fft = Fft.atLeast(gated.apply(0).length + padding);
    double[] below = new double[fft.bins()];
    for (int k = 0; k < Math.min(count, SAMPLED); k++) {
      float[] amplitudes =
          Fft.amplitudes(transform((int) ((long) k * count / Math.min(count, SAMPLED))));
      Arrays.setAll(below, j -> below[j] + amplitudes[j] * amplitudes[j]);
    }
    Arrays.parallelPrefix(below, Double::sum);
    bins =
        Math.max(
            2,
            1
                + IntStream.range(0, below.length)
                    .filter(j -> below[j] >= KEPT_ENERGY * below[below.length - 1])
                    .findFirst()
                    .orElse(0));
    kept = new float[8L * bins * count < Runtime.getRuntime().maxMemory() / 4 ? count : 0][];
  }

  private float[] transform(int trace) {
    float[] samples = gated.apply(trace);
    double size = Math.sqrt(Correlation.dot(samples, samples, 0));
    for (int k = 0; size > 0 && k < samples.length; k++) {
      samples[k] = (float) (samples[k] / size);
    }
    return fft.forward(samples);
  }

  /** How many floats a spectrum has: real and imaginary parts in turn. */
  int length() {
    return 2 * bins;
  }

  /** Of the highest frequency, in seconds. */
  double shortestPeriod() {
    return fft.length() * interval / (bins - 1);
  }

  /** That of a trace which is made later by some seconds. */
  float[] of(int trace, double delay) {
    float[] spectrum = trace < kept.length ? kept[trace] : null;
    if (spectrum == null) {
      spectrum = Arrays.copyOf(transform(trace), length());
      if (trace < kept.length) {
        kept[trace] = spectrum;
      }
    }
    return delayed(spectrum, delay);
  }

  float[] delayed(float[] spectrum, double delay) {
    double turn = -2 * Math.PI * delay / (fft.length() * interval);
    double stepCos = Math.cos(turn);
    double stepSin = Math.sin(turn);
    double cos = 1;
    double sin = 0;
    float[] out = new float[spectrum.length];
    for (int j = 0; j < out.length; j += 2) {
      out[j] = (float) (spectrum[j] * cos - spectrum[j + 1] * sin);
      out[j + 1] = (float) (spectrum[j] * sin + spectrum[j + 1] * cos);
      double next = cos * stepCos - sin * stepSin;
      sin = cos * stepSin + sin * stepCos;
      cos = next;
    }
    return out;
  }
}
