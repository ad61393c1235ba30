package org.talik.model.format.seismic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.talik.model.seismic.LineRange;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;

/**
 * The least-squares map from inline and crossline numbers to positions.
 *
 * @param misfit how far the positions lie from it at most, strays apart
 * @param strays how many positions were so far off that they were left out
 */
record LatticeFit(Lattice lattice, double misfit, int strays) {
  private static final int MIN_POINTS_TO_TRIM = 10;

  /** Fits the traces that have numbers and a position; empty if they do not span an area. */
  static Optional<LatticeFit> of(
      HeaderSample sample, LineBytes lines, CoordinateBytes bytes, UnaryOperator<Point2> mapper) {
    List<TraceLabel> all = new ArrayList<>();
    for (TraceHeader header : sample.headers()) {
      Point2 stored = bytes.positionOf(header);
      if (lines.keyOf(header) != 0 && !CoordinateBytes.blank(stored)) {
        Point2 at = mapper.apply(stored);
        all.add(
            new TraceLabel(
                header.value(lines.inline()), header.value(lines.crossline()), at.x(), at.y()));
      }
    }
    List<TraceLabel> kept = all;
    Optional<Lattice> fit = solve(kept);
    // One wild header would drag the whole survey, so the worst are dropped and the fit redone.
    for (int round = 0; round < 4 && fit.isPresent() && all.size() >= MIN_POINTS_TO_TRIM; round++) {
      Lattice trial = fit.get();
      double[] misses = kept.stream().mapToDouble(label -> miss(trial, label)).sorted().toArray();
      double limit = Math.max(5 * misses[misses.length / 2], 1e-3);
      List<TraceLabel> near = kept.stream().filter(label -> miss(trial, label) <= limit).toList();
      if (near.size() == kept.size() || near.size() < 0.9 * all.size()) {
        break;
      }
      kept = near;
      fit = solve(kept);
    }
    List<TraceLabel> used = kept;
    return fit.filter(lattice -> !collapsed(lattice))
        .map(
            lattice -> {
              double worst = used.stream().mapToDouble(at -> miss(lattice, at)).max().orElse(0);
              double far = Math.max(worst, Math.min(lattice.stepI(), lattice.stepJ()) / 2);
              long strays = all.stream().filter(at -> miss(lattice, at) > far).count();
              return new LatticeFit(lattice, worst, (int) strays);
            });
  }

  /** Whether the two directions are next to parallel, or one has no length. */
  static boolean collapsed(Lattice lattice) {
    double area = Math.abs(lattice.xPerI() * lattice.yPerJ() - lattice.xPerJ() * lattice.yPerI());
    double longer = Math.max(lattice.stepI(), lattice.stepJ());
    return !(area > 0.2 * lattice.stepI() * lattice.stepJ() && area > 1e-4 * longer * longer)
        || longer < 1e-7;
  }

  /** The same map, taking indices into these ranges. */
  Lattice indexed(LineRange inlines, LineRange crosslines) {
    Point2 origin = lattice.toMap(inlines.first(), crosslines.first());
    return new Lattice(
        origin.x(),
        origin.y(),
        lattice.xPerI() * inlines.step(),
        lattice.yPerI() * inlines.step(),
        lattice.xPerJ() * crosslines.step(),
        lattice.yPerJ() * crosslines.step());
  }

  private static double miss(Lattice lattice, TraceLabel label) {
    return lattice
        .toMap(label.inline(), label.crossline())
        .distanceTo(new Point2(label.x(), label.y()));
  }

  private static Optional<Lattice> solve(List<TraceLabel> labels) {
    if (labels.size() < 3) {
      return Optional.empty();
    }
    TraceLabel base = labels.get(0);
    double[][] numbers = new double[labels.size()][];
    double[][] positions = new double[labels.size()][];
    for (int row = 0; row < numbers.length; row++) {
      TraceLabel label = labels.get(row);
      numbers[row] =
          new double[] {
            1,
            (double) label.inline() - base.inline(),
            (double) label.crossline() - base.crossline()
          };
      positions[row] = new double[] {label.x() - base.x(), label.y() - base.y()};
    }
    DecompositionSolver solver =
        new QRDecomposition(new Array2DRowRealMatrix(numbers, false), 1e-6).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    RealMatrix terms = solver.solve(new Array2DRowRealMatrix(positions, false));
    double[] x = terms.getColumn(0);
    double[] y = terms.getColumn(1);
    Point2 origin =
        new Lattice(base.x() + x[0], base.y() + y[0], x[1], y[1], x[2], y[2])
            .toMap(-(double) base.inline(), -(double) base.crossline());
    return Optional.of(new Lattice(origin.x(), origin.y(), x[1], y[1], x[2], y[2]));
  }
}
