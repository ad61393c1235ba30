package org.talik.model.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.data.CellSection;

/** Finds the cells of a section by their place, without trying each. */
public final class CellLookup {
  private final CellSection section;
  private final double first;
  private final double binWidth;
  private final List<List<Integer>> bins = new ArrayList<>();

  /** The elevations between which a plumb line runs through a cell. */
  public record Span(int cell, double top, double bottom) {}

  public CellLookup(CellSection section) {
    this.section = section;
    DoubleSummaryStatistics all =
        Arrays.stream(section.distance()).filter(Double::isFinite).summaryStatistics();
    int count = 1 + 4 * (int) Math.sqrt(section.cells().length);
    first = all.getMin();
    binWidth = (all.getMax() - first) / count;
    IntStream.range(0, count).forEach(bin -> bins.add(new ArrayList<>()));
    for (int cell = 0; cell < section.cells().length; cell++) {
      IntSummaryStatistics touched =
          Arrays.stream(section.cells()[cell])
              .map(node -> binOf(section.distance()[node]))
              .summaryStatistics();
      for (int bin = touched.getMin(); bin <= touched.getMax(); bin++) {
        bins.get(bin).add(cell);
      }
    }
  }

  /** The cell that holds a distance along the section and an elevation, or -1. */
  public int cellAt(double distance, double elevation) {
    return spansAt(distance).stream()
        .filter(span -> elevation >= span.bottom() && elevation <= span.top())
        .mapToInt(Span::cell)
        .findFirst()
        .orElse(-1);
  }

  /** The cells at a distance along the section, in their own order. */
  public List<Span> spansAt(double distance) {
    List<Span> spans = new ArrayList<>();
    double[] along = section.distance();
    double[] up = section.elevation();
    for (int cell : bins.get(binOf(distance))) {
      int[] nodes = section.cells()[cell];
      double top = Double.NEGATIVE_INFINITY;
      double bottom = Double.POSITIVE_INFINITY;
      int from = nodes[nodes.length - 1];
      for (int to : nodes) {
        double fraction = (distance - along[from]) / (along[to] - along[from]);
        if (fraction >= 0 && fraction <= 1) {
          double elevation = up[from] + fraction * (up[to] - up[from]);
          top = Math.max(top, elevation);
          bottom = Math.min(bottom, elevation);
        }
        from = to;
      }
      if (top >= bottom) {
        spans.add(new Span(cell, top, bottom));
      }
    }
    return spans;
  }

  private int binOf(double distance) {
    return Math.max(0, Math.min(bins.size() - 1, (int) ((distance - first) / binWidth)));
  }
}
