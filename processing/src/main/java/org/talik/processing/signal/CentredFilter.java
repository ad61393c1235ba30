package org.talik.processing.signal;

import java.util.Arrays;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;

/**
 * Convolves with an odd number of taps, taking zeros beyond the ends of a trace. It sums directly
 * or goes by FFT, whichever is less work for the samples wanted; the two agree to 1e-5 of the
 * largest output. Safe to share between threads.
 */
public final class CentredFilter {
  /** About the multiplications for each sample of a padded trace by FFT. */
  private static final int FFT_COST = 20;

  private final float[] taps;
  private final ConcurrentHashMap<Integer, Convolution> byLength = new ConcurrentHashMap<>();

  /** Takes the tap at each lag from {@code -half} to {@code half}. */
  public CentredFilter(int half, IntToDoubleFunction tapAt) {
    taps = new float[2 * half + 1];
    for (int i = 0; i < taps.length; i++) {
      taps[i] = (float) tapAt.applyAsDouble(i - half);
    }
  }

  /** The Hilbert transform of traces of up to this length, which turns a cosine into a sine. */
  public static CentredFilter hilbert(int length) {
    return new CentredFilter(length - 1, lag -> lag % 2 == 0 ? 0 : 2 / (Math.PI * lag));
  }

  /** The output from sample {@code first} up to, but not including, {@code end}. */
  public float[] apply(float[] trace, int first, int end) {
    int half = taps.length / 2;
    long direct = (long) (end - first) * Math.min(taps.length, trace.length);
    if (direct > (long) FFT_COST * (trace.length + taps.length)) {
      Convolution convolution =
          byLength.computeIfAbsent(trace.length, length -> new Convolution(taps, half, length));
      return Arrays.copyOfRange(convolution.apply(trace), first, end);
    }
    float[] filtered = new float[end - first];
    for (int k = first; k < end; k++) {
      double sum = 0;
      for (int i = Math.max(0, k - half), stop = Math.min(trace.length, k + half + 1);
          i < stop;
          i++) {
        sum += trace[i] * taps[half + k - i];
      }
      filtered[k - first] = (float) sum;
    }
    return filtered;
  }
}
