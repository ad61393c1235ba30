package org.talik.render.mesh;

import javafx.geometry.Point2D;
import org.talik.model.space.Point3;

/** A corner in project coordinates, with its place (u, v) in a texture. */
public record Vertex(double x, double y, double z, double u, double v) {
  public Vertex(Point3 point, Point2D place) {
    this(point.x(), point.y(), point.z(), place.getX(), place.getY());
  }

  /** The vertex a fraction of the way to another. */
  public Vertex towards(Vertex other, double fraction) {
    return new Vertex(
        x + (other.x - x) * fraction,
        y + (other.y - y) * fraction,
        z + (other.z - z) * fraction,
        u + (other.u - u) * fraction,
        v + (other.v - v) * fraction);
  }

  public Vertex placedAt(Point2D place) {
    return new Vertex(x, y, z, place.getX(), place.getY());
  }
}
