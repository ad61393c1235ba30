package org.talik.processing.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.space.Interpolation;
import org.talik.model.well.DepthRange;
import org.talik.model.well.LogCurve;

/** A log on even depths that is put together from a measured curve and its stand-ins. */
final class Patchwork {
  private static final int RANGES_NAMED = 2;

  private final double[] depths;
  private final String name;
  private final double[] values;

  /** Zero where measured, and else the number of the stand-in. */
  private final int[] sources;

  private final List<String> methods = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  /** The name is the one that messages give the curve. */
  Patchwork(double[] depths, String name, DoubleUnaryOperator measured) {
    this.depths = depths;
    this.name = name;
    values = Arrays.stream(depths).map(measured).toArray();
    sources = new int[depths.length];
  }

  /** The mean of a curve within half a step of a depth, so that fine logs are not aliased. */
  static DoubleUnaryOperator averaged(LogCurve curve, double step) {
    double[] at = curve.measuredDepth();
    return depth -> {
      int found = Arrays.binarySearch(at, depth - step / 2);
      double sum = 0;
      int count = 0;
      for (int i = found < 0 ? -found - 1 : found; i < at.length && at[i] < depth + step / 2; i++) {
        if (Float.isFinite(curve.values()[i])) {
          sum += curve.values()[i];
          count++;
        }
      }
      return count > 0 ? sum / count : curve.valueAt(depth);
    };
  }

  double valueAt(int sample) {
    return values[sample];
  }

  boolean isMeasured(int sample) {
    return sources[sample] == 0 && !Double.isNaN(values[sample]);
  }

  /** Whether two samples come from different sources, so that a step between them is not real. */
  boolean isSeamAbove(int sample) {
    return sample > 0 && sources[sample] != sources[sample - 1];
  }

  /** Takes an estimate wherever there is no value yet. */
  void fill(String how, IntToDoubleFunction estimate) {
    int source = methods.size() + 1;
    for (int i = 0; i < values.length; i++) {
      double value = Double.isNaN(values[i]) ? estimate.applyAsDouble(i) : Double.NaN;
      if (value > 0 && Double.isFinite(value)) {
        values[i] = value;
        sources[i] = source;
      }
    }
    List<DepthRange> filled = ranges(i -> sources[i] == source);
    if (!filled.isEmpty()) {
      methods.add(how);
      notes.add(name + " has no values " + wordsFor(filled) + ": " + how + ".");
    }
  }

  /** Joins the two sides of each gap by a straight line. */
  void bridge() {
    int[] known = IntStream.range(0, values.length).filter(i -> !Double.isNaN(values[i])).toArray();
    if (known.length > 1) {
      double[] at = Arrays.stream(known).asDoubleStream().toArray();
      double[] there = Arrays.stream(known).mapToDouble(i -> values[i]).toArray();
      fill(
          "bridged by a straight line",
          i ->
              i < at[0] || i > at[at.length - 1]
                  ? Double.NaN
                  : Interpolation.extended(at, there, i));
    }
  }

  List<String> notes() {
    return notes;
  }

  /** Some of the samples as a curve, with its estimates marked, including those it came with. */
  LogCurve curve(
      String title,
      String unit,
      int first,
      int end,
      DoubleUnaryOperator convert,
      List<DepthRange> inherited) {
    float[] kept = new float[end - first];
    IntStream.range(first, end)
        .forEach(i -> kept[i - first] = (float) convert.applyAsDouble(values[i]));
    List<DepthRange> estimated =
        ranges(
            i ->
                i >= first
                    && i < end
                    && (sources[i] != 0
                        || inherited.stream().anyMatch(range -> range.contains(depths[i]))));
    return new LogCurve(title, unit, Arrays.copyOfRange(depths, first, end), kept)
        .filledBy(
            name + (methods.isEmpty() ? "" : ", " + String.join(" and ", methods)), estimated);
  }

  static String wordsFor(DepthRange range) {
    return String.format(Locale.ROOT, "%.1f–%.1f m", range.top(), range.base());
  }

  private String wordsFor(List<DepthRange> ranges) {
    if (ranges.size() <= RANGES_NAMED) {
      return "at " + ranges.stream().map(Patchwork::wordsFor).collect(Collectors.joining(" and "));
    }
    return "in %s stretches, the longest at %s"
        .formatted(
            ranges.size(),
            wordsFor(Collections.max(ranges, Comparator.comparingDouble(DepthRange::length))));
  }

  private List<DepthRange> ranges(IntPredicate inside) {
    float[] marks = new float[depths.length];
    IntStream.range(0, marks.length).forEach(i -> marks[i] = inside.test(i) ? 1 : Float.NaN);
    return new LogCurve("", "", depths, marks).runs();
  }
}
