package org.talik.processing.ert;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;

/** Looks values up in a section of any convex cells, through upright cuts across it. */
final class SectionSampler implements ResistivityModel {
  private static final int CUTS = 4000;

  private final double start;
  private final double step;

  /** For each cut, the value of each cell by the elevation of its top. */
  private final NavigableMap<Integer, NavigableMap<Double, Double>> cuts = new TreeMap<>();

  SectionSampler(CellSection section) {
    DoubleSummaryStatistics range = Arrays.stream(section.distance()).summaryStatistics();
    step = (range.getMax() - range.getMin()) / CUTS;
    start = range.getMin() + step / 2;
    double[] values = section.property(Quantity.RESISTIVITY.name()).values();
    for (int cell = 0; cell < values.length; cell++) {
      if (values[cell] > 0) {
        add(section, section.cells()[cell], values[cell]);
      }
    }
    if (cuts.isEmpty()) {
      throw new IllegalArgumentException("The section has no cell with a resistivity above zero.");
    }
  }

  private void add(CellSection section, int[] nodes, double value) {
    double[] x = section.distance();
    double[] z = section.elevation();
    Map<Integer, Double> tops = new HashMap<>();
    for (int i = 0; i < nodes.length; i++) {
      int a = nodes[i];
      int b = nodes[(i + 1) % nodes.length];
      int cut = (int) Math.ceil((Math.min(x[a], x[b]) - start) / step);
      for (; x[a] != x[b] && start + cut * step < Math.max(x[a], x[b]); cut++) {
        tops.merge(
            cut, z[a] + (z[b] - z[a]) * (start + cut * step - x[a]) / (x[b] - x[a]), Math::max);
      }
    }
    tops.forEach((cut, top) -> cuts.computeIfAbsent(cut, key -> new TreeMap<>()).put(top, value));
  }

  @Override
  public double at(double distance, double elevation, double depth) {
    int wanted = (int) Math.max(-1, Math.min(CUTS, Math.rint((distance - start) / step)));
    NavigableMap<Double, Double> cut =
        Objects.requireNonNullElse(cuts.floorEntry(wanted), cuts.firstEntry()).getValue();
    return Objects.requireNonNullElse(cut.ceilingEntry(elevation), cut.lastEntry()).getValue();
  }
}
