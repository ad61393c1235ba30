package org.talik.render.camera;

import javafx.geometry.Point3D;
import org.talik.model.space.Point3;

/**
 * A line of sight in project coordinates, without exaggeration. The step is not a unit vector: one
 * step goes one metre deeper into the exaggerated view.
 */
public record Ray(Point3 start, Point3D step) {
  public Point3 at(double steps) {
    return new Point3(
        start.x() + steps * step.getX(),
        start.y() + steps * step.getY(),
        start.z() + steps * step.getZ());
  }
}
