package org.talik.processing.statics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/**
 * The ground, smoothed with a Gaussian. It is computed on a lattice, and is bilinear between nodes.
 */
final class FloatingDatum {
  private final List<Point3> stations;
  private final double width;
  private final Map<Point2, Double> nodes = new HashMap<>();

  FloatingDatum(List<Point3> stations, double width) {
    this.stations = stations;
    this.width = width;
  }

  double at(Point2 place) {
    double cell = width / 2;
    double i = Math.floor(place.x() / cell);
    double j = Math.floor(place.y() / cell);
    double sum = 0;
    for (int corner = 0; corner < 4; corner++) {
      Point2 node = new Point2((i + corner % 2) * cell, (j + (corner < 2 ? 0 : 1)) * cell);
      sum +=
          (1 - Math.abs(place.x() - node.x()) / cell)
              * (1 - Math.abs(place.y() - node.y()) / cell)
              * nodes.computeIfAbsent(node, this::smoothed);
    }
    return sum;
  }

  private double smoothed(Point2 node) {
    double[] squares =
        stations.stream()
            .mapToDouble(station -> Math.pow(station.onMap().distanceTo(node) / width, 2))
            .toArray();
    double nearest = Arrays.stream(squares).min().orElseThrow();
    double sum = 0;
    double total = 0;
    for (int k = 0; k < squares.length; k++) {
      double weight = Math.exp((nearest - squares[k]) / 2);
      sum += weight * stations.get(k).z();
      total += weight;
    }
    return sum / total;
  }
}
