package org.talik.processing.polarization;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How the instantaneous direction of motion in a plane is spread over half a turn.
 *
 * @param shares of each bin, adding up to one; the first is centred on zero degrees
 */
public record AngleHistogram(double[] shares) {
  /** The width of a bin, in degrees. */
  public static final int BIN = 5;

  /**
   * Of the angles from one component towards another, about their means in the window.
   *
   * @param to the sample after the last
   * @param byEnergy whether a sample counts by its energy in the plane, rather than once
   */
  public static AngleHistogram of(float[] one, float[] other, int from, int to, boolean byEnergy) {
    int first = Math.max(0, from);
    int end = Math.min(one.length, to);
    double meanOne = IntStream.range(first, end).mapToDouble(k -> one[k]).average().orElse(0);
    double meanOther = IntStream.range(first, end).mapToDouble(k -> other[k]).average().orElse(0);
    double[] bins = new double[180 / BIN];
    for (int k = first; k < end; k++) {
      double x = one[k] - meanOne;
      double y = other[k] - meanOther;
      double energy = x * x + y * y;
      bins[Math.floorMod(Math.round(Math.toDegrees(Math.atan2(y, x)) / BIN), bins.length)] +=
          byEnergy ? energy : Math.signum(energy);
    }
    double total = Arrays.stream(bins).sum();
    return new AngleHistogram(
        Arrays.stream(bins).map(bin -> total > 0 ? bin / total : 0).toArray());
  }

  /** The centre of the fullest bin, in degrees. */
  public int peak() {
    return BIN
        * IntStream.range(0, shares.length)
            .reduce((best, bin) -> shares[bin] > shares[best] ? bin : best)
            .orElse(0);
  }
}
