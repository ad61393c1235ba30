package org.talik.processing.signal;

/** The zero-phase wavelet (1 - 2a) exp(-a) with a = (pi f t)^2, of Ricker (1953). */
public final class Ricker {
  private Ricker() {}

  /**
   * Samples the wavelet, with its peak of 1 at the middle of an odd count. The tails that are cut
   * off are below 1e-7.
   *
   * @param frequency of the spectrum's peak, in Hz
   * @param interval between samples, in seconds
   */
  public static float[] sampled(double frequency, double interval) {
    if (!(frequency > 0 && interval > 0 && frequency * interval < 0.5)) {
      throw new IllegalArgumentException(
          "A wavelet's frequency must be above zero and below the Nyquist frequency");
    }
    int half = (int) Math.ceil(1.5 / (frequency * interval));
    float[] wavelet = new float[2 * half + 1];
    for (int i = 0; i < wavelet.length; i++) {
      double a = Math.pow(Math.PI * frequency * (i - half) * interval, 2);
      wavelet[i] = (float) ((1 - 2 * a) * Math.exp(-a));
    }
    return wavelet;
  }
}
