package org.talik.processing.surface;

import java.util.Arrays;
import java.util.List;
import org.talik.model.space.Point2;

/** Shepard's weights: exact at each place, and never beyond the range of the values. */
public final class InverseDistance {
  private InverseDistance() {}

  /** The share of each place at a position, by inverse squared distance. They sum to one. */
  public static double[] shares(List<Point2> places, Point2 position) {
    double[] weights =
        places.stream()
            .mapToDouble(place -> 1 / (1e-12 + Math.pow(place.distanceTo(position), 2)))
            .toArray();
    double sum = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }
}
