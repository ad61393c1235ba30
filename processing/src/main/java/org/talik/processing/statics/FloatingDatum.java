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
    return new Nodes(new Point2(0, 0), cell)
        .around(place).entrySet().stream()
            .mapToDouble(
                corner ->
                    corner.getValue()
                        * nodes.computeIfAbsent(
                            corner.getKey(),
                            node -> smoothed(new Point2(node.x() * cell, node.y() * cell))))
            .sum();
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
