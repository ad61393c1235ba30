package org.talik.render.section;

import java.util.Optional;
import org.talik.model.horizon.Carrier;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.render.workspace.Spot;

/** An upright section, on which v is the level less any flattening. */
record UprightPlane(Carrier carrier, Traverse traverse, Flattening flattening) implements Plane {
  @Override
  public Point3 pointAt(double u, double v) {
    return traverse.positionAt(u).at(carrier.elevationOf(v + shiftAt(u)));
  }

  @Override
  public Place placeOf(Point3 point) {
    Traverse.Foot foot = traverse.footOf(point.onMap());
    return new Place(foot.u(), vOf(foot.u(), carrier.levelOf(point.z())), Math.abs(foot.offset()));
  }

  @Override
  public boolean holds(Point3 point) {
    return Math.abs(traverse.footOf(point.onMap()).offset()) <= traverse.tolerance() / 2;
  }

  @Override
  public Optional<Point2> piercing(Point3 from, Point3 to) {
    return traverse.crossing(from.onMap(), to.onMap()).stream()
        .mapToObj(fraction -> flat(Plane.between(from, to, fraction)))
        .findFirst();
  }

  double vOf(double u, double level) {
    return level - shiftAt(u);
  }

  @Override
  public Spot.OnSection onSection(double u, double v) {
    return new Spot.OnSection(
        carrier.layerId(), traverse.stations(), traverse.nearestColumn(u), v + shiftAt(u));
  }

  @Override
  public double shiftAt(double u) {
    return flattening.at(u);
  }

  @Override
  public double metresPerU() {
    return traverse.spacing();
  }

  @Override
  public double metresPerV(double v) {
    return (carrier.elevationOf(v) - carrier.elevationOf(v + 1e-3)) / 1e-3;
  }
}
