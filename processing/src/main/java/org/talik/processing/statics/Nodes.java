package org.talik.processing.statics;

import java.util.LinkedHashMap;
import java.util.Map;
import org.talik.model.space.Point2;

/** A square lattice over the map that carries a smooth field. Nodes are named by their indices. */
record Nodes(Point2 origin, double cell) {
  /** The nodes around a place, with their bilinear weights. */
  Map<Point2, Double> around(Point2 place) {
    double i = (place.x() - origin.x()) / cell;
    double j = (place.y() - origin.y()) / cell;
    Map<Point2, Double> corners = new LinkedHashMap<>();
    for (int corner = 0; corner < 4; corner++) {
      Point2 node = new Point2(Math.floor(i) + corner % 2, Math.floor(j) + (corner < 2 ? 0 : 1));
      double weight = (1 - Math.abs(i - node.x())) * (1 - Math.abs(j - node.y()));
      if (weight > 1e-9) {
        corners.put(node, weight);
      }
    }
    return corners;
  }
}
