package org.talik.model.crs;

import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.util.ProjectionMath;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;

/** The American polyconic (EPSG method 9818). The one in proj4j ignores the flattening. */
final class Polyconic extends Projection {
  private static final long serialVersionUID = 1;
  private static final double NUDGE = 1e-7;

  private final double[] arcTerms;

  /** Takes its parameters from proj4j's own. */
  Polyconic(Projection parameters) {
    setEllipsoid(parameters.getEllipsoid());
    setProjectionLatitude(parameters.getProjectionLatitude());
    setProjectionLongitude(parameters.getProjectionLongitude());
    setFalseEasting(parameters.getFalseEasting());
    setFalseNorthing(parameters.getFalseNorthing());
    initialize();
    arcTerms = ProjectionMath.enfn(es);
  }

  @Override
  protected ProjCoordinate project(double longitude, double latitude, ProjCoordinate out) {
    double sine = Math.sin(latitude);
    out.x = longitude;
    out.y = arc(latitude) - arc(projectionLatitude);
    if (Math.abs(sine) > 1e-12) {
      double radius = Math.cos(latitude) / sine / Math.sqrt(1 - es * sine * sine);
      out.x = radius * Math.sin(longitude * sine);
      out.y += 2 * radius * Math.pow(Math.sin(longitude * sine / 2), 2);
    }
    return out;
  }

  /** Newton's method on the forward formulas. */
  @Override
  protected ProjCoordinate projectInverse(double x, double y, ProjCoordinate out) {
    out.x = x;
    out.y = y + projectionLatitude;
    for (int step = 0; step < 8; step++) {
      ProjCoordinate here = project(out.x, out.y, new ProjCoordinate());
      ProjCoordinate east = project(out.x + NUDGE, out.y, new ProjCoordinate());
      ProjCoordinate north = project(out.x, out.y + NUDGE, new ProjCoordinate());
      Point2 nudges =
          new Lattice(
                  here.x,
                  here.y,
                  east.x - here.x,
                  east.y - here.y,
                  north.x - here.x,
                  north.y - here.y)
              .toIndices(x, y);
      out.x += NUDGE * nudges.x();
      out.y += NUDGE * nudges.y();
    }
    return out;
  }

  private double arc(double latitude) {
    return ProjectionMath.mlfn(latitude, Math.sin(latitude), Math.cos(latitude), arcTerms);
  }
}
