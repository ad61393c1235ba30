package org.talik.model.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Values along a hole at ascending measured depths in metres. A missing value is NaN.
 *
 * @param derivation how the curve was computed or changed; empty for one that is as logged
 * @param unmeasured where its values are estimates that stand in for a measurement
 */
public record LogCurve(
    String name,
    String unit,
    double[] measuredDepth,
    float[] values,
    String derivation,
    List<DepthRange> unmeasured) {
  public LogCurve {
    // A project may have been saved without them.
    derivation = Objects.requireNonNullElse(derivation, "");
    unmeasured = List.copyOf(Objects.requireNonNullElse(unmeasured, List.of()));
  }

  /** A curve as it was logged. */
  public LogCurve(String name, String unit, double[] measuredDepth, float[] values) {
    this(name, unit, measuredDepth, values, "", List.of());
  }

  /** Marks it as computed, such as "Despiked from GR". */
  public LogCurve derivedBy(String how) {
    return new LogCurve(name, unit, measuredDepth, values, how, unmeasured);
  }

  /** Marks stretches as estimated, such as "Filled by Gardner's relation". */
  public LogCurve filledBy(String how, List<DepthRange> estimated) {
    return new LogCurve(name, unit, measuredDepth, values, how, estimated);
  }

  public boolean isDerived() {
    return !derivation.isEmpty();
  }

  public boolean isEstimatedAt(double depth) {
    return unmeasured.stream().anyMatch(range -> range.contains(depth));
  }

  /** The value interpolated between two samples; NaN beyond the ends and in a gap. */
  public double valueAt(double depth) {
    int found = Arrays.binarySearch(measuredDepth, depth);
    if (found >= 0) {
      return values[found];
    }
    int below = -found - 1;
    if (below == 0 || below == measuredDepth.length) {
      return Double.NaN;
    }
    double fraction =
        (depth - measuredDepth[below - 1]) / (measuredDepth[below] - measuredDepth[below - 1]);
    return values[below - 1] + fraction * (values[below] - values[below - 1]);
  }

  /** The unbroken stretches that have values, from the top down. */
  public List<DepthRange> runs() {
    List<DepthRange> runs = new ArrayList<>();
    int first = 0;
    for (int i = 0; i <= values.length; i++) {
      if (i == values.length || !Float.isFinite(values[i])) {
        if (i > first) {
          runs.add(new DepthRange(measuredDepth[first], measuredDepth[i - 1]));
        }
        first = i + 1;
      }
    }
    return runs;
  }

  public DoubleStream finiteValues() {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).filter(Double::isFinite);
  }
}
