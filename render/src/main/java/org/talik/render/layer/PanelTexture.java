package org.talik.render.layer;

import java.util.stream.IntStream;
import org.talik.model.data.Quantity;
import org.talik.model.seismic.Panel;
import org.talik.model.style.ColourScale;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.cut.LineCut;
import org.talik.render.mesh.Texture;

/** Colours a panel of samples. Values are resampled before they are coloured, never after. */
final class PanelTexture {
  private static final int FINEST = 1400;

  private PanelTexture() {}

  static Texture of(
      Panel panel, Quantity quantity, ColourScale scale, double width, double height) {
    Panel fitted = fitted(panel, quantity, width, height);
    ColourMap map = ColourMaps.byName(scale.map());
    return Texture.painted(
        fitted.columns(), fitted.rows(), (column, row) -> map.argb(scale, fitted.at(column, row)));
  }

  /**
   * A value for each texel. Mipmaps blur both ways as much as the finer way needs, so texels are
   * made about square.
   *
   * @param width how wide the panel is drawn, in any unit
   * @param height how high, in the same unit
   */
  static Panel fitted(Panel panel, Quantity quantity, double width, double height) {
    double longest = Math.max(width, height);
    double sample = Math.min(width / panel.columns(), height / panel.rows());
    double texel = Math.max(longest / FINEST, Math.min(longest / 700, sample / 2));
    int columns = texels(panel.columns(), width / texel);
    int rows = texels(panel.rows(), height / texel);
    return LineCut.wraps(quantity)
        ? nearest(panel, columns, rows)
        : resampled(panel, columns, rows);
  }

  private static Panel nearest(Panel panel, int columns, int rows) {
    int[] down =
        IntStream.range(0, rows).map(row -> Tent.at(row, rows, panel.rows()).nearest()).toArray();
    float[] values = new float[columns * rows];
    for (int column = 0; column < columns; column++) {
      int across = Tent.at(column, columns, panel.columns()).nearest();
      for (int row = 0; row < rows; row++) {
        values[column * rows + row] = panel.at(across, down[row]);
      }
    }
    return new Panel(columns, rows, values);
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
}
