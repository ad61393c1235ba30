package org.talik.model.format.section;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.talik.model.data.CellSection;
import org.talik.model.space.Interpolation;

/** The upper outline of a section, which is taken as the ground, at every distance with a node. */
public record TopProfile(double[] distance, double[] elevation) {
  public static TopProfile of(CellSection section) {
    double[] along = section.distance();
    double[] up = section.elevation();
    double[] distance = Arrays.stream(along).sorted().distinct().toArray();
    double[] top = new double[distance.length];
    Arrays.fill(top, Double.NEGATIVE_INFINITY);
    for (int[] cell : section.cells()) {
      for (int i = 0; i < cell.length; i++) {
        int a = cell[i];
        int b = cell[(i + 1) % cell.length];
        int from = Arrays.binarySearch(distance, along[a]);
        int to = Arrays.binarySearch(distance, along[b]);
        top[from] = Math.max(top[from], up[a]);
        for (int k = Math.min(from, to) + 1; k < Math.max(from, to); k++) {
          top[k] =
              Math.max(
                  top[k],
                  up[a] + (up[b] - up[a]) * (distance[k] - along[a]) / (along[b] - along[a]));
        }
      }
    }
    // A side that is upright but for rounding would otherwise pull the ends down to the base.
    double sliver = 1e-4 * (distance[distance.length - 1] - distance[0]);
    for (int k = 1; k < top.length && distance[k] - distance[0] < sliver; k++) {
      Arrays.fill(top, 0, k + 1, Math.max(top[k], top[0]));
    }
    for (int last = top.length - 1, k = last - 1;
        k >= 0 && distance[last] - distance[k] < sliver;
        k--) {
      Arrays.fill(top, k, top.length, Math.max(top[k], top[last]));
    }
    int[] used = IntStream.range(0, top.length).filter(k -> Double.isFinite(top[k])).toArray();
    return new TopProfile(
        Arrays.stream(used).mapToDouble(k -> distance[k]).toArray(),
        Arrays.stream(used).mapToDouble(k -> top[k]).toArray());
  }

  public double start() {
    return distance[0];
  }

  public double end() {
    return distance[distance.length - 1];
  }

  public double at(double along) {
    return Interpolation.clamped(distance, elevation, along);
  }

  boolean isLevel() {
    return Centres.span(elevation) < 1e-3;
  }

  /** A level top at zero means that the heights are only depths. */
  boolean hasElevations() {
    return !isLevel() || Math.abs(elevation[0]) > 1e-3;
  }
}
