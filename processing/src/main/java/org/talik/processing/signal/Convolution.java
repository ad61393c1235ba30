package org.talik.processing.signal;

import java.util.Arrays;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * Convolves traces of one length with one kernel, by FFT and without wrap-around. The error is
 * under 1e-5 of the largest output. Safe to share between threads.
 */
public final class Convolution {
  private final int traceLength;
  private final int zeroLag;
  private final FloatFFT_1D fft;
  private final float[] spectrum;

  /** Prepares a kernel whose sample {@code zeroLag} is at time zero. */
  public Convolution(float[] kernel, int zeroLag, int traceLength) {
    if (zeroLag < 0 || zeroLag >= kernel.length || traceLength < 1) {
      throw new IllegalArgumentException(
          "Time zero must lie in the kernel, and traces need samples");
    }
    this.traceLength = traceLength;
    this.zeroLag = zeroLag;
    int padded = 2 * Integer.highestOneBit(traceLength + kernel.length - 1);
    fft = new FloatFFT_1D(padded);
    spectrum = Arrays.copyOf(kernel, padded);
    fft.realForward(spectrum);
  }

  /** The filtered trace, on the same samples as the input. */
  public float[] apply(float[] trace) {
    if (trace.length != traceLength) {
      throw new IllegalArgumentException(
          "The trace has " + trace.length + " samples, not " + traceLength);
    }
    float[] work = Arrays.copyOf(trace, spectrum.length);
    fft.realForward(work);
    // The first pair packs two real terms: zero frequency and Nyquist.
    work[0] *= spectrum[0];
    work[1] *= spectrum[1];
    for (int i = 2; i < work.length; i += 2) {
      float real = work[i] * spectrum[i] - work[i + 1] * spectrum[i + 1];
      work[i + 1] = work[i] * spectrum[i + 1] + work[i + 1] * spectrum[i];
      work[i] = real;
    }
    fft.realInverse(work, true);
    return Arrays.copyOfRange(work, zeroLag, zeroLag + traceLength);
  }
}
