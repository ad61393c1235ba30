package org.talik.render.section;

import java.util.Optional;
import org.talik.model.horizon.Carrier;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.render.workspace.Spot;

/** Ties a section's own coordinates, u and v, to the project's. */
sealed interface Plane permits UprightPlane, LevelPlane {
  /**
   * Where a point falls when it is carried square on to the section.
   *
   * @param offset how far it was carried, in metres
   */
  record Place(double u, double v, double offset) {}

  Carrier carrier();

  Point3 pointAt(double u, double v);

  Place placeOf(Point3 point);

  Spot.OnSection onSection(double u, double v);

  /** What flattening has taken off the levels at a column. */
  default double shiftAt(double u) {
    return 0;
  }

  double metresPerU();

  double metresPerV(double v);

  /** Whether a point lies on the section, and not on its neighbour. */
  boolean holds(Point3 point);

  /** Where the straight line between two points passes through, with u as x and v as y. */
  Optional<Point2> piercing(Point3 from, Point3 to);

  /** A point's place, with u as x and v as y. */
  default Point2 flat(Point3 point) {
    Place place = placeOf(point);
    return new Point2(place.u(), place.v());
  }

  default double levelFrom(Carrier other, double level) {
    return carried(level, other, carrier());
  }

  /**
   * A level of one carrier as a level of another. Two-way times from one datum tie as they are,
   * whatever velocities they are hung by, unless one is of radar and the other of sound.
   */
  static double carried(double level, Carrier from, Carrier to) {
    double ratio = from.hanging().velocity().depthAt(1) / to.hanging().velocity().depthAt(1);
    boolean timesTie =
        from.domain() == Domain.TIME
            && to.domain() == Domain.TIME
            && from.hanging().datumElevation() == to.hanging().datumElevation()
            && ratio > 0.01
            && ratio < 100;
    return timesTie || Double.isNaN(level) ? level : to.levelOf(from.elevationOf(level));
  }

  static Point3 between(Point3 from, Point3 to, double fraction) {
    return new Point3(
        from.x() + (to.x() - from.x()) * fraction,
        from.y() + (to.y() - from.y()) * fraction,
        from.z() + (to.z() - from.z()) * fraction);
  }
}
