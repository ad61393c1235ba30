package org.talik.model.crs;

import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;
import org.talik.model.space.Point2;

/**
 * Goes between one system's coordinates and radians east of Greenwich (x) and north (y) on its own
 * datum. A position that has no counterpart gives NaN. Not for use by two threads at once.
 */
final class Projector {
  private static final Point2 NOWHERE = new Point2(Double.NaN, Double.NaN);

  private final Projection projection;
  private final boolean geographic;
  private final double unit;

  Projector(Definition definition) {
    projection = definition.projection();
    geographic = definition.isGeographic();
    unit = definition.metresPerUnit();
  }

  Point2 toAngles(Point2 position) {
    ProjCoordinate angles =
        new ProjCoordinate(Math.toRadians(position.x()), Math.toRadians(position.y()));
    if (!geographic) {
      ProjCoordinate metres = new ProjCoordinate(position.x() * unit, position.y() * unit);
      projection.getAxisOrder().toENU(metres);
      try {
        projection.inverseProjectRadians(metres, angles);
      } catch (Proj4jException | IllegalStateException e) {
        return NOWHERE;
      }
    }
    projection.getPrimeMeridian().toGreenwich(angles);
    return Math.abs(angles.y) <= Math.PI / 2 + 1e-9 ? new Point2(angles.x, angles.y) : NOWHERE;
  }

  Point2 fromAngles(Point2 radians) {
    ProjCoordinate angles = new ProjCoordinate(radians.x(), radians.y());
    projection.getPrimeMeridian().fromGreenwich(angles);
    angles.x = Math.IEEEremainder(angles.x, 2 * Math.PI);
    if (geographic) {
      return new Point2(Math.toDegrees(angles.x), Math.toDegrees(angles.y));
    }
    try {
      ProjCoordinate metres = projection.projectRadians(angles, new ProjCoordinate());
      projection.getAxisOrder().fromENU(metres);
      return new Point2(metres.x / unit, metres.y / unit);
    } catch (Proj4jException | IllegalStateException e) {
      return NOWHERE;
    }
  }

  /** Whether the system reaches a position: beyond its range, the way back ends elsewhere. */
  boolean reaches(Point2 position) {
    if (geographic) {
      // The outer cells of a global grid may overhang a little.
      return Math.abs(position.x()) <= 361 && Math.abs(position.y()) <= 90 + 1e-6;
    }
    return fromAngles(toAngles(position)).distanceTo(position) * unit < 5;
  }
}
