package org.talik.render.section;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;

/** Paints traces as variable density. Values are resampled before they are coloured. */
final class DensityRaster {
  private final Columns columns;
  private final Plane plane;
  private final Interpolator interpolator;
  private final Plot plot;
  private final int stride;
  private final NavigableMap<Integer, float[]> stretched = new TreeMap<>();

  private DensityRaster(Columns columns, Plane plane, Interpolator interpolator, Plot plot) {
    this.columns = columns;
    this.plane = plane;
    this.interpolator = interpolator;
    this.plot = plot;
    stride = stride(columns, plot);
  }

  /** Above one where more traces are in sight than memory holds, and only some are read. */
  static int stride(Columns columns, Plot plot) {
    int needed =
        (int) Math.ceil(Math.min(columns.count(), plot.area().width()) / columns.mostKept());
    return needed <= 1
        ? 1
        : Math.max(1, Math.min(Integer.highestOneBit(2 * needed - 1), (int) plot.uPerPixel()));
  }

  /** ARGB, row after row. */
  static int[] paint(
      Columns columns, Plane plane, Interpolator interpolator, ColourScale scale, Plot plot) {
    DensityRaster raster = new DensityRaster(columns, plane, interpolator, plot);
    ColourMap map = ColourMaps.byName(scale.map());
    int width = plot.width();
    int[] pixels = new int[width * plot.height()];
    for (int x = 0; x < width; x++) {
      double u = plot.u(x + 0.5);
      if (u >= -0.5 && u < columns.count() - 0.5) {
        float[] values = raster.valuesAt(u);
        for (int y = 0; y < values.length; y++) {
          pixels[y * width + x] = map.argb(scale, values[y]);
        }
      }
    }
    return pixels;
  }

  private float[] valuesAt(double u) {
    double reach = Math.max(1, plot.uPerPixel());
    int first = Math.max(0, (int) Math.floor(u - reach) + 1);
    stretched.headMap(first - stride).clear();
    float[] nearest = stretched((int) Math.round(u) / stride * stride);
    if (interpolator == Interpolator.NEAREST) {
      return nearest;
    }
    float[] sums = new float[nearest.length];
    float[] totals = new float[nearest.length];
    for (int column = (first + stride - 1) / stride * stride;
        column < Math.min(columns.count(), u + reach);
        column += stride) {
      float weight = (float) (1 - Math.abs(column - u) / reach);
      float[] values = stretched(column);
      for (int y = 0; y < sums.length; y++) {
        if (!Float.isNaN(values[y])) {
          sums[y] += weight * values[y];
          totals[y] += weight;
        }
      }
    }
    for (int y = 0; y < sums.length; y++) {
      sums[y] = reach <= 1 && Float.isNaN(nearest[y]) ? Float.NaN : sums[y] / totals[y];
    }
    return sums;
  }

  /**
   * A trace with a value for each row of pixels. It is flattened before it meets its neighbours.
   */
  private float[] stretched(int column) {
    return stretched.computeIfAbsent(
        column,
        key -> {
          float[] trace = columns.trace(column);
          double first = columns.levels().indexOf(plot.v(0.5) + plane.shiftAt(column));
          double span = plot.vPerPixel() / columns.levels().step();
          float[] values = new float[plot.height()];
          for (int y = 0; y < values.length; y++) {
            values[y] = interpolator.over(trace, first + y * span, span);
          }
          return values;
        });
  }
}
