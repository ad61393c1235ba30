package org.talik.processing.wavelet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.talik.model.tie.WaveletChoice;

/** Makes the wavelet that was chosen, or estimates one from seismic. */
public final class Wavelets {
  private static final int MOST_TAPS = 201;
  private static final double PREWHITENING = 0.01;

  private Wavelets() {}

  /** A Ricker, Ormsby or Klauder wavelet. The other kinds need seismic, and are refused. */
  public static Wavelet of(WaveletChoice choice, double interval) {
    double[] corners = choice.corners().stream().mapToDouble(corner -> corner).toArray();
    return switch (choice.kind()) {
      case RICKER -> Wavelet.ricker(choice.peak(), interval);
      case ORMSBY -> Wavelet.ormsby(corners, choice.length(), interval);
      case KLAUDER ->
          Wavelet.klauder(corners[1], corners[2], choice.sweep(), choice.length(), interval);
      case STATISTICAL, EXTRACTED ->
          throw new IllegalArgumentException(
              "That wavelet is estimated from seismic; choose another.");
    };
  }

  /** The highest frequency in Hz that was asked for; zero for a wavelet that is estimated. */
  public static double highestFrequency(WaveletChoice choice) {
    return switch (choice.kind()) {
      case RICKER -> 2 * choice.peak();
      case ORMSBY -> choice.corners().get(3);
      case KLAUDER -> choice.corners().get(2);
      case STATISTICAL, EXTRACTED -> 0;
    };
  }

  /**
   * The zero-phase wavelet that gives a reflectivity the smoothed amplitude spectrum of a trace. It
   * uses nothing of where their events lie, so it cannot make them agree.
   */
  public static Wavelet statistical(
      double[] trace, double[] reflectivity, double length, double interval) {
    int lags = (int) Math.max(4, Math.min(trace.length - 1, length / interval));
    double[] wanted = power(trace, lags);
    double[] colour = power(reflectivity, lags);
    // Below the trace's peak frequency a log has little power, which must not be blown up.
    int peak =
        IntStream.range(0, wanted.length)
            .boxed()
            .max(Comparator.comparingDouble(k -> wanted[k]))
            .orElseThrow();
    double floor = 0.5 * colour[peak] + Double.MIN_NORMAL;
    double[] amplitude =
        IntStream.range(0, wanted.length)
            .mapToDouble(k -> Math.sqrt(wanted[k] / (colour[k] + floor)))
            .toArray();
    return Wavelet.tapered(
        t -> {
          double sum = 0;
          for (int k = 0; k < amplitude.length; k++) {
            sum += amplitude[k] * Math.cos(Math.PI * (k + 0.5) / amplitude.length * t / interval);
          }
          return sum;
        },
        length,
        interval);
  }

  /**
   * The least-squares filter from a reflectivity to a trace on the same samples, with 1 %
   * prewhitening and tapered ends. Like any fit, it also fits noise.
   *
   * @param first the first sample of the trace that is fitted
   * @param end one past the last
   * @param stride the trace holds no frequency that every so many of its samples could not
   */
  public static Wavelet extracted(
      double[] trace,
      double[] reflectivity,
      int first,
      int end,
      int stride,
      double length,
      double interval) {
    int half = (int) Math.max(2, Math.round(length / interval / stride / 2));
    int taps = 2 * half + 1;
    if (taps > MOST_TAPS || 2 * taps * stride > end - first) {
      throw new IllegalArgumentException(
          "An extracted wavelet must be under half as long as the window, and under "
              + MOST_TAPS
              + " samples. Shorten it, or widen the window.");
    }
    Wavelet lowPass =
        Wavelet.tapered(t -> Wavelet.sinc(t / interval / stride), 16 * stride * interval, interval);
    double[] smooth = lowPass.convolve(reflectivity);
    double[][] normal = new double[taps][taps];
    double[] right = new double[taps];
    double[] row = new double[taps];
    for (int i = first; i < end; i += stride) {
      for (int a = 0; a < taps; a++) {
        int at = i - (a - half) * stride;
        row[a] = at >= 0 && at < smooth.length ? smooth[at] : 0;
        right[a] += row[a] * trace[i];
        for (int b = 0; b <= a; b++) {
          normal[a][b] += row[a] * row[b];
          normal[b][a] = normal[a][b];
        }
      }
    }
    RealMatrix matrix = new Array2DRowRealMatrix(normal, false);
    double damping = PREWHITENING * matrix.getTrace() / taps + Double.MIN_NORMAL;
    IntStream.range(0, taps).forEach(a -> matrix.addToEntry(a, a, damping));
    double[] filter =
        new LUDecomposition(matrix, 0)
            .getSolver()
            .solve(new ArrayRealVector(right, false))
            .toArray();
    double[] spikes = new double[2 * half * stride + 1];
    IntStream.range(0, taps).forEach(a -> spikes[a * stride] = filter[a]);
    double[] fine = lowPass.convolve(spikes);
    return Wavelet.tapered(
        t -> fine[half * stride + (int) Math.round(t / interval)],
        2 * half * stride * interval,
        interval);
  }

  /**
   * The root-mean-square frequency of a trace in Hz, from its autocorrelation; NaN if it is dead.
   */
  public static double dominantFrequency(float[] trace, double interval) {
    double mean =
        IntStream.range(0, trace.length)
            .mapToDouble(i -> trace[i])
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    double[] live =
        IntStream.range(0, trace.length)
            .mapToDouble(i -> Float.isFinite(trace[i]) ? trace[i] - mean : 0)
            .toArray();
    return Math.acos(lagged(live, 1) / lagged(live, 0)) / (2 * Math.PI * interval);
  }

  /** The Blackman-Tukey spectrum under a Parzen window, which is never negative. */
  private static double[] power(double[] series, int lags) {
    double[] tapered = series.clone();
    for (int i = 0; i < series.length; i++) {
      double edge = Math.min(1, (Math.min(i, series.length - 1 - i) + 0.5) / (0.1 * series.length));
      tapered[i] *= (1 - Math.cos(Math.PI * edge)) / 2;
    }
    double[] power = new double[2 * lags];
    for (int lag = 0; lag < lags; lag++) {
      double u = (double) lag / lags;
      double weight = u < 0.5 ? 1 - 6 * u * u * (1 - u) : 2 * Math.pow(1 - u, 3);
      double term = (lag == 0 ? 1 : 2) * weight * lagged(tapered, lag);
      for (int k = 0; k < power.length; k++) {
        power[k] += term * Math.cos(Math.PI * (k + 0.5) / power.length * lag);
      }
    }
    return Arrays.stream(power).map(value -> Math.max(0, value)).toArray();
  }

  private static double lagged(double[] series, int lag) {
    double sum = 0;
    for (int i = lag; i < series.length; i++) {
      sum += series[i] * series[i - lag];
    }
    return sum;
  }
}
