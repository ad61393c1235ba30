package org.talik.render.section;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.talik.model.data.CellSection;
import org.talik.model.section.CellLookup;
import org.talik.model.style.CellStyle;
import org.talik.render.colour.Argb;
import org.talik.render.layer.CellColours;

/** Paints a section of cells, each in one flat colour. Pixels are ARGB, row after row. */
final class CellRaster {
  /** The fractional row at which an elevation lies in a column of pixels. */
  interface Heights {
    double at(int x, double elevation);
  }

  private CellRaster() {}

  static int[] paint(CellSection section, CellStyle style, UprightPlane plane, Plot plot) {
    return paint(
        new CellLookup(section),
        new CellColours(section, style),
        style.edges(),
        IntStream.range(0, plot.width())
            .mapToDouble(x -> plane.traverse().distanceAt(plot.u(x + 0.5)))
            .toArray(),
        plot.height(),
        (x, elevation) -> plot.y(plane.vOf(plot.u(x + 0.5), plane.carrier().levelOf(elevation))));
  }

  /** Takes the distance along the section of each column of pixels, NaN where it has none. */
  static int[] paint(
      CellLookup lookup,
      CellColours colours,
      boolean edges,
      double[] distances,
      int height,
      Heights rows) {
    int width = distances.length;
    int[] cells = new int[width * height];
    int[] pixels = new int[cells.length];
    Arrays.fill(cells, -1);
    for (int x = 0; x < width; x++) {
      for (CellLookup.Span span : lookup.spansAt(distances[x])) {
        int colour = colours.argb(span.cell());
        double bottom = Math.min(height, rows.at(x, span.bottom()));
        for (int y = (int) Math.max(0, Math.ceil(rows.at(x, span.top()) - 0.5 - 1e-6));
            y + 0.5 <= bottom;
            y++) {
          cells[y * width + x] = span.cell();
          pixels[y * width + x] = colour;
        }
      }
    }
    for (int k = 0; edges && k < cells.length; k++) {
      if ((k % width > 0 && cells[k - 1] != cells[k])
          || (k >= width && cells[k - width] != cells[k])) {
        pixels[k] = Argb.shaded(pixels[k], 0.7);
      }
    }
    return pixels;
  }
}
