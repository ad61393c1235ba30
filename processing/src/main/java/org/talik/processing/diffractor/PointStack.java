package org.talik.processing.diffractor;

/**
 * The sum over one gather of what a scatterer at one place would send it. P-P may vary along the
 * hole as any mix of a constant and the cosine of the scattering angle. P-S moves the ground along
 * the part of the incident ray that lies across the outgoing one, and so changes sign where the two
 * line up. Power, not amplitude, is taken, so that neither the wavelet's phase nor a shot's
 * polarity matters.
 */
final class PointStack {
  /** Floats to a sample: the real and imaginary parts of east, north and up. */
  static final int STRIDE = 6;

  /** Keeps a pattern that hardly varies along the hole from fitting noise. */
  private static final double STIFFNESS = 0.05;

  private final double inX;
  private final double inY;
  private final double inZ;
  private double levels;
  private double plainReal;
  private double plainImaginary;
  private double cosineReal;
  private double cosineImaginary;
  private double cosines;
  private double cosineSquares;
  private double shearReal;
  private double shearImaginary;
  private double sineSquares;

  PointStack(double inX, double inY, double inZ) {
    this.inX = inX;
    this.inY = inY;
    this.inZ = inZ;
  }

  /** Adds a P arrival along a unit ray, from an analytic signal that sums {@code count} levels. */
  void addP(float[] signal, double index, int count, double x, double y, double z) {
    double cosine = inX * x + inY * y + inZ * z;
    levels += count;
    cosines += count * cosine;
    cosineSquares += count * cosine * cosine;
    double real = sample(signal, index, 0, x, y, z);
    double imaginary = sample(signal, index, 3, x, y, z);
    plainReal += real;
    plainImaginary += imaginary;
    cosineReal += cosine * real;
    cosineImaginary += cosine * imaginary;
  }

  void addS(float[] signal, double index, int count, double x, double y, double z) {
    double cosine = inX * x + inY * y + inZ * z;
    sineSquares += count * (1 - cosine * cosine);
    shearReal += sample(signal, index, 0, inX - cosine * x, inY - cosine * y, inZ - cosine * z);
    shearImaginary +=
        sample(signal, index, 3, inX - cosine * x, inY - cosine * y, inZ - cosine * z);
  }

  double amplitude() {
    double mean = cosines / levels;
    return Math.sqrt(
        power(plainReal, plainImaginary) / levels
            + power(cosineReal - mean * plainReal, cosineImaginary - mean * plainImaginary)
                / (cosineSquares - mean * cosines + STIFFNESS * levels)
            + power(shearReal, shearImaginary) / (sineSquares + STIFFNESS * levels));
  }

  private static double power(double real, double imaginary) {
    return real * real + imaginary * imaginary;
  }

  private static double sample(
      float[] signal, double index, int part, double x, double y, double z) {
    int below = (int) index;
    if (index < 0 || index >= signal.length / (double) STRIDE - 1) {
      return 0;
    }
    int at = below * STRIDE + part;
    double first = x * signal[at] + y * signal[at + 1] + z * signal[at + 2];
    double second =
        x * signal[at + STRIDE] + y * signal[at + STRIDE + 1] + z * signal[at + STRIDE + 2];
    return first + (index - below) * (second - first);
  }
}
