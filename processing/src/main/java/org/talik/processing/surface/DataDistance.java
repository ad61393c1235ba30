package org.talik.processing.surface;

import java.util.Arrays;
import java.util.List;
import org.talik.model.horizon.GridStations;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/** How far each node of a grid is from the nearest data, to a small fraction of a cell. */
final class DataDistance {
  private DataDistance() {}

  /** Hands each node's nearest point on to its neighbours, sweeping down the grid and back. */
  static float[] to(List<Point3> points, GridStations stations) {
    int columns = stations.grid().crosslines().count();
    float[] distance = new float[stations.count()];
    int[] nearest = new int[distance.length];
    Arrays.fill(distance, Float.POSITIVE_INFINITY);
    Offer offer =
        (station, point) -> {
          Point2 node = stations.positionOf(station);
          double east = points.get(point).x() - node.x();
          double north = points.get(point).y() - node.y();
          float found = (float) Math.sqrt(east * east + north * north);
          if (found < distance[station]) {
            distance[station] = found;
            nearest[station] = point;
          }
        };
    for (int point = 0; point < points.size(); point++) {
      offer.make(stations.nearest(points.get(point).onMap()).orElseThrow(), point);
    }
    for (int sign : new int[] {1, -1, 1, -1}) {
      for (int step = 0; step < distance.length; step++) {
        int station = sign > 0 ? step : distance.length - 1 - step;
        for (int back : new int[] {1, columns - 1, columns, columns + 1}) {
          int from = station - sign * back;
          if (from >= 0 && from < distance.length && Float.isFinite(distance[from])) {
            offer.make(station, nearest[from]);
          }
        }
      }
    }
    return distance;
  }

  private interface Offer {
    void make(int station, int point);
  }
}
