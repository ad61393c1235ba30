package org.talik.model.format.linework;

import java.util.List;
import org.talik.model.project.Layer;
import org.talik.model.space.Point3;

/**
 * A line or a set of points, in project coordinates. An elevation is NaN where there is none.
 *
 * @param kind such as "well" or "horizon"
 * @param joined whether the points make a line
 */
public record Feature(Layer layer, String kind, String name, boolean joined, List<Point3> points) {
  public boolean hasElevation() {
    return points.stream().allMatch(point -> Double.isFinite(point.z()));
  }
}
