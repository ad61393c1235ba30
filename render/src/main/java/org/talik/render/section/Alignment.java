package org.talik.render.section;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.space.Sampling;
import org.talik.render.text.Figures;

/** Carries the columns of one line square on to another, as far as the two run together. */
final class Alignment {
  /** At more than 45 degrees, a projection would squeeze a section out of recognition. */
  private static final double LEAST_COSINE = Math.sqrt(0.5);

  /** A step this many times the usual one is a gap in the line. */
  private static final double GAP = 12;

  private static final double ON_THE_LINE = 0.05;

  private final Traverse source;
  private final Traverse line;
  private final double[] distances;
  private final double[] offsets;
  private final BitSet kept = new BitSet();
  private final BitSet abreast = new BitSet();

  private Alignment(Traverse source, Traverse line) {
    this.source = source;
    this.line = line;
    distances = new double[source.count()];
    offsets = new double[source.count()];
  }

  /** Each column at its own distance, wherever it stands on the map. */
  static Alignment byDistance(Traverse source, Traverse line) {
    Alignment made = new Alignment(source, line);
    Arrays.setAll(made.distances, source::distanceAt);
    made.kept.set(0, source.count());
    for (int k = 0; k < source.count(); k++) {
      double column = line.columnAt(made.distances[k]);
      made.abreast.set(k, column >= -0.5 && column <= line.count() - 0.5);
    }
    return made;
  }

  static Alignment within(Traverse source, Traverse line, double reach) {
    Alignment made = new Alignment(source, line);
    for (int k = 0; k < source.count(); k++) {
      Traverse.Foot foot = line.footOf(source.positionAt(k));
      made.distances[k] = line.distanceAt(foot.u());
      made.offsets[k] = foot.offset();
      made.abreast.set(k, foot.abreast());
    }
    // The direction is taken over many columns, since positions from a boat or a cart jitter.
    int half = Math.max(1, source.count() / 50);
    for (int k = 0; k < source.count(); k++) {
      int before = Math.max(0, k - half);
      int after = Math.min(source.count() - 1, k + half);
      double chord = source.positionAt(before).distanceTo(source.positionAt(after));
      made.kept.set(
          k,
          Math.abs(made.offsets[k]) <= reach + 1e-6
              && Math.abs(made.distances[after] - made.distances[before]) >= LEAST_COSINE * chord);
    }
    return made;
  }

  Traverse source() {
    return source;
  }

  /** The distance along the line of a column; NaN for one that is left out. */
  double distanceOf(int column) {
    return kept.get(column) && abreast.get(column) ? distances[column] : Double.NaN;
  }

  /** The columns that are shown. */
  IntStream shown() {
    return kept.stream().filter(abreast::get);
  }

  /**
   * The fractional column at each of some distances along the line; NaN where there is none. Where
   * the source passes twice, the nearer pass is taken.
   */
  double[] columnsAt(Sampling along) {
    double[] columns = new double[along.count()];
    double[] least = new double[along.count()];
    Arrays.fill(columns, Double.NaN);
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    double first = Math.max(0, along.indexOf(line.distanceAt(0)) - 1e-6);
    double last =
        Math.min(along.count() - 1, along.indexOf(line.distanceAt(line.count() - 1)) + 1e-6);
    for (int k = 0; k + 1 < source.count(); k++) {
      if (joinsNext(k)) {
        double from = along.indexOf(distances[k]);
        double to = along.indexOf(distances[k + 1]);
        for (int x = (int) Math.ceil(Math.max(first, Math.min(from, to) - 1e-6));
            x <= Math.min(last, Math.max(from, to) + 1e-6);
            x++) {
          if (Math.abs(offsets[k]) < least[x]) {
            least[x] = Math.abs(offsets[k]);
            columns[x] = k + (from == to ? 0 : Math.max(0, Math.min(1, (x - from) / (to - from))));
          }
        }
      }
    }
    return columns;
  }

  /** Inside a sharp bend the foot jumps, and one step must not be stretched over the jump. */
  private boolean joinsNext(int k) {
    double step = source.distanceAt(k + 1) - source.distanceAt(k);
    return kept.get(k)
        && kept.get(k + 1)
        && step <= GAP * source.spacing()
        && Math.abs(distances[k + 1] - distances[k]) <= 3 * step + Math.abs(offsets[k]) / 2;
  }

  /** Such as "projected from 12 to 40 m N"; empty if what is shown lies on the line. */
  String whereabouts() {
    DoubleSummaryStatistics signed = shown().mapToDouble(k -> offsets[k]).summaryStatistics();
    int furthest =
        shown().boxed().max(Comparator.comparingDouble(k -> Math.abs(offsets[k]))).orElseThrow();
    if (Math.abs(offsets[furthest]) < ON_THE_LINE) {
      return "";
    }
    String most = metres(offsets[furthest]);
    if (signed.getMin() * signed.getMax() <= 0) {
      return "projected from up to " + most + " m off the line";
    }
    String least = metres(Math.min(Math.abs(signed.getMin()), Math.abs(signed.getMax())));
    return "projected from "
        + (least.equals(most) ? "" : least + " to ")
        + most
        + " m "
        + Traverse.bearing(
            line.positionAt(line.columnAt(distances[furthest])), source.positionAt(furthest));
  }

  /** Why nothing is shown, and what to do about it. */
  String absence(double reach) {
    Optional<Integer> nearest =
        abreast.stream().boxed().min(Comparator.comparingDouble(k -> Math.abs(offsets[k])));
    if (nearest.isEmpty()) {
      return "lies beyond the ends of the line";
    }
    double offset = Math.abs(offsets[nearest.get()]);
    return offset > reach
        ? "lies " + metres(offset) + " m or more off the line; project from further to see it"
        : "meets the line at " + metres(distances[nearest.get()]) + " m, too steeply to project";
  }

  private static String metres(double length) {
    return Figures.fixed(Math.abs(length), Math.abs(length) < 10 ? 1 : 0);
  }
}
