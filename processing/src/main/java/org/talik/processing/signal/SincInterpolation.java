package org.talik.processing.signal;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.space.Sampling;

/**
 * Band-limited interpolation with a Kaiser-windowed sinc of 16 points. Eight samples or more from a
 * trace's ends, a sinusoid of up to 70 % of the Nyquist frequency comes out within 0.1 % of its
 * amplitude. A trace is taken to be zero beyond its ends.
 */
public final class SincInterpolation {
  private static final int HALF = 8;
  private static final int FRACTIONS = 4096;
  private static final double BETA = 7.2;

  /** The anti-alias filter is flat to 80 % of the new Nyquist frequency and 60 dB down at it. */
  private static final double CUTOFF = 0.9;

  private static final int ANTI_ALIAS_HALF = 24;
  private static final float[][] WEIGHTS =
      IntStream.rangeClosed(0, FRACTIONS)
          .mapToObj(step -> weights((double) step / FRACTIONS))
          .toArray(float[][]::new);

  private SincInterpolation() {}

  /** The value at a fractional index. */
  public static float at(float[] trace, double index) {
    if (!(index > -HALF && index < trace.length + HALF)) {
      return 0;
    }
    int below = (int) Math.floor(index);
    float[] weights = WEIGHTS[(int) ((index - below) * FRACTIONS + 0.5)];
    int first = below - HALF + 1;
    float sum = 0;
    for (int j = Math.max(0, -first), end = Math.min(2 * HALF, trace.length - first);
        j < end;
        j++) {
      sum += weights[j] * trace[first + j];
    }
    return sum;
  }

  /** The trace made later by a number of samples. A whole number moves it exactly. */
  public static float[] shifted(float[] trace, double delay) {
    return window(trace, -delay, trace.length);
  }

  /** The values at {@code count} indices one apart, from a fractional one. */
  public static float[] window(float[] trace, double start, int count) {
    float[] out = new float[count];
    if (!(start > -count - HALF && start < trace.length + HALF)) {
      return out;
    }
    int below = (int) Math.floor(start);
    float[] weights = WEIGHTS[(int) ((start - below) * FRACTIONS + 0.5)];
    float[] moved = new float[count];
    for (int j = 0; j < weights.length; j++) {
      int offset = below - HALF + 1 + j;
      int from = Math.max(0, -offset);
      int end = Math.min(count, trace.length - offset);
      float weight = weights[j];
      if (weight != 0 && from < end) {
        // The compiler vectorises the sum only if both arrays have the same index.
        System.arraycopy(trace, from + offset, moved, from, end - from);
        for (int k = from; k < end; k++) {
          out[k] += weight * moved[k];
        }
      }
    }
    return out;
  }

  /**
   * Prepares to move traces to another sampling. A coarser one first loses the frequencies that it
   * cannot hold.
   */
  public static UnaryOperator<float[]> resampler(Sampling from, Sampling to) {
    double ratio = to.step() / from.step();
    double start = from.indexOf(to.first());
    UnaryOperator<float[]> smooth =
        ratio > 1 + 1e-9 ? antiAlias(ratio, from.count())::apply : trace -> trace;
    return trace -> {
      float[] source = smooth.apply(trace);
      float[] out = new float[to.count()];
      for (int k = 0; k < out.length; k++) {
        out[k] = at(source, start + k * ratio);
      }
      return out;
    };
  }

  private static Convolution antiAlias(double ratio, int length) {
    int half = (int) Math.min(length, Math.ceil(ANTI_ALIAS_HALF * ratio));
    float[] kernel = new float[2 * half + 1];
    for (int j = -half; j <= half; j++) {
      kernel[j + half] =
          (float) (CUTOFF / ratio * sinc(CUTOFF * j / ratio) * kaiser((double) j / half));
    }
    return new Convolution(kernel, half, length);
  }

  private static float[] weights(double fraction) {
    float[] weights = new float[2 * HALF];
    for (int j = 0; j < weights.length; j++) {
      double distance = j - HALF + 1 - fraction;
      weights[j] = (float) (sinc(distance) * kaiser(distance / HALF));
    }
    return weights;
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : x == Math.rint(x) ? 0 : Math.sin(Math.PI * x) / (Math.PI * x);
  }

  private static double kaiser(double x) {
    return bessel(BETA * Math.sqrt(Math.max(0, 1 - x * x))) / bessel(BETA);
  }

  /** The modified Bessel function of order zero, by its series. */
  private static double bessel(double x) {
    double sum = 1;
    double term = 1;
    for (int k = 1; term > 1e-10; k++) {
      term *= x * x / (4.0 * k * k);
      sum += term;
    }
    return sum;
  }
}
