package org.talik.model.format.seismic;

import java.util.List;
import org.talik.model.space.Lattice;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;

/**
 * Where traces without coordinates go, in project coordinates.
 *
 * @param points One point is the first trace. More are the path of a 2D line; for a cube they are
 *     the two ends of the first inline and, if given, the far end of the last.
 * @param azimuth of the line or the inlines, in degrees clockwise from north; used with one point
 * @param traceSpacing in metres; used with one point
 * @param lineSpacing in metres between inlines, which count up to the left; used with one point
 */
public record Placement(
    List<Point2> points, double azimuth, double traceSpacing, double lineSpacing) {
  private static final double STAND_IN_SPACING = 25;

  public Placement {
    points = List.copyOf(points);
    if (points.isEmpty() || !(traceSpacing > 0 && lineSpacing > 0)) {
      throw new IllegalArgumentException("A placement needs a point and spacings above zero");
    }
    for (int i = 1; i < points.size(); i++) {
      if (!(points.get(i).distanceTo(points.get(i - 1)) > 0)) {
        throw new IllegalArgumentException("Points " + i + " and " + (i + 1) + " are the same");
      }
    }
  }

  /** Along these points; from a single one, eastward at 25 m. */
  public static Placement through(List<Point2> points) {
    return new Placement(points, 90, STAND_IN_SPACING, STAND_IN_SPACING);
  }

  MapPath path() {
    Point2 first = points.get(0);
    double angle = Math.toRadians(azimuth);
    Point2 ahead =
        new Point2(first.x() + 1000 * Math.sin(angle), first.y() + 1000 * Math.cos(angle));
    return MapPath.through(points.size() > 1 ? points : List.of(first, ahead), 0);
  }

  /** The distance between traces when there are this many. */
  double spacingOf(int count) {
    return points.size() > 1
        ? path().distance()[points.size() - 1] / Math.max(1, count - 1)
        : traceSpacing;
  }

  Lattice lattice(int inlines, int crosslines) {
    Point2 first = points.get(0);
    MapPath path = path();
    double along =
        points.size() > 1 ? path.distance()[1] / Math.max(1, crosslines - 1) : traceSpacing;
    double across = points.size() > 1 ? along : lineSpacing;
    double east = (path.x()[1] - first.x()) / path.distance()[1];
    double north = (path.y()[1] - first.y()) / path.distance()[1];
    Point2 perInline = new Point2(-north * across, east * across);
    if (points.size() > 2) {
      int steps = Math.max(1, inlines - 1);
      perInline =
          new Point2((path.x()[2] - path.x()[1]) / steps, (path.y()[2] - path.y()[1]) / steps);
    }
    Lattice lattice =
        new Lattice(
            first.x(), first.y(), perInline.x(), perInline.y(), east * along, north * along);
    if (LatticeFit.collapsed(lattice)) {
      throw new IllegalArgumentException("The three corners of a cube cannot lie on one line");
    }
    return lattice;
  }
}
