package org.talik.processing.signal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.FloatFFT_1D;
import org.jtransforms.utils.CommonUtils;

/**
 * Fourier transforms of one length, with the forward kernel exp(-i 2 pi f t). A spectrum holds real
 * and imaginary parts in turn. Safe to share between threads.
 */
public final class Fft {

  private static final Map<Integer, Fft> PLANS = new ConcurrentHashMap<>();

  static {
    // Callers spread traces over the cores; the library's own pool would also delay the JVM's exit.
    CommonUtils.setThreadsBeginN_1D_FFT_2Threads(Long.MAX_VALUE);
    CommonUtils.setThreadsBeginN_1D_FFT_4Threads(Long.MAX_VALUE);
  }

  private final int length;
  private final FloatFFT_1D plan;

  private Fft(int length) {
    this.length = length;
    plan = new FloatFFT_1D(length);
  }

  /** A transform whose length is the first power of two that holds this many samples. */
  public static Fft atLeast(int samples) {

    return PLANS.computeIfAbsent(
        Math.max(4, 2 * Integer.highestOneBit(Math.max(1, samples - 1))), Fft::new);
  }

  public int length() {
    return length;
  }

  /** How many frequencies a real signal has, from zero to Nyquist. */
  public int bins() {
    return length / 2 + 1;
  }

  /** A bin's frequency in cycles per sample. In a complex transform the upper half is negative. */
  public double frequency(int bin) {
    return (double) (bin <= length / 2 ? bin : bin - length) / length;
  }

  /** The {@link #bins} complex values of a real signal, which is padded with zeros. */
  public float[] forward(float[] signal) {
    float[] spectrum = new float[length + 2];
    System.arraycopy(signal, 0, spectrum, 0, signal.length);
    plan.realForward(spectrum);
    spectrum[length] = spectrum[1];
    spectrum[1] = 0;
    return spectrum;
  }

  /** The first {@code count} samples of the real signal that has this spectrum. */
  public float[] inverse(float[] spectrum, int count) {
    float[] work = Arrays.copyOf(spectrum, length);
    work[1] = spectrum[length];
    plan.realInverse(work, true);
    return count == length ? work : Arrays.copyOf(work, count);
  }

  /** Transforms {@link #length} complex values in place. */
  public void forwardComplex(float[] values) {
    plan.complexForward(values);
  }

  /** Undoes {@link #forwardComplex}, in place. */
  public void inverseComplex(float[] values) {
    plan.complexInverse(values, true);
  }

  /** The modulus of each value of a spectrum. */
  public static float[] amplitudes(float[] spectrum) {
    float[] amplitudes = new float[spectrum.length / 2];
    for (int k = 0; k < amplitudes.length; k++) {
      double real = spectrum[2 * k];
      double imaginary = spectrum[2 * k + 1];
      amplitudes[k] = (float) Math.sqrt(real * real + imaginary * imaginary);
    }
    return amplitudes;
  }

  /** A copy of a spectrum with each value multiplied by a real gain. */
  public static float[] scaled(float[] spectrum, float[] gains) {
    float[] scaled = new float[spectrum.length];
    for (int k = 0; k < gains.length; k++) {
      scaled[2 * k] = spectrum[2 * k] * gains[k];
      scaled[2 * k + 1] = spectrum[2 * k + 1] * gains[k];
    }
    return scaled;
  }
}
