package org.talik.processing.vsp;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The median across neighbouring levels, sample by sample. */
final class RunningMedian {
  private RunningMedian() {}

  /**
   * Near the ends the window keeps its width, and so stops being centred.
   *
   * @param levels by level, component and sample
   */
  static float[][][] of(float[][][] levels, int width) {
    int parts = levels[0].length;
    float[][][] medians = new float[levels.length][parts][levels[0][0].length];
    IntStream.range(0, parts)
        .parallel()
        .forEach(
            part ->
                fill(
                    Arrays.stream(levels).map(level -> level[part]).toArray(float[][]::new),
                    Math.min(width | 1, levels.length),
                    Arrays.stream(medians).map(level -> level[part]).toArray(float[][]::new)));
    return medians;
  }

  private static void fill(float[][] rows, int width, float[][] medians) {
    float[] sorted = new float[width];
    for (int k = 0; k < rows[0].length; k++) {
      for (int row = 0; row < width; row++) {
        sorted[row] = rows[row][k];
      }
      Arrays.sort(sorted);
      for (int row = 0; row < rows.length; row++) {
        int entering = row + width / 2;
        if (entering >= width && entering < rows.length) {
          replace(sorted, rows[entering - width][k], rows[entering][k]);
        }
        medians[row][k] = (sorted[(width - 1) / 2] + sorted[width / 2]) / 2;
      }
    }
  }

  private static void replace(float[] sorted, float leaving, float entering) {
    int at = 0;
    while (sorted[at] < leaving) {
      at++;
    }
    for (; at > 0 && sorted[at - 1] > entering; at--) {
      sorted[at] = sorted[at - 1];
    }
    for (; at + 1 < sorted.length && sorted[at + 1] < entering; at++) {
      sorted[at] = sorted[at + 1];
    }
    sorted[at] = entering;
  }
}
