package org.talik.processing.ert;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.talik.model.ert.ElectrodeLine;
import org.talik.model.ert.ErtReadings;

/**
 * Columns of parallelograms that hang from the ground. Each is a nine-node quadratic element.
 *
 * @param x the distance of each upright line between columns
 * @param ground the elevation at each of those lines
 * @param depth of each boundary between rows, from 0
 * @param electrodeLines the line that each electrode stands on
 */
record Mesh(double[] x, double[] ground, double[] depth, int[] electrodeLines) {
  private static final double PADDING_GROWTH = 2.5;

  /** Adds ever larger elements around a core, whose lines must include the electrodes. */
  static Mesh padded(ErtReadings survey, double[] coreX, double[] coreDepth, double padding) {
    int last = coreX.length - 1;
    int deepest = coreDepth.length - 1;
    double[] x =
        Stream.of(
                outwards(coreX[0], coreX[0] - coreX[1], padding),
                Arrays.stream(coreX),
                outwards(coreX[last], coreX[last] - coreX[last - 1], padding))
            .flatMapToDouble(part -> part)
            .sorted()
            .toArray();
    double[] depth =
        DoubleStream.concat(
                Arrays.stream(coreDepth),
                outwards(coreDepth[deepest], coreDepth[deepest] - coreDepth[deepest - 1], padding))
            .toArray();
    return new Mesh(
        x,
        Arrays.stream(x).map(survey.line()::groundAt).toArray(),
        depth,
        Arrays.stream(survey.distance()).mapToInt(at -> Arrays.binarySearch(x, at)).toArray());
  }

  private static DoubleStream outwards(double from, double lastStep, double padding) {
    DoubleStream.Builder lines = DoubleStream.builder();
    double reach = 0;
    for (double step = lastStep; Math.abs(reach) < padding; step *= PADDING_GROWTH) {
      reach += step;
      lines.add(from + reach);
    }
    return lines.build();
  }

  /** The electrodes' distances with each gap cut into equal parts, more where it is wide. */
  static double[] divided(ElectrodeLine line, int parts) {
    double[] at = line.distance();
    double spacing = line.spacing();
    DoubleStream.Builder lines = DoubleStream.builder().add(at[0]);
    for (int i = 1; i < at.length; i++) {
      double gap = at[i] - at[i - 1];
      long count = parts * Math.max(1, Math.min(8, Math.round(gap / spacing)));
      for (int part = 1; part < count; part++) {
        lines.add(at[i - 1] + gap * part / count);
      }
      lines.add(at[i]);
    }
    return lines.build().toArray();
  }

  int columns() {
    return x.length - 1;
  }

  int rows() {
    return depth.length - 1;
  }
}
