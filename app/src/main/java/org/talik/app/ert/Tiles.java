package org.talik.app.ert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.PseudoPosition;
import org.talik.model.style.ColourScale;
import org.talik.model.symbol.Symbol;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/**
 * A rectangle of a pseudosection for each reading. Readings that fall together share the place, so
 * none is hidden.
 */
final class Tiles {
  private final double[] left;
  private final double[] right;
  private final double[] top;
  private final double[] bottom;
  private final double[] electrodes;

  Tiles(ErtReadings survey) {
    List<PseudoPosition> places = PseudoPosition.of(survey);
    left = new double[places.size()];
    right = new double[left.length];
    top = new double[left.length];
    bottom = new double[left.length];
    electrodes = survey.line().distance();
    double spacing = survey.line().spacing();
    IntToDoubleFunction depth = i -> places.get(i).depth();
    IntToDoubleFunction distance = i -> places.get(i).distance();
    double deepest = places.stream().mapToDouble(PseudoPosition::depth).max().orElse(1);
    List<List<Integer>> rows =
        withoutStrays(
            clusters(IntStream.range(0, left.length).boxed().toList(), depth, deepest / 45));
    double[] depths = middles(rows, depth);
    for (int row = 0; row < rows.size(); row++) {
      List<List<Integer>> groups = clusters(rows.get(row), distance, 0.3 * spacing);
      double[] along = middles(groups, distance);
      for (int group = 0; group < groups.size(); group++) {
        double from = edge(along, group, -1, spacing, spacing);
        double width = (edge(along, group, 1, spacing, spacing) - from) / groups.get(group).size();
        for (int reading : groups.get(group)) {
          left[reading] = from;
          from += width;
          right[reading] = from;
          top[reading] = Math.max(0, edge(depths, row, -1, spacing / 2, Double.MAX_VALUE));
          bottom[reading] = edge(depths, row, 1, spacing / 2, Double.MAX_VALUE);
        }
      }
    }
  }

  private static List<List<Integer>> clusters(
      List<Integer> readings, IntToDoubleFunction value, double width) {
    List<List<Integer>> clusters = new ArrayList<>();
    double start = Double.NEGATIVE_INFINITY;
    for (int reading :
        readings.stream().sorted(Comparator.comparingDouble(value::applyAsDouble)).toList()) {
      if (value.applyAsDouble(reading) > start + width) {
        start = value.applyAsDouble(reading);
        clusters.add(new ArrayList<>());
      }
      clusters.get(clusters.size() - 1).add(reading);
    }
    return clusters;
  }

  private static double[] middles(List<List<Integer>> clusters, IntToDoubleFunction value) {
    return clusters.stream()
        .mapToDouble(
            members -> members.stream().mapToDouble(value::applyAsDouble).average().orElseThrow())
        .toArray();
  }

  /** Halfway to the neighbour on one side; at an end, as far as on the other. */
  private static double edge(double[] centres, int index, int side, double alone, double widest) {
    int neighbour =
        index + side >= 0 && index + side < centres.length ? index + side : index - side;
    double gap = centres.length == 1 ? alone : Math.abs(centres[neighbour] - centres[index]);
    return centres[index] + side * Math.min(gap, 2 * widest) / 2;
  }

  int count() {
    return left.length;
  }

  double[] centresAlong() {
    return IntStream.range(0, count()).mapToDouble(i -> (left[i] + right[i]) / 2).toArray();
  }

  double[] centresDown() {
    return IntStream.range(0, count()).mapToDouble(i -> (top[i] + bottom[i]) / 2).toArray();
  }

  OptionalInt at(double distance, double depth) {
    return IntStream.range(0, count())
        .filter(
            i ->
                distance >= left[i]
                    && distance <= right[i]
                    && depth >= top[i]
                    && depth <= bottom[i])
        .findFirst();
  }

  /** The values in colour. A tile whose value is NaN, or cannot be on the scale, is left empty. */
  Plot plot(double[] values, ColourBar bar) {
    double deepest = Arrays.stream(bottom).max().orElse(1);
    return Plot.of(
            Scale.linear("Distance (m)", electrodes[0], electrodes[electrodes.length - 1])
                .part(-0.01, 1.01),
            Scale.linear("Pseudo-depth (m)", 1.02 * deepest, -0.03 * deepest),
            (ink, frame, theme) -> {
              for (int i = 0; i < count(); i++) {
                double x = Math.floor(frame.pixelX(left[i]));
                double y = Math.floor(frame.pixelY(top[i]));
                if (Double.isFinite(values[i]) && (values[i] > 0 || !bar.scale().logarithmic())) {
                  ink.fill(
                      new Rectangle2D(
                          x,
                          y,
                          Math.max(1, Math.floor(frame.pixelX(right[i])) - x),
                          Math.max(1, Math.floor(frame.pixelY(bottom[i])) - y)),
                      bar.colourOf(values[i]));
                }
              }
              frame.markers(
                  ink,
                  electrodes,
                  new double[electrodes.length],
                  Symbol.Glyph.DOT,
                  3,
                  theme.faintText());
            })
        .withBar(bar);
  }

  /** A logarithmic scale that is not stretched by the odd bad reading. */
  static ColourScale scaleFor(String map, double[] values) {
    double[] sorted =
        Arrays.stream(values)
            .filter(value -> value > 0 && Double.isFinite(value))
            .sorted()
            .toArray();
    if (sorted.length == 0) {
      return new ColourScale(map, 1, 10, true, false);
    }
    int clipped = sorted.length / 50;
    return new ColourScale(
        map, sorted[clipped] / 1.02, sorted[sorted.length - 1 - clipped] * 1.02, true, false);
  }

  /**
   * The odd reading between two full rows joins the upper, or it would open a stripe across the
   * plot.
   */
  private static List<List<Integer>> withoutStrays(List<List<Integer>> rows) {
    for (int row = rows.size() - 2; row > 0; row--) {
      if (4 * rows.get(row).size() < rows.get(row + 1).size()) {
        rows.get(row - 1).addAll(rows.remove(row));
      }
    }
    return rows;
  }
}
