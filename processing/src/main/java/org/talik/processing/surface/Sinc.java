package org.talik.processing.surface;

import java.util.stream.IntStream;

/**
 * Band-limited interpolation with a Blackman-windowed sinc of eight lobes a side. Away from a
 * trace's ends it is within 0.1 % up to 60 % of the Nyquist frequency.
 */
public final class Sinc {
  private static final int LOBES = 8;
  private static final int STEPS = 4096;
  private static final double[] KERNEL =
      IntStream.rangeClosed(0, LOBES * STEPS)
          .mapToDouble(step -> kernel((double) step / STEPS))
          .toArray();

  private Sinc() {}

  /**
   * The value at a fractional index; NaN off the trace or at a missing sample.
   *
   * @param spacing of the values being asked for, in samples; above one, the frequencies that they
   *     could not hold are filtered out
   */
  public static float valueAt(float[] trace, double index, double spacing) {
    if (!(index >= -1e-4 && index <= trace.length - 1 + 1e-4)) {
      return Float.NaN;
    }
    float nearest = trace[(int) Math.round(index)];
    double width = Math.max(1, Math.min(spacing, trace.length));
    double scale = STEPS / width;
    double sum = 0;
    double weights = 0;
    for (int k = (int) Math.ceil(index - LOBES * width); k <= index + LOBES * width; k++) {
      double weight = KERNEL[(int) (Math.abs(k - index) * scale + 0.5)];
      float value = trace[Math.max(0, Math.min(trace.length - 1, k))];
      sum += weight * (Float.isNaN(value) ? nearest : value);
      weights += weight;
    }
    return Float.isNaN(nearest) ? nearest : (float) (sum / weights);
  }

  private static double kernel(double lobes) {
    double angle = Math.PI * lobes;
    double window = 0.42 + 0.5 * Math.cos(angle / LOBES) + 0.08 * Math.cos(2 * angle / LOBES);
    return lobes == 0 ? 1 : window * Math.sin(angle) / angle;
  }
}
