package org.talik.processing.eikonal;

import java.util.Arrays;

/**
 * A path of straight legs.
 *
 * @param cells the cell of each leg; there is one fewer than there are points
 */
public record Ray(double[] distance, double[] elevation, int[] cells) {
  public double length(int leg) {
    return Mesh.length(distance[leg + 1] - distance[leg], elevation[leg + 1] - elevation[leg]);
  }

  /** The time along it in s, for each cell's slowness in s/m. */
  public double time(double[] slowness) {
    double time = 0;
    for (int leg = 0; leg < cells.length; leg++) {
      time += length(leg) * slowness[cells[leg]];
    }
    return time;
  }

  /** This ray backwards, and then another that starts at the same point. */
  Ray reversedThen(Ray other) {
    int legs = cells.length;
    double[] x = new double[legs + other.distance.length];
    double[] z = new double[x.length];
    int[] crossed = new int[x.length - 1];
    Arrays.setAll(x, i -> i < legs ? distance[legs - i] : other.distance[i - legs]);
    Arrays.setAll(z, i -> i < legs ? elevation[legs - i] : other.elevation[i - legs]);
    Arrays.setAll(crossed, i -> i < legs ? cells[legs - 1 - i] : other.cells[i - legs]);
    return new Ray(x, z, crossed);
  }
}
