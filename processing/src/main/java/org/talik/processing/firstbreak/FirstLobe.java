package org.talik.processing.firstbreak;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.talik.model.space.Interpolation;

/**
 * Finds the first swing of the first arrival on every trace: first where energy rises, and then the
 * same lobe, of one polarity, all along the spread. Lengths are in periods.
 */
final class FirstLobe {
  /** The length of the rise that marks a lobe. */
  static final double RISE = 0.12;

  private static final double AFTER = 0.25;
  private static final double BEFORE = 1.5;

  /** The log of an amplitude ratio levels off here, so a strong late wave scores no more. */
  private static final double SATURATION = 1.6;

  /** A rise above this would not be noise, and counts against everything after it. */
  private static final double CREDIBLE = 0.8;

  private static final double FORBIDDEN = -50;

  private final Arrivals arrivals;
  private final double[][] rises;
  private final double[][] smooth;
  private final int[] path;

  private record Candidate(int polarity, int[] path, double merit) {}

  /** The anchors are the samples of picks made by hand, and otherwise NaN. */
  FirstLobe(Arrivals arrivals, double[] anchors) {
    this.arrivals = arrivals;
    double period = arrivals.period();
    rises = IntStream.range(0, arrivals.count()).mapToObj(this::rise).toArray(double[][]::new);
    double[] guide = guide(anchors);
    double[][] scores =
        IntStream.range(0, rises.length)
            .mapToObj(i -> firstRise(i, anchors[i], guide[i]))
            .toArray(double[][]::new);
    int[] rough = SmoothPath.level(scores, period, 1.5);
    for (int pass = 0; pass < 2; pass++) {
      rough = SmoothPath.following(scores, rough, period, 9);
    }
    smooth =
        Arrays.stream(arrivals.clean())
            .map(trace -> Signals.smoothed(trace, period / 47))
            .toArray(double[][]::new);
    Candidate up = lobes(1, scores, rough);
    Candidate down = lobes(-1, scores, rough);
    Candidate best = up.merit() >= down.merit() ? up : down;
    path = best.path();
    for (double[] trace : smooth) {
      Arrays.setAll(trace, i -> trace[i] * best.polarity());
    }
  }

  /** The sample at the foot of the lobe. */
  int foot(int trace) {
    return path[trace];
  }

  /** The trace, smoothed and turned so that its first lobe is positive. */
  double[] upright(int trace) {
    return smooth[trace];
  }

  /** From 0 to 1: how plainly the trace gains energy near its lobe. */
  double clarity(int trace) {
    int reach = arrivals.samples(RISE);
    return Math.min(
        1,
        Signals.peak(Signals.cut(rises[trace], path[trace] - reach, path[trace] + reach + 1))
            / CREDIBLE);
  }

  /** Straight lines between the anchors, and NaN beyond them. */
  private static double[] guide(double[] anchors) {
    double[] traces =
        IntStream.range(0, anchors.length)
            .filter(i -> Double.isFinite(anchors[i]))
            .asDoubleStream()
            .toArray();
    double[] samples = Arrays.stream(anchors).filter(Double::isFinite).toArray();
    return IntStream.range(0, anchors.length)
        .mapToDouble(
            i ->
                traces.length > 1 && i >= traces[0] && i <= traces[traces.length - 1]
                    ? Interpolation.clamped(traces, samples, i)
                    : Double.NaN)
        .toArray();
  }

  /** The saturated log of the amplitude just after each sample over that before it. */
  private double[] rise(int trace) {
    double drift = 0.15 / arrivals.period();
    double[] band =
        Signals.withoutDrift(
            Signals.withoutDrift(
                Signals.smoothed(arrivals.clean()[trace], arrivals.period() / 28), drift),
            drift);
    double[] sums = Signals.energies(band);
    int after = arrivals.samples(AFTER);
    int before = arrivals.samples(BEFORE);
    double ringing =
        arrivals.crosstalk()
            ? Signals.peak(Signals.cut(band, 0, arrivals.earliest()[trace])) / 4
            : 0;
    double floor =
        Math.pow(Math.max(ringing, (arrivals.crosstalk() ? 0.004 : 0.001) * Signals.peak(band)), 2)
            + Double.MIN_NORMAL;
    double[] powers =
        IntStream.rangeClosed(0, band.length - after)
            .mapToDouble(i -> (sums[i + after] - sums[i]) / after)
            .toArray();
    // What the trace is taken to have held before recording began.
    double unrecorded = Math.min(StatUtils.percentile(powers, 25), 30 * powers[after / 2]);
    double[] rise = new double[band.length];
    for (int i = arrivals.earliest()[trace]; i < rise.length; i++) {
      double ahead = (sums[Math.min(band.length, i + after)] - sums[i]) / after;
      double behind =
          (sums[i] - sums[Math.max(0, i - before)] + Math.max(0, before - i) * unrecorded) / before;
      rise[i] =
          SATURATION
              * Math.tanh(
                  Math.max(0, 0.5 * Math.log((ahead + floor) / (behind + floor))) / SATURATION);
    }
    return rise;
  }

  private double[] firstRise(int trace, double anchor, double guide) {
    double[] score = new double[arrivals.length()];
    int gap = arrivals.samples(AFTER);
    double earlier = 0;
    for (int i = 0; i < score.length; i++) {
      earlier = Math.max(earlier, i < gap ? 0 : rises[trace][i - gap]);
      score[i] =
          i < arrivals.earliest()[trace] || i > arrivals.latest()
              ? FORBIDDEN
              : rises[trace][i] - 0.8 * Math.max(0, earlier - CREDIBLE);
      if (Double.isFinite(anchor)) {
        score[i] = FORBIDDEN * Math.abs(i - anchor) / arrivals.period();
      } else if (Double.isFinite(guide)) {
        score[i] -= Math.abs(i - guide) / arrivals.period();
      }
    }
    return score;
  }

  /** Scores a quiet stretch followed by a swing of one sign, near the rough path. */
  private Candidate lobes(int polarity, double[][] energy, int[] rough) {
    double period = arrivals.period();
    int rise = Math.max(2, arrivals.samples(RISE));
    double[][] scores = new double[rough.length][arrivals.length()];
    for (int j = 0; j < rough.length; j++) {
      double[] trace = smooth[j];
      double scale =
          IntStream.rangeClosed(rough[j] - rise, rough[j] + arrivals.samples(0.15))
                  .mapToDouble(i -> Math.abs(Signals.at(trace, i + rise) - Signals.at(trace, i)))
                  .max()
                  .orElseThrow()
              + Double.MIN_NORMAL;
      for (int i = 0; i < trace.length; i++) {
        double swing =
            Math.max(
                -1e6, Math.min(1e6, polarity * (Signals.at(trace, i + rise) - trace[i]) / scale));
        double unrest = Math.min(1e6, Math.abs(trace[i] - Signals.at(trace, i - rise)) / scale);
        scores[j][i] =
            Math.min(1, swing / Math.sqrt(Math.abs(swing) + 0.05))
                - 0.5 * Math.sqrt(unrest)
                + 0.9 * energy[j][i]
                - 3 * Math.pow((i - rough[j]) / period, 2);
      }
    }
    int[] found = SmoothPath.following(scores, rough, period, 10);
    // The second lobe is often the stronger, so lateness counts against a polarity.
    return new Candidate(
        polarity,
        found,
        IntStream.range(0, found.length)
            .mapToDouble(
                j ->
                    scores[j][found[j]]
                        - 5 * Math.max(-0.1, Math.min(0.3, (found[j] - rough[j]) / period)))
            .sum());
  }
}
