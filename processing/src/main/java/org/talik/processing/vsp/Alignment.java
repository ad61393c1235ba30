package org.talik.processing.vsp;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.talik.model.seismic.TraceField;
import org.talik.model.space.Sampling;
import org.talik.processing.polarization.Envelope;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.SincInterpolation;

/** Lines levels up on a wave. Times and periods are in samples. */
final class Alignment {
  /** Weathering delays S more than P, by up to this many periods. */
  private static final int LONGEST_DELAY = 10;

  private Alignment() {}

  /** A window of each level, over its size. */
  static float[][][] flattened(Levels levels, double[] starts, int length, double[] sizes) {
    return IntStream.range(0, starts.length)
        .parallel()
        .mapToObj(
            level ->
                Arrays.stream(levels.traces(level))
                    .map(
                        trace ->
                            Turning.mixed(
                                new float[][] {
                                  SincInterpolation.window(trace, starts[level], length)
                                },
                                1 / sizes[level]))
                    .toArray(float[][]::new))
        .toArray(float[][][]::new);
  }

  /** The root energy of each level's components together, around the wave. */
  static double[] sizes(Levels levels, double[] times, double period) {
    return IntStream.range(0, times.length)
        .mapToDouble(
            level ->
                Math.sqrt(
                    Arrays.stream(levels.traces(level))
                        .map(
                            trace ->
                                SincInterpolation.window(
                                    trace, times[level] - period, (int) (3 * period)))
                        .mapToDouble(pulse -> Correlation.dot(pulse, pulse, 0))
                        .sum()))
        .map(size -> size > Float.MIN_NORMAL ? size : 1)
        .toArray();
  }

  /**
   * The times at which each level best matches its neighbours. To cancel by 20 dB, they must agree
   * to a sixtieth of a period.
   */
  static double[] refined(Levels levels, double[] times, double period, int width) {
    double[] refined = times.clone();
    int reach = (int) Math.ceil(period / 4);
    for (int round = 0; round < 2; round++) {
      float[][][] pulses =
          flattened(
              levels,
              Arrays.stream(refined).map(time -> time - 1.5 * period).toArray(),
              (int) (4 * period),
              sizes(levels, refined, period));
      float[][][] pilots = RunningMedian.of(pulses, width);
      for (int level = 0; level < refined.length; level++) {
        Correlation.Match match =
            Correlation.best(joined(pilots[level], reach), joined(pulses[level], reach), reach);
        refined[level] += match.coefficient() > 0.5 ? match.lag() : 0;
      }
    }
    return refined;
  }

  /**
   * The times of the direct S wave: the multiple of the first breaks, plus a delay, along which the
   * envelope is strongest.
   */
  static double[] shear(Levels levels, OptionalDouble ratio, double period) {
    Sampling sampling = levels.gather().sampling();
    double[] picks = levels.column(TraceField.FIRST_BREAK);
    double[] breaks =
        IntStream.range(0, picks.length)
            .mapToDouble(level -> Lines.predicted(levels.depths(), picks, level, 8))
            .toArray();
    Arrays.setAll(breaks, level -> Double.isNaN(breaks[level]) ? picks[level] : breaks[level]);
    double[][] envelopes =
        IntStream.range(0, breaks.length)
            .parallel()
            .mapToObj(
                level -> {
                  double[] energy = Envelope.energy(levels.traces(level));
                  double total = Arrays.stream(energy).sum() + Double.MIN_NORMAL;
                  return Arrays.stream(energy).map(value -> Math.sqrt(value / total)).toArray();
                })
            .toArray(double[][]::new);
    double[] best = new double[0];
    double most = -1;
    for (double tried :
        ratio.isPresent()
            ? new double[] {ratio.getAsDouble()}
            : IntStream.rangeClosed(300, 420).mapToDouble(k -> k / 200.0).toArray()) {
      for (int step = -8; step <= 8 * LONGEST_DELAY; step++) {
        double[] times = new double[breaks.length];
        double sum = 0;
        for (int level = 0; level < times.length; level++) {
          times[level] = sampling.indexOf(tried * breaks[level]) + step * period / 8;
          sum +=
              times[level] >= 0 && times[level] < sampling.count() - 1
                  ? envelopes[level][(int) (times[level] + 0.5)]
                  : 0;
        }
        if (sum > most) {
          most = sum;
          best = times;
        }
      }
    }
    return best;
  }

  /** The components end to end, with gaps, so that one correlation sums all of theirs. */
  private static float[] joined(float[][] components, int gap) {
    int stride = components[0].length + 2 * gap;
    float[] all = new float[components.length * stride];
    for (int part = 0; part < components.length; part++) {
      System.arraycopy(components[part], 0, all, part * stride, components[part].length);
    }
    return all;
  }
}
