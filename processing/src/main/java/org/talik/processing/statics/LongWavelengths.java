package org.talik.processing.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/**
 * Settles the slowly varying statics, which stack power hardly feels. Each trace's remaining lag is
 * split by damped least squares into source, receiver, structure and residual moveout (Wiggins,
 * Larner and Wisecup 1976), so whatever structure can explain is left to structure.
 */
final class LongWavelengths {
  /** Against 1 for a trace. It keeps errors of velocity from growing into statics. */
  private static final double LEAST_DAMPING = 0.2;

  /** Residual moveout is linear over this many of the longest offset. */
  private static final double MOVEOUT_CELL = 2;

  private LongWavelengths() {}

  /**
   * Gives better statics.
   *
   * @param lags how much later each trace should still be made as x, and how sure that is as y
   */
  static double[] settled(
      StackPower.Layout layout,
      double[] statics,
      List<Point2> lags,
      double[] offsets,
      List<Point2> centres,
      Progress progress) {
    double sureness = lags.stream().mapToDouble(Point2::y).average().orElse(0);
    double size = Arrays.stream(statics).map(shift -> shift * shift).average().orElse(0);
    if (!(sureness > 0 && size > 0)) {
      return statics;
    }
    int bins = layout.pilots().length;
    int moveout = statics.length + bins;
    double longest = Math.max(1e-9, Arrays.stream(offsets).max().orElse(0));
    List<SparseFit.Equation> equations = new ArrayList<>();
    DoubleStream.Builder weights = DoubleStream.builder();
    Nodes lattice = new Nodes(centres.get(0), MOVEOUT_CELL * longest);
    Map<Point2, Integer> nodes = new HashMap<>();
    double noise = 0;
    for (int trace = 0; trace < offsets.length; trace++) {
      int source = layout.sourceOf()[trace];
      int receiver = layout.receiverOf()[trace];
      Point2 lag = lags.get(trace);
      Map<Integer, Double> factors =
          new TreeMap<>(
              Map.of(source, 1.0, receiver, 1.0, statics.length + layout.binOf()[trace], 1.0));
      double square = Math.pow(offsets[trace] / longest, 2);
      lattice
          .around(centres.get(layout.binOf()[trace]))
          .forEach(
              (node, weight) ->
                  factors.put(
                      nodes.computeIfAbsent(node, fresh -> moveout + nodes.size()),
                      weight * square));
      equations.add(SparseFit.Equation.of(factors, statics[source] + statics[receiver] + lag.x()));
      weights.add(lag.y() / sureness);
      noise += lag.y() / sureness * lag.x() * lag.x() / offsets.length;
    }
    for (int bin = 0; bin < bins; bin++) {
      int centre = bin;
      int[] near = layout.pilots()[bin];
      equations.add(
          new SparseFit.Equation(
              Arrays.stream(near).map(k -> statics.length + k).toArray(),
              Arrays.stream(near)
                  .mapToDouble(k -> (k == centre ? 1 : 0) - 1.0 / near.length)
                  .toArray(),
              0));
      weights.add((double) offsets.length / bins);
    }
    for (int station = 0; station < statics.length; station++) {
      equations.add(new SparseFit.Equation(new int[] {station}, new double[] {1}, 0));
      weights.add(Math.max(LEAST_DAMPING, Math.min(2, noise / size)));
    }
    double[] solution = Arrays.copyOf(statics, moveout + nodes.size());
    SparseFit.solve(equations, weights.build().toArray(), solution, progress);
    return Arrays.copyOf(solution, statics.length);
  }
}
