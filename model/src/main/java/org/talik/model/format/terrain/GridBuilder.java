package org.talik.model.format.terrain;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.talik.model.data.Surface;
import org.talik.model.file.BadFileException;

/** Collects heights. Cells that are never given stay empty. */
final class GridBuilder {
  /** Values that mark empty cells so widely that files often leave them undeclared. */
  private static final double[] MARKERS = {-9999, -32767, -32768, -99999, -999999, 32767, 65535};

  private final Raster raster;
  private final float[] heights;
  private final SortedSet<Double> markersFound = new TreeSet<>();
  private boolean anyHeight;

  GridBuilder(Raster raster) {
    this.raster = raster;
    heights = new float[Math.toIntExact(raster.cells())];
    Arrays.fill(heights, Float.NaN);
  }

  void set(int column, int row, double height) {
    if (!Double.isFinite(height)) {
      return;
    }
    if (Math.abs(height) >= 9999 && isMarker(height)) {
      markersFound.add(Math.abs(height) > 1e9 ? Math.copySign(Float.MAX_VALUE, height) : height);
    } else {
      heights[row * raster.columns() + column] = (float) height;
      anyHeight = true;
    }
  }

  Surface build(Path file) throws BadFileException {
    if (!anyHeight) {
      throw new BadFileException(file, "every cell of the grid is empty");
    }
    return new Surface(raster.columns(), raster.rows(), raster.lattice(), heights);
  }

  List<String> notes() {
    return markersFound.stream()
        .map(
            marker ->
                "Cells of "
                    + (Math.abs(marker) > 1e9
                        ? "impossible size"
                        : String.valueOf(marker.longValue()))
                    + " are taken as empty, although the file does not say so.")
        .distinct()
        .toList();
  }

  static boolean isMarker(double height) {
    for (double marker : MARKERS) {
      if (height == marker) {
        return true;
      }
    }
    return Math.abs(height) > 1e9;
  }
}
