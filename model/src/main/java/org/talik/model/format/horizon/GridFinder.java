package org.talik.model.format.horizon;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.LineRange;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;

/** Finds the grid, turned to any bearing, that picks lie on. */
final class GridFinder {
  /** How far, in cells, rounded coordinates may put a pick off its node. */
  static final double TOLERANCE = 0.15;

  private static final int MOST_NODES = 25_000_000;
  private static final int PROBES = 7;
  private static final int FITTED_POINTS = 2000;

  /** With fewer of its nodes picked than this, a lattice found from positions is mere rounding. */
  private static final double LEAST_FILL = 0.15;

  private record Node(long i, long j, Point2 position) {}

  private GridFinder() {}

  /** The grid of the picks' own line numbers, if their positions bear it out. */
  static Optional<BinGrid> byNumbers(List<Pick> picks) {
    List<Node> nodes =
        picks.stream()
            .map(pick -> new Node(pick.inline(), pick.crossline(), pick.position()))
            .toList();
    return fit(nodes).flatMap(lattice -> gridOf(lattice, nodes, 0));
  }

  static Optional<BinGrid> byPositions(List<Pick> picks) {
    List<Point2> points = picks.stream().map(Pick::position).toList();
    // A probe beside a hole finds the wrong neighbours, so several are tried.
    return IntStream.range(0, PROBES)
        .mapToObj(probe -> points.get((int) ((probe + 0.5) / PROBES * points.size())))
        .flatMap(origin -> grownFrom(origin, points).stream())
        .findFirst();
  }

  private static Optional<BinGrid> grownFrom(Point2 origin, List<Point2> points) {
    Comparator<Point2> nearest = Comparator.comparingDouble(origin::distanceTo);
    Point2 along =
        points.stream()
            .filter(point -> point.distanceTo(origin) > 1e-6)
            .min(nearest)
            .orElse(origin);
    double dx = along.x() - origin.x();
    double dy = along.y() - origin.y();
    Optional<Lattice> lattice =
        points.stream()
            .filter(
                point ->
                    Math.abs((point.x() - origin.x()) * dy - (point.y() - origin.y()) * dx)
                        > 0.7 * point.distanceTo(origin) * Math.hypot(dx, dy))
            .min(nearest)
            .map(
                across ->
                    new Lattice(
                        origin.x(),
                        origin.y(),
                        across.x() - origin.x(),
                        across.y() - origin.y(),
                        dx,
                        dy));
    // Steps between rounded neighbours hold only nearby, so the fit is widened by degrees.
    for (long reach = 3; lattice.isPresent() && reach < MOST_NODES; reach *= 3) {
      List<Node> near = nodesWithin(reach, lattice.get(), points);
      lattice = fit(near).filter(fitted -> holds(fitted, near, 1, 1));
      if (near.size() == points.size()) {
        return lattice
            .flatMap(found -> gridOf(found, near, LEAST_FILL))
            .map(GridFinder::numberedFromOne);
      }
    }
    return Optional.empty();
  }

  private static List<Node> nodesWithin(long reach, Lattice lattice, List<Point2> points) {
    List<Node> nodes = new ArrayList<>();
    for (Point2 point : points) {
      Point2 index = lattice.toIndices(point.x(), point.y());
      if (Math.abs(index.x()) <= reach + 0.5 && Math.abs(index.y()) <= reach + 0.5) {
        nodes.add(new Node(Math.round(index.x()), Math.round(index.y()), point));
      }
    }
    return nodes;
  }

  private static Optional<Lattice> fit(List<Node> nodes) {
    if (nodes.size() < 3) {
      return Optional.empty();
    }
    List<Node> some = new ArrayList<>(nodes);
    Collections.shuffle(some, new Random(1));
    some = some.subList(0, Math.min(FITTED_POINTS, some.size()));
    Node base = some.get(0);
    double[][] indices =
        some.stream()
            .map(node -> new double[] {1, (double) (node.i - base.i), (double) (node.j - base.j)})
            .toArray(double[][]::new);
    double[][] offsets =
        some.stream()
            .map(
                node ->
                    new double[] {
                      node.position.x() - base.position.x(), node.position.y() - base.position.y()
                    })
            .toArray(double[][]::new);
    DecompositionSolver solver =
        new QRDecomposition(MatrixUtils.createRealMatrix(indices), 1e-6).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    RealMatrix terms = solver.solve(MatrixUtils.createRealMatrix(offsets));
    double[] x = terms.getColumn(0);
    double[] y = terms.getColumn(1);
    Lattice atBase =
        new Lattice(base.position.x() + x[0], base.position.y() + y[0], x[1], y[1], x[2], y[2]);
    return Optional.of(restarted(atBase, -base.i, -base.j, 1, 1));
  }

  private static boolean holds(Lattice lattice, List<Node> nodes, int stepI, int stepJ) {
    return nodes.stream()
        .allMatch(
            node -> {
              Point2 index = lattice.toIndices(node.position.x(), node.position.y());
              return Math.abs(index.x() - node.i) <= TOLERANCE * stepI
                  && Math.abs(index.y() - node.j) <= TOLERANCE * stepJ;
            });
  }

  private static Optional<BinGrid> gridOf(Lattice lattice, List<Node> nodes, double leastFill) {
    LineRange inlines = rangeOf(nodes.stream().mapToLong(Node::i));
    LineRange crosslines = rangeOf(nodes.stream().mapToLong(Node::j));
    long count = (long) inlines.count() * crosslines.count();
    return count > MOST_NODES
            || nodes.size() < leastFill * count
            || !holds(lattice, nodes, inlines.step(), crosslines.step())
        ? Optional.empty()
        : Optional.of(
            new BinGrid(
                inlines,
                crosslines,
                restarted(
                    lattice,
                    inlines.first(),
                    crosslines.first(),
                    inlines.step(),
                    crosslines.step())));
  }

  /** The coarsest range that holds all these numbers. */
  static LineRange rangeOf(LongStream numbers) {
    long[] sorted = numbers.sorted().toArray();
    long step = 0;
    for (long number : sorted) {
      step = ArithmeticUtils.gcd(step, number - sorted[0]);
    }
    step = Math.max(1, step);
    return new LineRange(
        (int) sorted[0], (int) step, (int) ((sorted[sorted.length - 1] - sorted[0]) / step + 1));
  }

  private static Lattice restarted(Lattice lattice, long i, long j, int stepI, int stepJ) {
    Point2 origin = lattice.toMap((double) i, (double) j);
    return new Lattice(
        origin.x(),
        origin.y(),
        lattice.xPerI() * stepI,
        lattice.yPerI() * stepI,
        lattice.xPerJ() * stepJ,
        lattice.yPerJ() * stepJ);
  }

  private static BinGrid numberedFromOne(BinGrid grid) {
    return new BinGrid(
        new LineRange(1, 1, grid.inlines().count()),
        new LineRange(1, 1, grid.crosslines().count()),
        grid.lattice());
  }
}
