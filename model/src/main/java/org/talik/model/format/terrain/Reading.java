package org.talik.model.format.terrain;

import java.util.List;
import java.util.Locale;
import org.talik.model.crs.StatedFrame;
import org.talik.model.data.Dataset;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;

/**
 * A point cloud, surface or picture as read, still in its file's own coordinates and units.
 *
 * @param format such as "LAZ 1.4, point format 6"
 * @param size such as "401 by 401 cells"
 * @param notes what was left out or assumed, to be kept with the layer
 */
record Reading(
    Dataset data,
    Located located,
    StatedFrame stated,
    String format,
    String size,
    List<String> notes,
    List<String> warnings) {
  /** Where the coordinates came from. With none, one unit is one pixel. */
  enum Located {
    BY_FILE,
    /** By the file, which says that they are degrees but not on what datum. */
    IN_DEGREES,
    BY_COMPANION,
    NOWHERE
  }

  /** The box around the points, or around the outer edges of the cells. */
  Extent bounds() {
    return Raster.of(data).map(Raster::bounds).orElseGet(() -> data.extent(Hanging.DEFAULT));
  }

  /** In metres, such data would have cells under 0.5 mm or be far taller than it is wide. */
  boolean looksLikeDegrees() {
    if (located == Located.NOWHERE
        || stated.frame().crs() != null
        || stated.frame().horizontalUnit() != null) {
      return false;
    }
    Extent box = data.extent(Hanging.DEFAULT);
    boolean tall = box.mapDiagonal() > 0 && box.maxZ() - box.minZ() > 10 * box.mapDiagonal();
    boolean fine = Raster.of(data).filter(raster -> raster.lattice().stepI() < 5e-4).isPresent();
    return (tall || fine || located == Located.IN_DEGREES)
        && Math.max(-box.minX(), box.maxX()) <= 360
        && Math.max(-box.minY(), box.maxY()) <= 90;
  }

  static String count(long count) {
    return String.format(Locale.ROOT, count < 10_000 ? "%d" : "%,d", count).replace(',', ' ');
  }
}
