package org.talik.model.format.seismic;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;
import org.talik.model.table.Row;
import org.talik.model.table.Table;

/** What comes before the samples in each row of a text matrix. */
public enum LeadingColumns {
  NONE("None: samples only", 0, -1, -1),
  NUMBER("Trace number", 1, -1, -1),
  LINES("Inline, crossline", 2, 0, -1),
  POSITION("X, Y", 2, -1, 0),
  NUMBER_POSITION("Trace number, X, Y", 3, -1, 1),
  POSITION_NUMBER("X, Y, trace number", 3, -1, 0),
  LINES_POSITION("Inline, crossline, X, Y", 4, 0, 2),
  POSITION_LINES("X, Y, inline, crossline", 4, 2, 0);

  private static final double LARGEST_LINE_NUMBER = 99_999;

  private final String label;
  final int count;

  /** The inline's column, with the crossline's next to it; -1 if there is none. */
  final int inline;

  /** The column of x, with y next to it; -1 if there is none. */
  final int x;

  LeadingColumns(String label, int count, int inline, int x) {
    this.label = label;
    this.count = count;
    this.inline = inline;
    this.x = x;
  }

  public String label() {
    return label;
  }

  static LeadingColumns proposedFor(Table table) {
    List<Row> rows = table.sample();
    double[][] columns = new double[12][];
    Arrays.setAll(columns, c -> rows.stream().mapToDouble(row -> row.numberOrNaN(c)).toArray());
    if (arePositions(columns, 0)) {
      return areLines(columns, 2)
          ? POSITION_LINES
          : counts(columns[2]) ? POSITION_NUMBER : POSITION;
    }
    if (counts(columns[0]) && arePositions(columns, 1)) {
      return NUMBER_POSITION;
    }
    if (areLines(columns, 0)) {
      return arePositions(columns, 2) ? LINES_POSITION : LINES;
    }
    return counts(columns[0]) ? NUMBER : NONE;
  }

  private static boolean counts(double[] column) {
    return wholeNumbers(column)
        && column[1] != column[0]
        && mostly(column.length, i -> column[i] - column[i - 1] == column[1] - column[0]);
  }

  /** Both are whole and not all zero, and from row to row just one takes a small step. */
  private static boolean areLines(double[][] columns, int first) {
    double[] a = columns[first];
    double[] b = columns[first + 1];
    return wholeNumbers(a)
        && wholeNumbers(b)
        && !Arrays.equals(b, columns[first + 2])
        && IntStream.range(1, a.length)
            .mapToObj(i -> new Point2(a[i] - a[i - 1], b[i] - b[i - 1]))
            .filter(step -> step.x() != 0 || step.y() != 0)
            .collect(Collectors.groupingBy(step -> step, Collectors.counting()))
            .values()
            .stream()
            .anyMatch(times -> times >= 0.5 * (a.length - 1));
  }

  /** They move from row to row, by little for their size, and dwarf the samples after them. */
  private static boolean arePositions(double[][] columns, int first) {
    double[] x = columns[first];
    double[] y = columns[first + 1];
    double size = Math.hypot(x[0], y[0]);
    double samples =
        Arrays.stream(columns, 6, columns.length)
            .flatMapToDouble(Arrays::stream)
            .filter(value -> Math.abs(value) < 1e29)
            .map(Math::abs)
            .max()
            .orElse(0);
    boolean fractional = !wholeNumbers(x) || !wholeNumbers(y);
    boolean outOfLine = size > 5 * samples || (fractional && size > 1e4);
    return outOfLine
        && (fractional || size > LARGEST_LINE_NUMBER)
        && Math.min(Math.abs(x[x.length - 1]), Math.abs(y[y.length - 1])) > size / 200
        && !(counts(x) && !wholeNumbers(y) && Math.abs(x[0]) < size / 20)
        && mostly(
            x.length,
            i -> {
              double step = Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]);
              return step > 0 && step < size / 50;
            });
  }

  private static boolean wholeNumbers(double[] column) {
    return Arrays.stream(column)
            .allMatch(v -> v == Math.rint(v) && Math.abs(v) <= LARGEST_LINE_NUMBER)
        && Arrays.stream(column).anyMatch(value -> value != 0);
  }

  private static boolean mostly(int rows, IntPredicate fromRowAbove) {
    return IntStream.range(1, rows).filter(fromRowAbove).count() >= 0.7 * (rows - 1);
  }
}
