package org.talik.app.replay;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.space.Sampling;
import org.talik.render.ink.Raster;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** Values on a grid as the content of a plot. */
final class CellMap {
  private CellMap() {}

  /** The value of each cell is asked for by its index, row after row upward; NaN stays blank. */
  static Plot plot(
      Sampling columns,
      Sampling rows,
      double azimuth,
      String origin,
      ColourBar bar,
      IntToDoubleFunction value) {
    int[] pixels = new int[columns.count() * rows.count()];
    for (int cell = 0; cell < pixels.length; cell++) {
      double own = value.applyAsDouble(cell);
      if (!Double.isNaN(own)) {
        Color colour = bar.colourOf(own);
        pixels[
                (rows.count() - 1 - cell / columns.count()) * columns.count()
                    + cell % columns.count()] =
            0xff000000
                | (int) (255 * colour.getRed()) << 16
                | (int) (255 * colour.getGreen()) << 8
                | (int) (255 * colour.getBlue());
      }
    }
    Raster raster = new Raster(columns.count(), pixels);
    Scale x = edges(towards(azimuth, origin), columns);
    Scale y = edges(towards(azimuth + 270, origin), rows);
    return Plot.of(
            x,
            y,
            (ink, frame, theme) -> {
              Point2D corner = frame.pixel(x.start(), y.end());
              Point2D size = frame.pixel(x.end(), y.start()).subtract(corner);
              ink.image(
                  raster, new Rectangle2D(corner.getX(), corner.getY(), size.getX(), size.getY()));
            })
        .withBar(bar)
        .atTrueScale();
  }

  /** The label of an axis that runs along an azimuth. */
  static String towards(double azimuth, String origin) {
    int degrees = Math.floorMod(Math.round(azimuth), 360);
    return (degrees % 90 == 0
            ? List.of("North", "East", "South", "West").get(degrees / 90)
            : "Towards " + degrees + "°")
        + " from "
        + origin
        + " (m)";
  }

  static Scale edges(String label, Sampling cells) {
    return Scale.linear(label, cells.valueAt(-0.5), cells.valueAt(cells.count() - 0.5));
  }
}
