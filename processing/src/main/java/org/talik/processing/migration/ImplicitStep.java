package org.talik.processing.migration;

/**
 * Continues one frequency of a line downwards in retarded time, by Crank-Nicolson differences on a
 * rational approximation of the one-way wave equation (Claerbout 1985, Imaging the Earth's
 * Interior, chapters 2 and 4).
 */
final class ImplicitStep {
  /** Sharpens the second difference, which then holds to two thirds of the Nyquist wavenumber. */
  private static final double SHARPENING = 0.1;

  /**
   * The steepest dip, with the optimised coefficients of Lee and Suh (1985, Geophysics 50, 1634).
   */
  enum Accuracy {
    FAST,
    STEEP;

    double[] terms() {
      return this == FAST
          ? new double[] {0.478242060, 0.376369527}
          : new double[] {0.040315157, 0.873981642, 0.457289566, 0.222691983};
    }
  }

  private ImplicitStep() {}

  /**
   * Steps a wavefield in place. A negative step undoes a positive one.
   *
   * @param field real and imaginary parts in turn
   * @param speed half the interval velocity at each trace, in trace spacings per sample
   * @param omega in radians per sample
   * @param step in samples of two-way time
   */
  static void apply(float[] field, float[] speed, double omega, double step, Accuracy accuracy) {
    int count = speed.length;
    double[] ratio = new double[2 * count];
    double[] partial = new double[2 * count];
    double[] terms = accuracy.terms();
    for (int term = 0; term < terms.length; term += 2) {
      double turning = terms[term] * step / (2 * omega);
      double bending = terms[term + 1] / (omega * omega);
      double er = 0;
      double ei = 0;
      double fr = 0;
      double fi = 0;
      for (int i = 0, j = 0; i < count; i++, j += 2) {
        double squared = (double) speed[i] * speed[i];
        // The new field has a - ib beside its diagonal, and the old one a + ib.
        double a = SHARPENING + bending * squared;
        double b = turning * squared;
        double curveR =
            (i > 0 ? field[j - 2] : 0.0) - 2.0 * field[j] + (i + 1 < count ? field[j + 2] : 0.0);
        double curveI =
            (i > 0 ? field[j - 1] : 0.0)
                - 2.0 * field[j + 1]
                + (i + 1 < count ? field[j + 3] : 0.0);
        double rightR = field[j] + a * curveR - b * curveI - (a * fr + b * fi);
        double rightI = field[j + 1] + a * curveI + b * curveR - (a * fi - b * fr);
        double pivotR = 1 - 2 * a - (a * er + b * ei);
        double pivotI = 2 * b - (a * ei - b * er);
        double scale = 1 / (pivotR * pivotR + pivotI * pivotI);
        er = (a * pivotR - b * pivotI) * scale;
        ei = (-b * pivotR - a * pivotI) * scale;
        fr = (rightR * pivotR + rightI * pivotI) * scale;
        fi = (rightI * pivotR - rightR * pivotI) * scale;
        ratio[j] = er;
        ratio[j + 1] = ei;
        partial[j] = fr;
        partial[j + 1] = fi;
      }
      double real = 0;
      double imaginary = 0;
      for (int j = 2 * count - 2; j >= 0; j -= 2) {
        double next = partial[j] - (ratio[j] * real - ratio[j + 1] * imaginary);
        imaginary = partial[j + 1] - (ratio[j] * imaginary + ratio[j + 1] * real);
        real = next;
        field[j] = (float) real;
        field[j + 1] = (float) imaginary;
      }
    }
  }
}
