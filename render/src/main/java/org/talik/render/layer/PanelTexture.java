package org.talik.render.layer;

import org.talik.model.seismic.Panel;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.mesh.Texture;

/** Colours a panel of samples. Values are resampled before they are coloured, never after. */
final class PanelTexture {
  private static final int FINEST = 1400;

  private PanelTexture() {}

  /**
   * Mipmaps blur both ways as much as the finer way needs, so texels are made about square.
   *
   * @param width how wide the panel is drawn, in any unit
   * @param height how high, in the same unit
   */
  static Texture of(Panel panel, ColourScale scale, double width, double height) {
    double longest = Math.max(width, height);
    double sample = Math.min(width / panel.columns(), height / panel.rows());
    double texel = Math.max(longest / FINEST, Math.min(longest / 700, sample / 2));
    int columns = texels(panel.columns(), width / texel);
    int rows = texels(panel.rows(), height / texel);
    Panel resampled = resampled(panel, columns, rows);
    ColourMap map = ColourMaps.byName(scale.map());
    return Texture.painted(
        columns, rows, (column, row) -> map.argb(scale, resampled.at(column, row)));
  }

  /** A whole number of texels per sample, so that every sample is drawn with its own value. */
  private static int texels(int samples, double wanted) {
    long perSample = Math.max(1, Math.round(wanted / samples));
    return (int) Math.min(Texture.LARGEST, (samples - 1) * perSample + 1);
  }

  /** The same span of samples, first to last, at another size. */
  static Panel resampled(Panel panel, int columns, int rows) {
    Panel tall = panel;
    if (rows != panel.rows()) {
      tall = new Panel(panel.columns(), rows, new float[panel.columns() * rows]);
      for (int row = 0; row < rows; row++) {
        Tent tent = Tent.at(row, rows, panel.rows());
        for (int column = 0; column < panel.columns(); column++) {
          tall.values()[column * rows + row] = tent.mean(panel.values(), column * panel.rows(), 1);
        }
      }
    }
    if (columns == panel.columns()) {
      return tall;
    }
    float[] values = new float[columns * rows];
    for (int column = 0; column < columns; column++) {
      Tent tent = Tent.at(column, columns, panel.columns());
      for (int row = 0; row < rows; row++) {
        values[column * rows + row] = tent.mean(tall.values(), row, rows);
      }
    }
    return new Panel(columns, rows, values);
  }

  /** Triangular weights: linear interpolation when enlarging, and a low-pass when reducing. */
  private record Tent(int first, float[] weights, int nearest, boolean enlarging) {
    static Tent at(int index, int count, int samples) {
      double step = (samples - 1.0) / Math.max(1, count - 1);
      double centre = index * step;
      double reach = Math.max(1, step);
      int first = Math.max(0, (int) Math.floor(centre - reach) + 1);
      int last = Math.min(samples - 1, (int) Math.ceil(centre + reach) - 1);
      float[] weights = new float[last - first + 1];
      for (int k = 0; k < weights.length; k++) {
        weights[k] = (float) (1 - Math.abs(first + k - centre) / reach);
      }
      return new Tent(first, weights, (int) Math.round(centre), step < 1);
    }

    float mean(float[] values, int start, int stride) {
      if (enlarging && Float.isNaN(values[start + nearest * stride])) {
        return Float.NaN;
      }
      float sum = 0;
      float total = 0;
      for (int k = 0; k < weights.length; k++) {
        float value = values[start + (first + k) * stride];
        if (!Float.isNaN(value)) {
          sum += weights[k] * value;
          total += weights[k];
        }
      }
      return sum / total;
    }
  }
}
