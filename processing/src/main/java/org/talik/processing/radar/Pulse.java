package org.talik.processing.radar;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.processing.signal.Fft;

/** Measures and tidies radar traces. Lengths are in samples. */
final class Pulse {
  /** In air, in m/s. */
  static final double LIGHT = 299_792_458;

  /** The shortest dewow window that leaves a Ricker pulse within 5 % of its height. */
  static final double WOW_PERIODS = 1.8;

  private static final int MOST_TRACES = 40;

  private Pulse() {}

  static double median(DoubleStream values) {
    double[] sorted = values.filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  /** Less its median, which the lopsided direct waves do not sway. */
  static float[] centred(float[] trace) {
    float[] sorted = trace.clone();
    Arrays.sort(sorted);
    float[] centred = new float[trace.length];
    for (int k = 0; k < trace.length; k++) {
      centred[k] = trace[k] - sorted[trace.length / 2];
    }
    return centred;
  }

  /** The dominant period: where the energy in an octave is greatest, which passes over the wow. */
  static double period(int count, IntFunction<float[]> trace) {
    int length = trace.apply(0).length;
    Fft fft = Fft.atLeast(2 * length);
    double[] power = new double[fft.bins()];
    int taken = Math.min(count, MOST_TRACES);
    for (int k = 0; k < taken; k++) {
      float[] amplitudes =
          Fft.amplitudes(fft.forward(centred(trace.apply((int) ((long) k * count / taken)))));
      for (int bin = 0; bin < power.length; bin++) {
        power[bin] += (double) amplitudes[bin] * amplitudes[bin];
      }
    }
    int highest = power.length * 2 / 3;
    int rough = strongestOctave(power, Math.min(highest, 6 * fft.length() / length), highest, 0);
    // Clipped direct waves pull that low. Favouring high frequencies mends it, and the limit keeps
    // noise out.
    return 1 / fft.frequency(strongestOctave(power, rough, Math.min(highest, 3 * rough), 1));
  }

  private static int strongestOctave(double[] power, int from, int to, int emphasis) {
    int best = from;
    double most = 0;
    for (int bin = from; bin < to; bin++) {
      double octave =
          Math.pow(bin, emphasis)
              * Arrays.stream(power, (int) (bin / 1.4), (int) (bin * 1.4) + 1).sum();
      if (octave > most) {
        most = octave;
        best = bin;
      }
    }
    return best;
  }

  /** Less its running mean under a triangle, which has no side lobes to ring with. */
  static float[] dewowed(float[] trace, double window) {
    int half = Math.max(1, (int) Math.round(window / 2));
    float[] slow = runningMean(runningMean(trace, half), half);
    for (int k = 0; k < slow.length; k++) {
      slow[k] = trace[k] - slow[k];
    }
    return slow;
  }

  private static float[] runningMean(float[] trace, int half) {
    double[] sums = new double[trace.length + 1];
    for (int k = 0; k < trace.length; k++) {
      sums[k + 1] = sums[k] + trace[k];
    }
    float[] mean = new float[trace.length];
    for (int k = 0; k < mean.length; k++) {
      int from = Math.max(0, k - half);
      int to = (int) Math.min(mean.length, (long) k + half + 1);
      mean[k] = (float) ((sums[to] - sums[from]) / (to - from));
    }
    return mean;
  }

  /**
   * The first arrival's onset, at a tenth of the greatest amplitude, or its first strong peak. NaN
   * if the trace is silent.
   */
  static double firstArrival(float[] raw, double period, boolean peak) {
    float[] trace = centred(raw);
    double greatest = greatest(trace, 0, trace.length);
    if (greatest == 0) {
      return Double.NaN;
    }
    int at = 0;
    while (Math.abs(trace[at]) < 0.1 * greatest) {
      at++;
    }
    if (!peak) {
      return at == 0
          ? 0
          : at
              - (Math.abs(trace[at]) - 0.1 * greatest)
                  / (Math.abs(trace[at]) - Math.abs(trace[at - 1]));
    }
    // Above the side lobe of a zero-phase pulse. Interfering waves make the period look short.
    double strong = 0.6 * greatest(trace, at, (int) Math.min(trace.length, at + 1.5 * period + 1));
    while (Math.abs(trace[at]) < strong) {
      at++;
    }
    // The centre of the lobe's top, which clipping leaves where it was.
    double sign = Math.signum(trace[at]);
    double moment = 0;
    double weight = 0;
    for (int k = at; k < trace.length && sign * trace[k] >= strong; k++) {
      moment += k * (sign * trace[k] - 0.99 * strong);
      weight += sign * trace[k] - 0.99 * strong;
    }
    return moment / weight;
  }

  private static double greatest(float[] trace, int from, int to) {
    return IntStream.range(from, to).mapToDouble(k -> Math.abs(trace[k])).max().orElse(0);
  }

  /** Linearly interpolated, and zero beyond the ends. */
  static double at(float[] trace, double index) {
    if (!(index >= 0 && index < trace.length - 1)) {
      return 0;
    }
    int k = (int) index;
    return trace[k] + (index - k) * (trace[k + 1] - trace[k]);
  }

  static double[] distances(double[] x, double[] y, int first, int end) {
    double[] along = new double[end - first];
    for (int k = 1; k < along.length; k++) {
      along[k] =
          along[k - 1]
              + Math.hypot(x[first + k] - x[first + k - 1], y[first + k] - y[first + k - 1]);
    }
    return along;
  }

  /**
   * The stated separation, which unlike the antennas' coordinates has not been through a
   * projection.
   */
  static double separation(TraceTable headers, int trace) {
    double stated = Math.abs(headers.get(TraceField.OFFSET, trace));
    double measured = headers.offset(trace);
    // SEG-Y holds the stated one in whole metres.
    return !Double.isFinite(measured)
        ? 0
        : Double.isNaN(stated)
                || (stated == Math.rint(stated) && Math.abs(stated - measured) <= 0.5)
            ? Math.abs(measured)
            : stated;
  }
}
