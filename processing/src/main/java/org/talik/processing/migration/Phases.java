package org.talik.processing.migration;

/** Arithmetic on arrays that hold real and imaginary parts in turn. */
final class Phases {
  private static final int STEPS = 1 << 14;
  private static final float[] CIRCLE = new float[2 * STEPS];

  static {
    for (int n = 0; n < STEPS; n++) {
      CIRCLE[2 * n] = (float) Math.cos(2 * Math.PI * n / STEPS);
      CIRCLE[2 * n + 1] = (float) Math.sin(2 * Math.PI * n / STEPS);
    }
  }

  private Phases() {}

  static void multiply(float[] values, int index, float real, float imaginary) {
    float old = values[2 * index];
    values[2 * index] = old * real - values[2 * index + 1] * imaginary;
    values[2 * index + 1] = old * imaginary + values[2 * index + 1] * real;
  }

  /** Advances a value by some cycles, to within 0.0002 radians, and scales it. */
  static void turn(float[] values, int index, double cycles, float gain) {
    int n = (int) Math.rint(cycles * STEPS) & (STEPS - 1);
    multiply(values, index, gain * CIRCLE[2 * n], gain * CIRCLE[2 * n + 1]);
  }
}
