package org.talik.processing.signal;

import java.util.function.DoubleUnaryOperator;

/** Scales each frequency of traces of one length, shifting none. Safe to share between threads. */
public final class ZeroPhaseFilter {
  private final Fft fft;
  private final float[] gains;

  /**
   * Prepares a filter. Traces are padded by at least half their length against wrap-around.
   *
   * @param gain at a frequency in cycles per sample
   */
  public ZeroPhaseFilter(int traceLength, DoubleUnaryOperator gain) {
    fft = Fft.atLeast(traceLength + traceLength / 2);
    gains = new float[fft.bins()];
    for (int bin = 0; bin < gains.length; bin++) {
      gains[bin] = (float) gain.applyAsDouble(fft.frequency(bin));
    }
  }

  /** A band-pass with corners in cycles per sample; see {@link #band}. */
  public static ZeroPhaseFilter bandPass(
      int traceLength, double lowCut, double lowPass, double highPass, double highCut) {
    return new ZeroPhaseFilter(traceLength, f -> band(f, lowCut, lowPass, highPass, highCut));
  }

  /** One between the two pass corners and zero beyond the cuts, with raised-cosine flanks. */
  public static double band(
      double at, double lowCut, double lowPass, double highPass, double highCut) {
    return ramp(at, lowCut, lowPass) * ramp(-at, -highCut, -highPass);
  }

  /** A raised cosine that is zero below {@code from} and one from {@code to} on. */
  public static double ramp(double at, double from, double to) {
    return at >= to
        ? 1
        : at <= from ? 0 : 0.5 - 0.5 * Math.cos(Math.PI * (at - from) / (to - from));
  }

  public float[] apply(float[] trace) {
    return fft.inverse(Fft.scaled(fft.forward(trace), gains), trace.length);
  }
}
