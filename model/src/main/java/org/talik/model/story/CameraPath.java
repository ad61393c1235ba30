package org.talik.model.story;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Point3;

/**
 * The way between two viewpoints. It draws back to cross a long distance, along the path of van
 * Wijk and Nuij (2003), "Smooth and efficient zooming and panning", and turns the shorter way.
 */
final class CameraPath {
  /** How readily the camera draws back, their rho squared. */
  private static final double LIFT = 2;

  private final Viewpoint from;
  private final Viewpoint to;
  private final double gap;
  private final double turn;
  private final double first;
  private final double last;

  CameraPath(Viewpoint from, Viewpoint to) {
    this.from = from;
    this.to = to;
    double apart = from.target().distanceTo(to.target());
    gap = apart > 1e-4 * Math.max(from.distance(), to.distance()) ? apart : 0;
    turn = Math.IEEEremainder(to.azimuth() - from.azimuth(), 360);
    double growth = to.distance() * to.distance() - from.distance() * from.distance();
    double reach = LIFT * gap;
    first =
        gap == 0 ? 0 : -FastMath.asinh((growth + reach * reach) / (2 * from.distance() * reach));
    last =
        gap == 0
            ? Math.log(to.distance() / from.distance())
            : -FastMath.asinh((growth - reach * reach) / (2 * to.distance() * reach));
  }

  /** How far it seems to the eye: 1 is a zoom by the factor e, or a quarter turn. */
  double length() {
    return Math.hypot(last - first, Math.hypot(turn, to.plunge() - from.plunge()) / 90);
  }

  Viewpoint at(double share) {
    double now = first + share * (last - first);
    double along =
        gap == 0 ? share : from.distance() * Math.sinh(now - first) / Math.cosh(now) / (LIFT * gap);
    Vector3D start = from.target().vector();
    return new Viewpoint(
        Point3.of(start.add(along, to.target().vector().subtract(start))),
        ((from.azimuth() + share * turn) % 360 + 360) % 360,
        from.plunge() + share * (to.plunge() - from.plunge()),
        from.distance() * (gap == 0 ? Math.exp(now) : Math.cosh(first) / Math.cosh(now)));
  }
}
