package org.talik.render.section;

import org.talik.model.horizon.Carrier;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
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

  /**
   * A level of another carrier as one of this. Two-way times from one datum tie as they are,
   * whatever velocities they are hung by, unless one is of radar and the other of sound.
   */
  default double levelFrom(Carrier other, double level) {
    Hanging own = carrier().hanging();
    boolean timesTie =
        other.domain() == Domain.TIME
            && carrier().domain() == Domain.TIME
            && other.hanging().datumElevation() == own.datumElevation()
            && Math.abs(
                    Math.log10(other.hanging().velocity().depthAt(1) / own.velocity().depthAt(1)))
                < 2;
    return timesTie || Double.isNaN(level) ? level : carrier().levelOf(other.elevationOf(level));
  }
}
