package org.talik.render.cut;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.talik.model.horizon.GridStations;
import org.talik.model.space.Point2;

/** The four bins around a map position and their weights. Those that weigh nothing are left out. */
record Bilinear(int[] stations, double[] weights, int nearest) {
  private static final double ON_A_LINE = 1e-4;

  /** Empty more than half a bin off the grid. */
  static Optional<Bilinear> at(GridStations bins, Point2 position) {
    OptionalInt nearest = bins.nearest(position);
    if (nearest.isEmpty()) {
      return Optional.empty();
    }
    Point2 index = bins.grid().lattice().toIndices(position.x(), position.y());
    double i = held(index.x(), bins.grid().inlines().count());
    double j = held(index.y(), bins.grid().crosslines().count());
    int[] stations = new int[4];
    double[] weights = new double[4];
    int count = 0;
    for (int inline = (int) i; inline <= Math.ceil(i); inline++) {
      for (int crossline = (int) j; crossline <= Math.ceil(j); crossline++) {
        stations[count] = bins.stationAt(inline, crossline);
        weights[count++] = (1 - Math.abs(i - inline)) * (1 - Math.abs(j - crossline));
      }
    }
    return Optional.of(
        new Bilinear(
            Arrays.copyOf(stations, count), Arrays.copyOf(weights, count), nearest.getAsInt()));
  }

  private static double held(double index, int count) {
    return Math.max(
        0,
        Math.min(
            count - 1, Math.abs(index - Math.rint(index)) < ON_A_LINE ? Math.rint(index) : index));
  }

  /** The weighted mean of the corners that have a value; NaN if the nearest has none. */
  double mean(IntToDoubleFunction valueOfCorner) {
    double sum = 0;
    double total = 0;
    for (int corner = 0; corner < stations.length; corner++) {
      double value = valueOfCorner.applyAsDouble(corner);
      if (!Double.isNaN(value)) {
        sum += weights[corner] * value;
        total += weights[corner];
      } else if (stations[corner] == nearest) {
        return Double.NaN;
      }
    }
    return sum / total;
  }
}
