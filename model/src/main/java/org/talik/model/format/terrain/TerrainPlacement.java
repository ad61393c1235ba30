package org.talik.model.format.terrain;

import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;

/**
 * Where a person puts terrain or a picture that has no usable position of its own.
 *
 * @param corner where its lower left corner goes, in project coordinates
 * @param metresPerUnit the ground length of one pixel, or of one unit of the file's coordinates
 * @param bearing of its upward direction, in degrees clockwise from north
 */
public record TerrainPlacement(Point2 corner, double metresPerUnit, double bearing) {
  public TerrainPlacement {
    if (!(metresPerUnit > 0)) {
      throw new IllegalArgumentException("The scale must be greater than zero.");
    }
  }

  /** The map from the file's coordinates, in which the data has these bounds, to the project's. */
  Lattice latticeFor(Extent bounds) {
    double along = metresPerUnit * Math.cos(Math.toRadians(bearing));
    double across = metresPerUnit * Math.sin(Math.toRadians(bearing));
    Point2 origin =
        new Lattice(corner.x(), corner.y(), along, -across, across, along)
            .toMap(-bounds.minX(), -bounds.minY());
    return new Lattice(origin.x(), origin.y(), along, -across, across, along);
  }
}
