package org.talik.render.section;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.talik.model.data.CellSection;
import org.talik.model.style.CellStyle;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;

/** Paints a section of cells, each in one flat colour. */
final class CellRaster {
  private CellRaster() {}

  /** ARGB, row after row. */
  static int[] paint(CellSection section, CellStyle style, UprightPlane plane, Plot plot) {
    int width = plot.width();
    int[] cells = cellsOfPixels(section, plane, plot);
    double[] values = section.property(style.property()).values();
    ColourMap map = ColourMaps.byName(style.scale().map());
    int[] colours =
        Arrays.stream(values).mapToInt(value -> map.argb(style.scale(), value)).toArray();
    int[] pixels = new int[cells.length];
    for (int k = 0; k < cells.length; k++) {
      if (cells[k] >= 0) {
        boolean edge =
            style.edges()
                && ((k % width > 0 && cells[k - 1] != cells[k])
                    || (k >= width && cells[k - width] != cells[k]));
        pixels[k] = edge ? Argb.shaded(colours[cells[k]], 0.7) : colours[cells[k]];
      }
    }
    return pixels;
  }

  /** The cell that holds a point, or -1. */
  static int cellAt(CellSection section, double distance, double elevation) {
    for (int cell = 0; cell < section.cells().length; cell++) {
      DoubleSummaryStatistics heights = heights(section, section.cells()[cell], distance);
      if (elevation >= heights.getMin() && elevation <= heights.getMax()) {
        return cell;
      }
    }
    return -1;
  }

  private static int[] cellsOfPixels(CellSection section, UprightPlane plane, Plot plot) {
    int width = plot.width();
    int[] cells = new int[width * plot.height()];
    Arrays.fill(cells, -1);
    double[] distances =
        IntStream.range(0, width)
            .mapToDouble(x -> plane.traverse().distanceAt(plot.u(x + 0.5)))
            .toArray();

    for (int cell = 0; cell < section.cells().length; cell++) {
      int[] nodes = section.cells()[cell];
      DoubleSummaryStatistics span =
          Arrays.stream(nodes).mapToDouble(node -> section.distance()[node]).summaryStatistics();
      double one = plot.x(plane.traverse().columnAt(span.getMin()));
      double other = plot.x(plane.traverse().columnAt(span.getMax()));
      for (int x = (int) Math.max(0, Math.min(one, other));
          x < Math.min(width, Math.max(one, other));
          x++) {
        DoubleSummaryStatistics heights = heights(section, nodes, distances[x]);
        if (heights.getCount() > 0) {
          double u = plot.u(x + 0.5);
          double top = plot.y(plane.vOf(u, plane.carrier().levelOf(heights.getMax())));
          double bottom =
              Math.min(
                  plot.height(), plot.y(plane.vOf(u, plane.carrier().levelOf(heights.getMin()))));
          for (int y = (int) Math.max(0, Math.ceil(top - 0.5 - 1e-6)); y + 0.5 <= bottom; y++) {
            cells[y * width + x] = cell;
          }
        }
      }
    }
    return cells;
  }

  /** The elevations at which a plumb line meets the sides of a cell. */
  private static DoubleSummaryStatistics heights(
      CellSection section, int[] nodes, double distance) {
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    int from = nodes[nodes.length - 1];
    for (int to : nodes) {
      double fraction =
          (distance - section.distance()[from])
              / (section.distance()[to] - section.distance()[from]);
      if (fraction >= 0 && fraction <= 1) {
        heights.accept(
            section.elevation()[from]
                + fraction * (section.elevation()[to] - section.elevation()[from]));
      }
      from = to;
    }
    return heights;
  }
}
