package org.talik.processing.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.GridValues;
import org.talik.model.horizon.LineStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/** Finds where lines of picks disagree, and the constant shifts that best reconcile them. */
final class Misties {
  private static final int SEGMENTS_PER_BOX = 32;

  /** A stretch of a line, boxed so that most pairs of stretches need no closer look. */
  private record Stretch(int from, int to, Extent box) {}

  private Misties() {}

  /**
   * Each crossing of two lines, and the mean difference of a line from a grid that it runs over.
   */
  static List<Mistie> among(List<PickSet> sets) {
    List<List<Stretch>> stretches = sets.stream().map(Misties::stretchesOf).toList();
    List<Mistie> found = new ArrayList<>();
    for (int first = 0; first < sets.size(); first++) {
      for (int second = 0; second < sets.size(); second++) {
        if (sets.get(first).stations() instanceof LineStations
            && sets.get(second).stations() instanceof GridStations) {
          overGrid(sets, first, second).ifPresent(found::add);
        } else if (first < second) {
          List<Mistie> ofPair = new ArrayList<>();
          for (Stretch one : stretches.get(first)) {
            for (Stretch other : stretches.get(second)) {
              if (one.box.mapGapTo(other.box) == 0) {
                cross(sets, first, one, second, other, ofPair);
              }
            }
          }
          found.addAll(ofPair);
        }
      }
    }
    return found;
  }

  /**
   * The shift of each set that minimises the squared misties. Grids stay put; where none is
   * involved, the shifts of connected lines average zero.
   */
  static double[] shifts(List<PickSet> sets, List<Mistie> misties) {
    RealMatrix normal =
        MatrixUtils.createRealDiagonalMatrix(
            sets.stream()
                .mapToDouble(set -> set.stations() instanceof GridStations ? 1e12 : 1e-7)
                .toArray());
    double[] right = new double[sets.size()];
    for (Mistie mistie : misties) {
      normal.addToEntry(mistie.first(), mistie.first(), 1);
      normal.addToEntry(mistie.second(), mistie.second(), 1);
      normal.addToEntry(mistie.first(), mistie.second(), -1);
      normal.addToEntry(mistie.second(), mistie.first(), -1);
      right[mistie.first()] -= mistie.difference();
      right[mistie.second()] += mistie.difference();
    }
    return new LUDecomposition(normal).getSolver().solve(new ArrayRealVector(right)).toArray();
  }

  private static List<Stretch> stretchesOf(PickSet picks) {
    List<Stretch> stretches = new ArrayList<>();
    int last = picks.stations() instanceof LineStations line ? line.count() - 1 : 0;
    for (int from = 0; from < last; from += SEGMENTS_PER_BOX) {
      int to = Math.min(last, from + SEGMENTS_PER_BOX);
      stretches.add(
          new Stretch(
              from,
              to,
              IntStream.rangeClosed(from, to)
                  .mapToObj(station -> picks.stations().positionOf(station).at(0))
                  .reduce(Extent.EMPTY, Extent::including, Extent::union)));
    }
    return stretches;
  }

  private static void cross(
      List<PickSet> sets, int first, Stretch one, int second, Stretch other, List<Mistie> found) {
    for (int i = one.from; i < one.to; i++) {
      Point3 a = levelAt(sets.get(first), i);
      Point3 b = levelAt(sets.get(first), i + 1);
      for (int j = other.from; j < other.to; j++) {
        Point3 c = levelAt(sets.get(second), j);
        Point3 d = levelAt(sets.get(second), j + 1);
        Point2 along =
            new Lattice(a.x(), a.y(), b.x() - a.x(), b.y() - a.y(), c.x() - d.x(), c.y() - d.y())
                .toIndices(c.x(), c.y());
        if (Math.abs(along.x() - 0.5) <= 0.5 + 1e-9 && Math.abs(along.y() - 0.5) <= 0.5 + 1e-9) {
          Point2 position =
              new Point2(a.x() + along.x() * (b.x() - a.x()), a.y() + along.x() * (b.y() - a.y()));
          double difference =
              a.z() + along.x() * (b.z() - a.z()) - c.z() - along.y() * (d.z() - c.z());
          // A crossing at a station belongs to the segments on both sides of it.
          double step = a.onMap().distanceTo(b.onMap());
          if (Double.isFinite(difference)
              && found.stream().noneMatch(known -> known.position().distanceTo(position) < step)) {
            found.add(new Mistie(first, second, position, difference));
          }
        }
      }
    }
  }

  private static Optional<Mistie> overGrid(List<PickSet> sets, int line, int grid) {
    GridValues levels =
        new GridValues((GridStations) sets.get(grid).stations(), sets.get(grid).levels());
    List<Point3> differences =
        IntStream.range(0, sets.get(line).levels().length)
            .mapToObj(station -> levelAt(sets.get(line), station))
            .map(pick -> pick.onMap().at(pick.z() - levels.at(pick.onMap())))
            .filter(difference -> Double.isFinite(difference.z()))
            .toList();
    return differences.stream().mapToDouble(Point3::z).average().stream()
        .mapToObj(
            mean -> new Mistie(line, grid, differences.get(differences.size() / 2).onMap(), mean))
        .findFirst();
  }

  private static Point3 levelAt(PickSet picks, int station) {
    return picks.stations().positionOf(station).at(picks.levels()[station]);
  }
}
