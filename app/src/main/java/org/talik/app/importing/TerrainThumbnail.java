package org.talik.app.importing;

import java.util.Arrays;
import java.util.function.DoubleToIntFunction;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.talik.model.data.Dataset;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;

/** A small picture of terrain data from above, with the file's own y axis upward. */
record TerrainThumbnail(int width, int height, int[] pixels) {
  /** Slow for a large cloud, so not for the JavaFX thread. */
  static TerrainThumbnail of(Dataset data, Extent bounds, int size) {
    double across = bounds.maxX() - bounds.minX();
    double up = bounds.maxY() - bounds.minY();
    double step = Math.max(1e-12, Math.max(across, up) / size);
    int width = Math.max(1, (int) Math.round(across / step));
    int height = Math.max(1, (int) Math.round(up / step));
    Lattice view =
        new Lattice(bounds.minX() + step / 2, bounds.maxY() - step / 2, step, 0, 0, -step);
    TerrainThumbnail thumbnail = new TerrainThumbnail(width, height, new int[width * height]);
    Extent box = data.extent(Hanging.DEFAULT);
    double relief = Math.max(1e-9, box.maxZ() - box.minZ());
    ColourMap map = ColourMaps.byName("terrain");
    DoubleToIntFunction tint = elevation -> map.argb((elevation - box.minZ()) / relief);
    if (data instanceof PointCloud cloud) {
      thumbnail.drawPoints(cloud, view, tint);
    }
    for (int i = 0; i < width * height; i++) {
      Point2 at = view.toMap(i % width, Math.floorDiv(i, width));
      if (data instanceof Orthophoto photo) {
        thumbnail.pixels[i] = photo.pixelAt(at.x(), at.y());
      } else if (data instanceof Surface grid) {
        double here = grid.elevationAt(at.x(), at.y());
        // Lit from the north-west, by relief rather than slope, as the units may be degrees.
        double rise = (here - grid.elevationAt(at.x() - step, at.y() + step)) / relief * size;
        double light = Double.isNaN(rise) ? 0.85 : 0.85 + 0.2 * Math.atan(rise / 5);
        thumbnail.pixels[i] = Double.isNaN(here) ? 0 : lit(tint.applyAsInt(here), light);
      }
    }
    return thumbnail;
  }

  Image image() {
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return image;
  }

  private void drawPoints(PointCloud cloud, Lattice view, DoubleToIntFunction tint) {
    int[] colours = cloud.colours();
    int dot = Math.min(5, 1 + (int) Math.sqrt(2.0 * pixels.length / cloud.size()));
    double[] tops = new double[pixels.length];
    Arrays.fill(tops, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < cloud.size(); i++) {
      Point3 point = cloud.pointAt(i);
      Point2 index = view.toIndices(point.x(), point.y());
      for (int part = 0; part < dot * dot; part++) {
        long column = Math.round(index.x()) + part % dot - dot / 2;
        long row = Math.round(index.y()) + part / dot - dot / 2;
        int at =
            (int)
                (Math.max(0, Math.min(height - 1, row)) * width
                    + Math.max(0, Math.min(width - 1, column)));
        if (point.z() > tops[at]) {
          tops[at] = point.z();
          pixels[at] = colours == null ? tint.applyAsInt(point.z()) : 0xFF000000 | colours[i];
        }
      }
    }
  }

  private static int lit(int colour, double light) {
    int result = 0xFF;
    for (int shift = 16; shift >= 0; shift -= 8) {
      result = result << 8 | (int) Math.min(255, ((colour >> shift) & 0xFF) * light);
    }
    return result;
  }
}
