package org.talik.processing.signal;

/** Cross-correlation, and the delay between two traces. */
public final class Correlation {
  /** Below this many lags, sums are quicker than transforms. */
  private static final int FEW_LAGS = 48;

  private static final int MARGIN = 9;

  /**
   * The best match of two traces.
   *
   * @param lag how much later the second is, in samples
   * @param coefficient from -1 to 1; zero if either is silent
   */
  public record Match(double lag, double coefficient) {}

  private Correlation() {}

  /** The sum over t of a[t] b[t + lag], for each lag from {@code first} to {@code last}. */
  public static float[] of(float[] a, float[] b, int first, int last) {
    float[] out = new float[last - first + 1];
    if (out.length <= FEW_LAGS) {
      for (int lag = first; lag <= last; lag++) {
        out[lag - first] = (float) dot(a, b, lag);
      }
      return out;
    }
    Fft fft = Fft.atLeast(a.length + b.length);
    float[] all = fft.inverse(product(fft.forward(a), fft.forward(b)), fft.length());
    for (int lag = Math.max(first, 1 - a.length); lag <= Math.min(last, b.length - 1); lag++) {
      out[lag - first] = all[Math.floorMod(lag, all.length)];
    }
    return out;
  }

  /** The spectrum of the correlation of two signals, from theirs. */
  public static float[] product(float[] a, float[] b) {
    float[] out = new float[a.length];
    for (int i = 0; i < out.length; i += 2) {
      out[i] = a[i] * b[i] + a[i + 1] * b[i + 1];
      out[i + 1] = a[i] * b[i + 1] - a[i + 1] * b[i];
    }
    return out;
  }

  /** One lag of {@link #of}, in double precision. */
  public static double dot(float[] a, float[] b, int lag) {
    double sum = 0;
    for (int t = Math.max(0, -lag), end = Math.min(a.length, b.length - lag); t < end; t++) {
      sum += (double) a[t] * b[t + lag];
    }
    return sum;
  }

  /**
   * The highest peak within {@code maxLag} samples. On a clean wavelet below 70 % of the Nyquist
   * frequency the lag is right to 0.01 samples.
   */
  public static Match best(float[] a, float[] b, int maxLag) {
    float[] unitA = normalised(a);
    float[] unitB = normalised(b);
    int reach = Math.min(maxLag, a.length + b.length);
    float[] values = of(unitA, unitB, -reach - MARGIN, reach + MARGIN);
    int centre = reach + MARGIN;
    int top = centre;
    for (int k = MARGIN; k <= centre + reach; k++) {
      top = values[k] > values[top] ? k : top;
    }
    double peak = top;
    for (double step : new double[] {0.5, 0.1}) {
      double before = SincInterpolation.at(values, peak - step);
      double after = SincInterpolation.at(values, peak + step);
      double bend = before + after - 2 * SincInterpolation.at(values, peak);
      peak += bend < 0 ? Math.max(-0.5, Math.min(0.5, step * (before - after) / (2 * bend))) : 0;
    }
    double lag = Math.max(-reach, Math.min(reach, peak - centre));
    return new Match(lag, Math.max(-1, Math.min(1, SincInterpolation.at(values, lag + centre))));
  }

  private static float[] normalised(float[] trace) {
    double size = Math.sqrt(dot(trace, trace, 0));
    float[] unit = new float[trace.length];
    for (int k = 0; size > 0 && k < unit.length; k++) {
      unit[k] = (float) (trace[k] / size);
    }
    return unit;
  }
}
