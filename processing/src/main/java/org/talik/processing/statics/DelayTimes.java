package org.talik.processing.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.processing.binning.Stations;

/**
 * Splits head-wave times into a delay under each source, one under each receiver, and a run along a
 * refractor whose velocity changes smoothly. This is the plus-minus method (Hagedoorn 1959) for all
 * shots at once, on a line or in 3D. Stray picks are weighted down.
 */
final class DelayTimes {
  private static final int ROUNDS = 4;
  private static final int PATH_POINTS = 4;

  /** Against 1 for a pick. Ties are weak: they decide only what the picks leave open. */
  private static final double TIE = 0.1;

  private static final double STIFFNESS = 3;

  private final Stations sources;
  private final Stations receivers;
  private final double cell;
  private final Nodes lattice;
  private final Map<Point2, Integer> nodes = new LinkedHashMap<>();
  private final double[] solution;
  private final double usual;
  private final double misfit;

  /** The picks are the indices of the traces whose first breaks are used. */
  DelayTimes(TraceTable headers, int[] picks, Progress progress) {
    sources = Stations.sources(headers);
    receivers = Stations.receivers(headers);
    cell = Arrays.stream(picks).mapToDouble(headers::offset).max().orElseThrow();
    lattice = new Nodes(receivers.places().get(0).onMap(), cell);
    SimpleRegression line = new SimpleRegression();
    Arrays.stream(picks)
        .forEach(i -> line.addData(headers.offset(i), headers.get(TraceField.FIRST_BREAK, i)));
    usual = line.getSlope();
    if (!(usual > 0)) {
      throw new IllegalArgumentException(
          "it needs first breaks that get later with offset; check the picks and the range of offsets");
    }
    List<SparseFit.Equation> equations = new ArrayList<>();
    Arrays.stream(picks).forEach(i -> equations.add(headWave(headers, i)));
    double[] ties = tie(equations);
    solution = new double[stationCount() + nodes.size()];
    Arrays.setAll(solution, k -> k < stationCount() ? line.getIntercept() / 2 : usual * cell);
    double[] weights =
        DoubleStream.concat(Arrays.stream(picks).mapToDouble(i -> 1), Arrays.stream(ties))
            .toArray();
    double typical = 0;
    for (int round = 0; round < ROUNDS; round++) {
      SparseFit.solve(
          equations,
          weights,
          solution,
          progress.stage((double) round / ROUNDS, (round + 1.0) / ROUNDS));
      double[] misses =
          equations.stream()
              .limit(picks.length)
              .mapToDouble(equation -> Math.abs(equation.value() - equation.at(solution)))
              .toArray();
      typical = Arrays.stream(misses).sorted().toArray()[misses.length / 2];
      for (int k = 0; k < misses.length; k++) {
        weights[k] = 1 / (1 + Math.pow(misses[k] / (2.5 * typical + 1e-5), 2));
      }
    }
    misfit = typical;
  }

  private int stationCount() {
    return sources.count() + receivers.count();
  }

  private SparseFit.Equation headWave(TraceTable headers, int trace) {
    Point3 from = headers.source(trace).orElseThrow();
    Point3 to = headers.receiver(trace).orElseThrow();
    double length = Math.hypot(headers.offset(trace), to.z() - from.z());
    Map<Integer, Double> factors =
        new TreeMap<>(
            Map.of(
                sources.ofTrace()[trace], 1.0, sources.count() + receivers.ofTrace()[trace], 1.0));
    for (int k = 0; k < PATH_POINTS; k++) {
      double part = (k + 0.5) / PATH_POINTS;
      lattice
          .around(
              new Point2(
                  from.x() + part * (to.x() - from.x()), from.y() + part * (to.y() - from.y())))
          .forEach(
              (node, weight) ->
                  factors.merge(
                      nodes.computeIfAbsent(node, fresh -> stationCount() + nodes.size()),
                      weight * length / cell / PATH_POINTS,
                      Double::sum));
    }
    return SparseFit.Equation.of(factors, headers.get(TraceField.FIRST_BREAK, trace));
  }

  /**
   * Ties each station to the two nearest receivers and each node to the next, and gives the
   * weights.
   */
  private double[] tie(List<SparseFit.Equation> equations) {
    DoubleStream.Builder weights = DoubleStream.builder();
    for (int k = 0; k < stationCount(); k++) {
      int station = k;
      Point2 at =
          (k < sources.count()
                  ? sources.places().get(k)
                  : receivers.places().get(k - sources.count()))
              .onMap();
      double[] distances =
          receivers.places().stream()
              .mapToDouble(
                  other -> Math.pow(other.x() - at.x(), 2) + Math.pow(other.y() - at.y(), 2))
              .toArray();
      for (int tied = 0; tied < 2; tied++) {
        int nearest =
            IntStream.range(0, distances.length)
                .filter(r -> sources.count() + r != station)
                .reduce((a, b) -> distances[b] < distances[a] ? b : a)
                .orElseThrow();
        distances[nearest] = Double.POSITIVE_INFINITY;
        equations.add(
            new SparseFit.Equation(
                new int[] {k, sources.count() + nearest}, new double[] {1, -1}, 0));
        weights.add(TIE);
      }
    }
    nodes.forEach(
        (node, index) ->
            Stream.of(new Point2(node.x() + 1, node.y()), new Point2(node.x(), node.y() + 1))
                .filter(nodes::containsKey)
                .forEach(
                    next -> {
                      equations.add(
                          new SparseFit.Equation(
                              new int[] {index, nodes.getOrDefault(next, index)},
                              new double[] {1, -1},
                              0));
                      weights.add(STIFFNESS);
                    }));
    return weights.build().toArray();
  }

  /** In seconds. */
  double sourceDelay(int trace) {
    return solution[sources.ofTrace()[trace]];
  }

  double receiverDelay(int trace) {
    return solution[sources.count() + receivers.ofTrace()[trace]];
  }

  /** The refractor's, in m/s. */
  double velocityAt(Point2 place) {
    double sum = 1e-6 * usual;
    double total = 1e-6;
    for (Map.Entry<Point2, Double> corner : lattice.around(place).entrySet()) {
      Integer index = nodes.get(corner.getKey());
      sum += index == null ? 0 : corner.getValue() * solution[index] / cell;
      total += index == null ? 0 : corner.getValue();
    }
    return total / sum;
  }

  /** The median miss of a pick, in seconds. */
  double misfit() {
    return misfit;
  }
}
