package org.talik.processing.filter;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;

/** Sorts traces into new gathers. */
final class Sorting {
  static final Operation<Parameters> OPERATION =
      Operation.onGathers(
          "sort",
          "Sort",
          "Makes a gather of the traces that share a value, and orders each by a second. Traces that tie keep their order, so the components of a sensor stay together.",
          Parameters.class,
          Sorting::work);

  record Parameters(
      @Param(
              about = "What the traces of a gather share; gather keeps the gathers as they are.",
              usual = "gather")
          TraceKey gathers,
      @Param(
              about = "The width of the bins that this value is rounded to; 0 for none.",
              usual = "0",
              min = 0)
          double bin,
      @Param(about = "The order within a gather.", usual = "trace") TraceKey traces,
      @Param(about = "Put the largest first within a gather.", usual = "false")
          boolean descending) {}

  private Sorting() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    double[] within = given.traces().of(in);
    Comparator<Integer> order =
        Comparator.comparingDouble(i -> given.descending() ? -within[i] : within[i]);
    if (given.gathers() == TraceKey.GATHER && given.bin() == 0) {
      return GatherWork.ordering(order);
    }
    double[] keys = given.gathers().of(in);
    SortedMap<Double, List<Integer>> groups = new TreeMap<>();
    for (int i = 0; i < keys.length; i++) {
      double key =
          given.bin() > 0
              ? Math.floor(keys[i] / given.bin() + 0.5) * given.bin()
              : Math.rint(keys[i] * 1000) / 1000;
      // Adding zero makes one gather of 0 and -0.
      groups.computeIfAbsent(key + 0.0, first -> new ArrayList<>()).add(i);
    }
    String words = given.gathers().words();
    if (groups.containsKey(Double.NaN)) {
      in.warn("some traces have no " + words + ", and form the last gather");
    }
    in.note(groups.size() + " gathers");
    String title = words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    return GatherWork.regrouping(
        groups.keySet().stream()
            .map(
                key ->
                    key.isNaN()
                        ? "No " + words
                        : title
                            + " "
                            + BigDecimal.valueOf(Math.rint(key * 1000) / 1000)
                                .stripTrailingZeros()
                                .toPlainString())
            .toList(),
        groups.values().stream()
            .map(members -> members.stream().sorted(order).mapToInt(Integer::intValue).toArray())
            .toList());
  }
}
