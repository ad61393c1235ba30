package org.talik.model.format.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.talik.model.well.LogCurve;

/** Makes log curves from columns of values, and joins the runs of one curve. */
final class Curves {
  private Curves() {}

  /** A column of a log, in the order of its file. */
  record Samples(String name, String unit, double[] values) {}

  /**
   * The curves that have values, at ascending depths and without their empty ends. A repeated name
   * is numbered; a row without a depth is left out.
   */
  static List<LogCurve> of(double[] depths, List<Samples> columns) {
    int[] order =
        IntStream.range(0, depths.length)
            .filter(row -> Double.isFinite(depths[row]))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> depths[row]))
            .mapToInt(row -> row)
            .toArray();
    Map<String, Integer> uses = new HashMap<>();
    List<LogCurve> curves = new ArrayList<>();
    for (Samples column : columns) {
      int use = uses.merge(column.name(), 1, Integer::sum);
      IntSummaryStatistics filled =
          IntStream.range(0, order.length)
              .filter(i -> !Double.isNaN(column.values()[order[i]]))
              .summaryStatistics();
      if (filled.getCount() > 0) {
        int[] rows = Arrays.copyOfRange(order, filled.getMin(), filled.getMax() + 1);
        float[] values = new float[rows.length];
        for (int i = 0; i < rows.length; i++) {
          float value = (float) column.values()[rows[i]];
          values[i] = Float.isFinite(value) ? value : Float.NaN;
        }
        curves.add(
            new LogCurve(
                column.name() + (use > 1 ? ":" + use : ""),
                column.unit(),
                Arrays.stream(rows).mapToDouble(row -> depths[row]).toArray(),
                values));
      }
    }
    return curves;
  }

  /** The fresh run, with the old one above and below it and a gap where they meet. */
  static LogCurve spliced(LogCurve old, LogCurve fresh) {
    double[] inner = fresh.measuredDepth();
    double[] outer = old.measuredDepth();
    NavigableMap<Double, Float> samples = new TreeMap<>();
    for (int i = 0; i < outer.length; i++) {
      samples.put(outer[i], old.values()[i]);
    }
    double top = inner[0];
    double base = inner[inner.length - 1];
    samples.subMap(top, true, base, true).clear();
    if (outer[outer.length - 1] < top) {
      samples.put((outer[outer.length - 1] + top) / 2, Float.NaN);
    } else if (outer[0] > base) {
      samples.put((outer[0] + base) / 2, Float.NaN);
    }
    for (int i = 0; i < inner.length; i++) {
      samples.put(inner[i], fresh.values()[i]);
    }
    float[] values = new float[samples.size()];
    int next = 0;
    for (float value : samples.values()) {
      values[next++] = value;
    }
    return new LogCurve(
        fresh.name(),
        fresh.unit(),
        samples.keySet().stream().mapToDouble(depth -> depth).toArray(),
        values);
  }

  /** Whether the old run has values within the fresh one's depths that the fresh one changes. */
  static boolean disagree(LogCurve old, LogCurve fresh) {
    double[] depths = fresh.measuredDepth();
    for (int i = 0; i < old.values().length; i++) {
      int at = Arrays.binarySearch(depths, old.measuredDepth()[i]);
      boolean within = at != -1 && at != -depths.length - 1;
      if (within
          && !Float.isNaN(old.values()[i])
          && (at < 0 || fresh.values()[at] != old.values()[i])) {
        return true;
      }
    }
    return false;
  }
}
