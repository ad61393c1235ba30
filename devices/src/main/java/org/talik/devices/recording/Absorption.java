package org.talik.devices.recording;

/**
 * The filter of a constant Q, tabled against w t*. The causal one is the Landau pulse, set so that
 * it has reached 1 % of its peak at the ray's time. The other has the same amplitudes and no phase,
 * so that a correlated wavelet still peaks at the ray's time.
 */
final class Absorption {
  /** Beyond this w t*, under a hundred-thousandth is left. */
  static final double LIMIT = 24;

  private static final double STEP = 0.01;
  private static final double ONSET = 2.85;
  static final Absorption CAUSAL = new Absorption(true);
  static final Absorption ZERO_PHASE = new Absorption(false);

  private final double[] real = new double[(int) (LIMIT / STEP) + 3];
  private final double[] imaginary = new double[real.length];

  private Absorption(boolean causal) {
    for (int i = 0; i < real.length; i++) {
      double cycles = i * STEP / Math.PI;
      double phase = causal && i > 0 ? cycles * (Math.log(cycles) - ONSET) : 0;
      real[i] = Math.exp(-i * STEP / 2) * Math.cos(phase);
      imaginary[i] = Math.exp(-i * STEP / 2) * Math.sin(phase);
    }
  }

  double real(double omegaTStar) {
    return lookUp(real, omegaTStar / STEP);
  }

  double imaginary(double omegaTStar) {
    return lookUp(imaginary, omegaTStar / STEP);
  }

  private static double lookUp(double[] table, double place) {
    int index = (int) place;
    return table[index] + (place - index) * (table[index + 1] - table[index]);
  }
}
