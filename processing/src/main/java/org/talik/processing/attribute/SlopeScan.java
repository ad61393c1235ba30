package org.talik.processing.attribute;

import java.util.Arrays;
import org.talik.processing.operation.Block;
import org.talik.processing.operation.Region;
import org.talik.processing.operation.Span;
import org.talik.processing.signal.WindowSums;

/**
 * Finds the slope of events along each axis, in samples per trace. Neighbouring traces are
 * correlated at lags of half a sample, the correlations of all pairs in a window are pooled, and a
 * parabola refines the best lag. Pairs with a missing or dead trace drop out, so edges and holes
 * bias nothing. On a plane wave below half the Nyquist frequency the error is under 0.02 samples
 * per trace.
 *
 * @param radius the traces to each side
 * @param half the samples above and below
 * @param steepest the largest slope looked for
 */
record SlopeScan(int radius, int half, double steepest) {
  /** A sample with only zeros within this many samples lies in a mute, and gets no result. */
  static final int MUTE_REACH = 2;

  /** Of two lags that fit alike, as a period apart, the smaller wins. */
  private static final double PENALTY_PER_LAG = 1e-4;

  /** How far above and below a sample its slope depends on the data. */
  int reach() {
    return half + lags() / FineTrace.FACTOR + 1 + FineTrace.REACH;
  }

  /** The samples of zeros around each fine trace, enough for any steering within the radius. */
  int padding() {
    return (int) Math.ceil(2 * radius * steepest) + 2;
  }

  /** The traces of a block, finely sampled, in the order of {@link Region#indexOf}. */
  float[][] refine(Block in) {
    float[][] fine = new float[in.region().traceCount()][];
    in.region()
        .forEachTrace(
            (line, trace) ->
                fine[in.region().indexOf(line, trace)] =
                    FineTrace.of(in.trace(line, trace), padding()));
    return fine;
  }

  /**
   * The slopes in a region, positive where events deepen with the index and NaN where no pair of
   * traces has any signal.
   *
   * @param acrossLines whether from line to line, or else from trace to trace along a line
   */
  Block slopes(Region in, float[][] fine, Region wanted, boolean acrossLines) {
    int lineStep = acrossLines ? 1 : 0;
    int traceStep = 1 - lineStep;
    Region pairs =
        new Region(
            new Span(in.lines().first(), in.lines().end() - lineStep),
            new Span(in.traces().first(), in.traces().end() - traceStep),
            wanted.samples().grown(half, in.samples()));
    int top = FineTrace.FACTOR * (pairs.samples().first() - in.samples().first() + padding());
    Pairs pooled = new Pairs(pairs, wanted.samples());
    float[][][] scores = new float[wanted.traceCount()][2 * lags() + 1][];
    for (int lag = -lags(); lag <= lags(); lag++) {
      int shift = lag;
      pairs.forEachTrace(
          (line, trace) ->
              pooled.correlate(
                  pairs.indexOf(line, trace),
                  fine[in.indexOf(line, trace)],
                  top - shift,
                  fine[in.indexOf(line + lineStep, trace + traceStep)],
                  top + shift));
      wanted.forEachTrace(
          (line, trace) ->
              scores[wanted.indexOf(line, trace)][shift + lags()] =
                  pooled.score(
                      new Span(line - radius, line + radius + 1 - lineStep),
                      new Span(trace - radius, trace + radius + 1 - traceStep)));
    }
    Block slopes = new Block(wanted);
    wanted.forEachTrace(
        (line, trace) -> pick(scores[wanted.indexOf(line, trace)], slopes.trace(line, trace)));
    return slopes;
  }

  /** One more than the range needs, for the parabola. */
  private int lags() {
    return (int) Math.ceil(2 * steepest) + 1;
  }

  private void pick(float[][] scores, float[] slopes) {
    int centre = lags();
    for (int k = 0; k < slopes.length; k++) {
      int best = -1;
      double highest = Double.NEGATIVE_INFINITY;
      for (int lag = 1; lag < scores.length - 1; lag++) {
        double score = scores[lag][k] - PENALTY_PER_LAG * Math.abs(lag - centre);
        if (score > highest) {
          highest = score;
          best = lag;
        }
      }
      if (best >= 0) {
        double before = scores[best - 1][k];
        double after = scores[best + 1][k];
        double curvature = before - 2 * scores[best][k] + after;
        double nudge = curvature < -1e-7 ? (before - after) / (2 * curvature) : 0;
        double slope = (best - centre + Math.max(-1, Math.min(1, nudge))) / 2;
        slopes[k] = (float) Math.max(-steepest, Math.min(steepest, slope));
      }
    }
  }

  /** The windowed product and energy of each pair of traces, at one lag. */
  private final class Pairs {
    private final Region region;
    private final Span wanted;
    private final double[][] products;
    private final double[][] energies;
    private final double[] product;
    private final double[] energy;

    Pairs(Region region, Span wanted) {
      this.region = region;
      this.wanted = wanted;
      products = new double[region.traceCount()][];
      energies = new double[region.traceCount()][];
      product = new double[region.samples().count()];
      energy = new double[product.length];
    }

    void correlate(int pair, float[] first, int firstTop, float[] second, int secondTop) {
      for (int k = 0; k < product.length; k++) {
        double a = first[firstTop + FineTrace.FACTOR * k];
        double b = second[secondTop + FineTrace.FACTOR * k];
        product[k] = 2 * a * b;
        energy[k] = product[k] == 0 ? 0 : a * a + b * b;
      }
      products[pair] = WindowSums.centred(product, half);
      energies[pair] = WindowSums.centred(energy, half);
    }

    /** The correlation, from -1 to 1, of the pairs that start in these lines and traces. */
    float[] score(Span lines, Span traces) {
      Arrays.fill(product, 0);
      Arrays.fill(energy, 0);
      new Region(lines.grown(0, region.lines()), traces.grown(0, region.traces()), wanted)
          .forEachTrace(
              (line, trace) -> {
                add(products[region.indexOf(line, trace)], product);
                add(energies[region.indexOf(line, trace)], energy);
              });
      int offset = wanted.first() - region.samples().first();
      float[] score = new float[wanted.count()];
      for (int k = 0; k < score.length; k++) {
        score[k] = (float) (product[offset + k] / energy[offset + k]);
      }
      return score;
    }

    private static void add(double[] values, double[] into) {
      for (int k = 0; k < into.length; k++) {
        into[k] += values[k];
      }
    }
  }

  /** Whether a trace has signal within {@code reach} samples of each of its samples. */
  static boolean[] live(float[] trace, int reach) {
    double[] signal = new double[trace.length];
    Arrays.setAll(signal, k -> Math.abs(trace[k]) > 0 ? 1 : 0);
    double[] near = WindowSums.centred(signal, reach);
    boolean[] live = new boolean[trace.length];
    for (int k = 0; k < live.length; k++) {
      live[k] = near[k] > 0 && !Float.isNaN(trace[k]);
    }
    return live;
  }
}
