package org.talik.processing.log;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One receiver's waveform, without its mean. Positions are in samples. */
final class SonicWave {
  private static final double ONSET_IN_DEVIATIONS = 4;
  private static final double LEAST_ONSET_OF_PEAK = 0.005;
  private static final int FEWEST_QUIET_SAMPLES = 8;

  private final double[] values;

  SonicWave(float[] trace) {
    double mean =
        IntStream.range(0, trace.length)
            .mapToDouble(i -> trace[i])
            .filter(Double::isFinite)
            .average()
            .orElse(0);
    values =
        IntStream.range(0, trace.length)
            .mapToDouble(i -> Float.isFinite(trace[i]) ? trace[i] - mean : 0)
            .toArray();
  }

  /**
   * Where the wave first stays clear of the noise for two samples; -1 if it never does. The largest
   * arrival is no guide, as shear and tube waves dwarf the P wave.
   *
   * @param earliest nothing can arrive before this
   */
  int onset(int earliest) {
    int quiet = Math.min(values.length, Math.max(FEWEST_QUIET_SAMPLES, earliest));
    double level = LogFilters.median(Arrays.copyOf(values, quiet));
    double noise =
        1.4826
            * LogFilters.median(
                IntStream.range(0, quiet).mapToDouble(i -> Math.abs(values[i] - level)).toArray());
    double threshold = Math.max(ONSET_IN_DEVIATIONS * noise, LEAST_ONSET_OF_PEAK * peak());
    for (int i = Math.max(0, earliest); i + 1 < values.length; i++) {
      double first = values[i] - level;
      double second = values[i + 1] - level;
      if (first * second > 0 && Math.min(Math.abs(first), Math.abs(second)) > threshold) {
        Arrays.setAll(values, k -> values[k] - level);
        return i;
      }
    }
    return -1;
  }

  /** The length of the first whole cycle after a position, between zero crossings; NaN if none. */
  double periodAfter(int onset) {
    double[] crossings =
        IntStream.range(onset, values.length - 1)
            .filter(i -> (values[i] < 0) != (values[i + 1] < 0))
            .limit(3)
            .mapToDouble(i -> i + values[i] / (values[i] - values[i + 1]))
            .toArray();
    return crossings.length < 3 ? Double.NaN : crossings[2] - crossings[0];
  }

  /** The normalised correlation of a window of this wave with a later window of another. */
  double likeness(SonicWave other, int from, int to, int lag) {
    double product = 0;
    double own = 0;
    double others = 0;
    for (int i = Math.max(0, Math.max(from, -lag));
        i < Math.min(to, Math.min(values.length, other.values.length - lag));
        i++) {
      // A taper keeps the window's end from pulling the peak aside.
      double weight = Math.min(1, 4.0 * (to - i) / (to - from));
      product += weight * values[i] * other.values[i + lag];
      own += weight * values[i] * values[i];
      others += weight * other.values[i + lag] * other.values[i + lag];
    }
    return own * others > 0 ? product / Math.sqrt(own * others) : 0;
  }

  /**
   * The amplitude at one period over the {@link #windowOf window} that starts at a position. It
   * sees an arrival that single samples lose in the noise.
   */
  double tone(int from, double period) {
    int length = windowOf(period);
    double mean = Arrays.stream(values, from, from + length).average().orElse(0);
    double cosine = 0;
    double sine = 0;
    for (int i = 0; i < length; i++) {
      cosine += (values[from + i] - mean) * Math.cos(2 * Math.PI * i / period);
      sine += (values[from + i] - mean) * Math.sin(2 * Math.PI * i / period);
    }
    return 2 * Math.hypot(cosine, sine) / length;
  }

  /** The tone just before anything can arrive; NaN if the record does not start early enough. */
  double quietTone(int earliest, double period) {
    return earliest < windowOf(period) || earliest > values.length
        ? Double.NaN
        : tone(earliest - windowOf(period), period);
  }

  /** A weak arrival ahead of an onset, which would then be the shear wave's; or else that onset. */
  int weakOnsetBefore(int onset, int earliest, double period, double threshold) {
    int length = windowOf(period);
    double least = Math.max(threshold, LEAST_ONSET_OF_PEAK * peak());
    return IntStream.range(Math.max(0, earliest - length / 2), onset - length - (int) (period / 2))
        .filter(from -> tone(from, period) > least)
        .map(from -> from + length / 2)
        .findFirst()
        .orElse(onset);
  }

  private double peak() {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }

  private static int windowOf(double period) {
    return (int) Math.round(1.5 * period);
  }
}
