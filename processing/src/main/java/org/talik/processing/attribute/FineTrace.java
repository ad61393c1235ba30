package org.talik.processing.attribute;

import java.util.Arrays;

/**
 * A trace at four times its sampling, by an eight-point windowed sinc. Below 60 % of the Nyquist
 * frequency the error is under 1 % of the amplitude. Missing samples become zeros.
 */
final class FineTrace {
  static final int FACTOR = 4;

  /** The samples to each side that an interpolated value depends on. */
  static final int REACH = 4;

  private static final float[][] WEIGHTS = weights();

  private FineTrace() {}

  /** Sample {@code k} goes to element {@code FACTOR * (k + padding)}; the padding is zeros. */
  static float[] of(float[] trace, int padding) {
    int count = trace.length;
    float[] held = new float[count + 2 * REACH];
    for (int i = 0; i < held.length; i++) {
      float value = trace[Math.max(0, Math.min(count - 1, i - REACH))];
      held[i] = Float.isNaN(value) ? 0 : value;
    }
    float[] fine = new float[FACTOR * (count + 2 * padding)];
    for (int k = 0; k < count; k++) {
      int at = FACTOR * (k + padding);
      fine[at] = held[k + REACH];
      for (int phase = 1; phase < FACTOR && k + 1 < count; phase++) {
        float[] weights = WEIGHTS[phase];
        float sum = 0;
        for (int tap = 0; tap < 2 * REACH; tap++) {
          sum += weights[tap] * held[k + 1 + tap];
        }
        fine[at + phase] = sum;
      }
    }
    return fine;
  }

  private static float[][] weights() {
    float[][] weights = new float[FACTOR][2 * REACH];
    for (int phase = 1; phase < FACTOR; phase++) {
      double[] raw = new double[2 * REACH];
      for (int tap = 0; tap < raw.length; tap++) {
        double angle = Math.PI * (tap + 1 - REACH - (double) phase / FACTOR);
        raw[tap] = Math.sin(angle) / angle * (0.52 + 0.48 * Math.cos(angle / REACH));
      }
      double sum = Arrays.stream(raw).sum();
      for (int tap = 0; tap < raw.length; tap++) {
        weights[phase][tap] = (float) (raw[tap] / sum);
      }
    }
    return weights;
  }
}
