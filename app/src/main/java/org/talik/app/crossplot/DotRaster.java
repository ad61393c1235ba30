package org.talik.app.crossplot;

import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.render.colour.Argb;
import org.talik.render.ink.Raster;

/** Smooth discs gathered in one image, for clouds too large to draw dot by dot. */
final class DotRaster implements Discs {
  private final Rectangle2D area;
  private final int width;
  private final int height;
  private final int[] pixels;

  DotRaster(Rectangle2D area) {
    this.area = area;
    width = (int) Math.ceil(area.getWidth());
    height = (int) Math.ceil(area.getHeight());
    pixels = new int[width * height];
  }

  @Override
  public void draw(double x, double y, double radius, Color colour) {
    double across = x - area.getMinX() - 0.5;
    double down = y - area.getMinY() - 0.5;
    int opaque =
        Argb.of(255, 255 * colour.getRed(), 255 * colour.getGreen(), 255 * colour.getBlue());
    for (int row = (int) Math.max(0, down - radius);
        row <= Math.min(height - 1, down + radius + 1);
        row++) {
      for (int column = (int) Math.max(0, across - radius);
          column <= Math.min(width - 1, across + radius + 1);
          column++) {
        double distance =
            Math.sqrt((column - across) * (column - across) + (row - down) * (row - down));
        double cover = colour.getOpacity() * Math.min(1, radius + 0.5 - distance);
        if (cover > 0) {
          int under = pixels[row * width + column];
          double alpha = cover + (1 - cover) * Argb.alpha(under) / 255;
          int mixed = Argb.mix(under, opaque, cover / alpha);
          pixels[row * width + column] =
              Argb.of(255 * alpha, Argb.red(mixed), Argb.green(mixed), Argb.blue(mixed));
        }
      }
    }
  }

  Raster raster() {
    return new Raster(width, pixels);
  }
}
