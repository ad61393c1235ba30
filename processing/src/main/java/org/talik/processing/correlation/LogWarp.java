package org.talik.processing.correlation;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Dynamic warping of the logs around one sample of a well onto those of another, with that sample
 * tried at every place. Beds may be from half to twice as thick. It is the subsequence form of
 * dynamic time warping, run upwards and downwards from the sample.
 */
final class LogWarp {
  /** The samples that are compared on each side. */
  static final int REACH = 240;

  /** A sample this far from the top counts half as much as one beside it. */
  private static final double NEAR = 12;

  /** A difference counts up to this many spreads, so that a spike or a washout cannot rule. */
  private static final double WORST = 1.5;

  /** What a sample costs that falls on a gap or off the end: about that of a chance match. */
  private static final double UNSEEN = 0.5;

  private static final double STRETCH = 0.06;

  private LogWarp() {}

  /**
   * The weighted mean misfit with the centre at each sample of the target.
   *
   * @param source curves by sample, scaled to a spread of about one; NaN where there is no value
   */
  static double[] misfits(double[][] source, int centre, double[][] target) {
    double[] above = side(source, centre, target, -1);
    double[] below = side(source, centre, target, 1);
    double weight = 0;
    for (int i = Math.max(0, centre - REACH);
        i <= Math.min(source[0].length - 1, centre + REACH);
        i++) {
      weight += weightOf(source, i, centre) * (i == centre ? 2 : 1);
    }
    double total = weight;
    return IntStream.range(0, above.length)
        .mapToDouble(j -> (above[j] + below[j]) / total)
        .toArray();
  }

  /** Works inwards from the far end, so that the last row holds the cost of every placing. */
  private static double[] side(double[][] source, int centre, double[][] target, int direction) {
    int count = target[0].length;
    int reach = Math.min(REACH, direction < 0 ? centre : source[0].length - 1 - centre);
    double[] next = new double[count];
    // As next, for paths that go on to another sample of the target straight away.
    double[] nextMoving = new double[count];
    double offEnd = 0;
    for (int k = reach; k >= 0; k--) {
      int i = centre + direction * k;
      double weight = weightOf(source, i, centre);
      double[] row = new double[count];
      double[] moving = new double[count];
      for (int j = 0; j < count; j++) {
        int one = j + direction;
        int two = one + direction;
        double here = weight * difference(source, i, target, j);
        double onward = one >= 0 && one < count ? next[one] : offEnd;
        double cost = here + onward;
        if (two >= 0 && two < count) {
          // The sample that is stepped over still has to fit.
          cost =
              Math.min(
                  cost,
                  (here + weight * difference(source, i, target, one)) / 2
                      + weight * STRETCH
                      + next[two]);
        }
        moving[j] = cost;
        row[j] = Math.min(cost, here + 2 * weight * STRETCH + nextMoving[j]);
      }
      next = row;
      nextMoving = moving;
      offEnd += weight * UNSEEN;
    }
    return next;
  }

  private static double weightOf(double[][] source, int i, int centre) {
    return Arrays.stream(source).anyMatch(curve -> Double.isFinite(curve[i]))
        ? 1 / (1 + Math.abs(i - centre) / NEAR)
        : 0;
  }

  private static double difference(double[][] source, int i, double[][] target, int j) {
    double sum = 0;
    int used = 0;
    for (int curve = 0; curve < source.length; curve++) {
      if (!Double.isNaN(source[curve][i])) {
        double gap = Math.abs(source[curve][i] - target[curve][j]);
        sum += Double.isNaN(gap) ? UNSEEN : Math.min(WORST, gap);
        used++;
      }
    }
    return used == 0 ? 0 : sum / used;
  }
}
