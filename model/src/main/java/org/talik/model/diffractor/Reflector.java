package org.talik.model.diffractor;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.seismic.ToolFrame;
import org.talik.model.space.Point3;

/**
 * A plane through a point.
 *
 * @param strike degrees clockwise from north
 * @param dip degrees down from level, to the right of the strike
 */
public record Reflector(String name, Point3 point, double strike, double dip) {
  public Reflector {
    if (!(dip >= 0 && dip <= 90 && Double.isFinite(strike))) {
      throw new IllegalArgumentException("The dip must be from 0 to 90 degrees.");
    }
  }

  public Vector3D alongStrike() {
    return ToolFrame.level(strike);
  }

  public Vector3D downDip() {
    return new Vector3D(
        Math.cos(Math.toRadians(dip)),
        ToolFrame.level(strike + 90),
        Math.sin(Math.toRadians(dip)),
        Vector3D.MINUS_K);
  }

  /** The unit normal that points up. */
  public Vector3D normal() {
    return downDip().crossProduct(alongStrike());
  }

  /** The distance of a point above the plane, at right angles to it. */
  public double heightOf(Point3 other) {
    return other.vector().subtract(point.vector()).dotProduct(normal());
  }
}
