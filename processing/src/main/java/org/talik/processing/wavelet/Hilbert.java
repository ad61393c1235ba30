package org.talik.processing.wavelet;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;

/** The Hilbert transform, which turns a cosine into a sine. */
public final class Hilbert {
  private Hilbert() {}

  /** The quadrature of a signal that is zero beyond its ends. */
  public static double[] of(double[] signal) {
    int padded = 4 * Integer.highestOneBit(Math.max(2, signal.length));
    double[] work = Arrays.copyOf(signal, padded);
    DoubleFFT_1D fft = new DoubleFFT_1D(padded);
    fft.realForward(work);
    work[0] = 0;
    work[1] = 0;
    for (int i = 2; i < padded; i += 2) {
      double real = work[i];
      work[i] = work[i + 1];
      work[i + 1] = -real;
    }
    fft.realInverse(work, true);
    return Arrays.copyOf(work, signal.length);
  }

  /** Adds a phase to every frequency: cos(wt) becomes cos(wt + phase). */
  public static double[] rotate(double[] signal, double degrees) {
    double[] rotated = of(signal);
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    Arrays.setAll(rotated, i -> cos * signal[i] - sin * rotated[i]);
    return rotated;
  }
}
