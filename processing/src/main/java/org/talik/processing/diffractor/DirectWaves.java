package org.talik.processing.diffractor;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Sampling;
import org.talik.processing.ray.Leg;
import org.talik.processing.signal.SincInterpolation;

/** Times raw levels on their direct wave, and takes the direct waves out. */
final class DirectWaves {
  private static final int NEIGHBOURS = 5;
  private static final double PERIODS_BEFORE = 4;
  private static final double PERIODS_AFTER = 12;

  private DirectWaves() {}

  /**
   * The seconds to add to each level's times. They undo clock drift, the shot's static and the
   * wavelet's delay at once. A level that is far from its neighbours was mispicked and follows
   * them.
   */
  static double[] shifts(List<Level> levels, WaveSpeeds speeds) {
    double[] own =
        levels.stream()
            .mapToDouble(
                level ->
                    Leg.between(speeds, false, level.source(), level.receiver()).time()
                        - level.directTime())
            .toArray();
    return IntStream.range(0, own.length)
        .mapToDouble(
            k -> {
              double usual =
                  median(Arrays.copyOfRange(own, Math.max(0, k - 2), Math.min(own.length, k + 3)));
              return Math.abs(own[k] - usual) > levels.get(k).period() ? usual : own[k];
            })
        .toArray();
  }

  /** Subtracts the median of neighbouring levels along the direct P or S wave, near that wave. */
  static GroundMotion removed(GroundMotion gather, WaveSpeeds speeds, boolean shear) {
    if (gather.levels() <= NEIGHBOURS) {
      return gather;
    }
    Sampling time = gather.sampling();
    int length = (int) ((PERIODS_BEFORE + PERIODS_AFTER) * gather.period() / time.step());
    double[] starts =
        gather.receivers().stream()
            .mapToDouble(
                receiver ->
                    time.indexOf(
                        Leg.between(speeds, shear, gather.source(), receiver).time()
                            - PERIODS_BEFORE * gather.period()))
            .toArray();
    float[][][] cleaned = new float[gather.levels()][3][];
    IntStream.range(0, 3)
        .parallel()
        .forEach(
            part -> {
              float[][] flat =
                  IntStream.range(0, starts.length)
                      .mapToObj(
                          level ->
                              SincInterpolation.window(
                                  gather.traces()[level][part], starts[level], length))
                      .toArray(float[][]::new);
              for (int level = 0; level < flat.length; level++) {
                float[] wave =
                    SincInterpolation.window(
                        medianAround(flat, level), -starts[level], time.count());
                for (int k = 0; k < wave.length; k++) {
                  wave[k] = gather.traces()[level][part][k] - wave[k];
                }
                cleaned[level][part] = wave;
              }
            });
    return new GroundMotion(
        gather.name(), gather.source(), gather.receivers(), time, cleaned, gather.period());
  }

  /** Sorts the values. */
  static double median(double[] values) {
    Arrays.sort(values);
    return values.length == 0 ? Double.NaN : values[values.length / 2];
  }

  private static float[] medianAround(float[][] flat, int level) {
    double[] column = new double[Math.min(flat.length, 2 * NEIGHBOURS + 1)];
    int first = Math.max(0, Math.min(flat.length - column.length, level - NEIGHBOURS));
    float[] medians = new float[flat[0].length];
    for (int k = 0; k < medians.length; k++) {
      for (int other = 0; other < column.length; other++) {
        column[other] = flat[first + other][k];
      }
      medians[k] = (float) median(column);
    }
    return medians;
  }
}
