package org.talik.processing.firstbreak;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * Times where the first lobe leaves the noise, on each trace stacked with the neighbours that
 * resemble it. Times and errors are in samples.
 */
final class Onsets {
  private static final int NEIGHBOURS = 3;
  private static final double ALIKE = 0.7;

  private final Arrivals arrivals;
  private final FirstLobe lobe;

  /** A window reaches this far either side of a lobe's foot. */
  private final int half;

  private final int rise;
  private final double[] noise;
  private final double[] onsets;

  Onsets(Arrivals arrivals, FirstLobe lobe) {
    this.arrivals = arrivals;
    this.lobe = lobe;
    half = arrivals.samples(1);
    rise = Math.max(2, arrivals.samples(FirstLobe.RISE));
    noise = IntStream.range(0, arrivals.count()).mapToDouble(this::noiseOverLobe).toArray();
    onsets =
        IntStream.range(0, noise.length)
            .mapToDouble(
                trace ->
                    lobe.foot(trace) + onsetOf(stack(trace), Signals.median(around(noise, trace))))
            .toArray();
  }

  /** A median with what the neighbours foretell mends a stray pick and keeps a corner. */
  double at(int trace) {
    double own = onsets[trace];
    double mended =
        trace < 2 || trace >= onsets.length - 2
            ? own
            : Signals.median(
                new double[] {
                  own,
                  (onsets[trace - 1] + onsets[trace + 1]) / 2,
                  2 * onsets[trace - 1] - onsets[trace - 2],
                  2 * onsets[trace + 1] - onsets[trace + 2]
                });
    // A clean trace that disagrees with its neighbours has a static of its own.
    double trust = Math.max(0, 1 - noise[trace] / 0.02);
    return Math.max(
        arrivals.earliest()[trace], Math.min(arrivals.latest(), mended + trust * (own - mended)));
  }

  /** Grows with the noise, with the neighbours' disagreement, and where no energy arrives. */
  double error(int trace) {
    double blur =
        arrivals.period()
            * (0.015
                + 0.06 * Math.min(2, noise[trace])
                + 0.25 * (1 - lobe.clarity(trace))
                + (arrivals.crosstalk() ? 0.22 : 0));
    return Math.sqrt(0.25 + blur * blur + Math.pow(at(trace) - onsets[trace], 2));
  }

  private static double[] around(double[] values, int trace) {
    return Arrays.copyOfRange(
        values, Math.max(0, trace - NEIGHBOURS), Math.min(values.length, trace + NEIGHBOURS + 1));
  }

  private double noiseOverLobe(int trace) {
    int foot = lobe.foot(trace);
    DoubleSummaryStatistics swing =
        Arrays.stream(Signals.cut(lobe.upright(trace), foot, foot + half / 4 + 1))
            .summaryStatistics();
    return Math.min(
        10,
        Signals.deviation(Signals.cut(arrivals.raw()[trace], foot - 3 * half / 4, foot))
            / (swing.getMax() - swing.getMin() + Double.MIN_NORMAL));
  }

  /** From the level before the foot, at unit power. */
  private double[] window(int trace, int foot) {
    double[] window = Signals.cut(lobe.upright(trace), foot - half, foot + half);
    double level = Signals.mean(Signals.cut(window, half - rise, half));
    double power =
        Math.sqrt(
            Arrays.stream(window, half / 2, half + arrivals.samples(0.35))
                .map(value -> (value - level) * (value - level))
                .average()
                .orElseThrow());
    return Arrays.stream(window).map(value -> power > 0 ? (value - level) / power : 0).toArray();
  }

  private double[] stack(int trace) {
    double[] sum = window(trace, lobe.foot(trace));
    int from = half - half / 4;
    int to = half + arrivals.samples(0.4);
    double[] own = Arrays.copyOfRange(sum, from, to);
    int count = 1;
    for (int other = Math.max(0, trace - NEIGHBOURS);
        other <= Math.min(noise.length - 1, trace + NEIGHBOURS);
        other++) {
      double[] theirs = window(other, lobe.foot(other));
      double[] likeness =
          IntStream.rangeClosed(-rise, rise)
              .mapToDouble(
                  lag ->
                      new PearsonsCorrelation()
                          .correlation(own, Signals.cut(theirs, from + lag, to + lag)))
              .toArray();
      int best = Signals.indexOfLargest(likeness);
      if (other != trace && likeness[best] > ALIKE) {
        double[] aligned = window(other, lobe.foot(other) + best - rise);
        Arrays.setAll(sum, i -> sum[i] + aligned[i]);
        count++;
      }
    }
    double stacked = count;
    return Arrays.stream(sum).map(value -> value / stacked).toArray();
  }

  /** From the foot. As to the eye, a lobe starts higher up its flank the noisier the trace is. */
  private double onsetOf(double[] wave, double noisiness) {
    int top = half + rise / 2;
    while (top < half + arrivals.samples(0.35) && (wave[top + 1] > wave[top] || wave[top] < 0.2)) {
      top++;
    }
    int earliest = half - arrivals.samples(0.2);
    int bottom = top;
    while (bottom > earliest && (wave[bottom - 1] < wave[bottom] || wave[bottom] > wave[top] / 2)) {
      bottom--;
    }
    double base = Math.max(wave[bottom], Signals.mean(Arrays.copyOfRange(wave, earliest, half)));
    double level = base + Math.max(0.05, Math.min(0.26, 5 * noisiness)) * (wave[top] - base);
    int below = top;
    while (below > bottom && wave[below] > level) {
      below--;
    }
    double step = wave[below + 1] - wave[below];
    return below - half + (step > 0 ? Math.max(0, Math.min(1, (level - wave[below]) / step)) : 0.5);
  }
}
