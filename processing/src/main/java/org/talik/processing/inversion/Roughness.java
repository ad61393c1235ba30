package org.talik.processing.inversion;

import java.util.Arrays;
import java.util.List;

/**
 * The integral of a model's squared gradient, as weighted differences between neighbouring cells.
 * It does not depend on the size of the cells or of the survey.
 */
record Roughness(int[] from, int[] to, double[] weights) {
  /** What is left of the smoothing across a boundary. */
  private static final double ACROSS_BOUNDARY = 1e-3;

  static Roughness of(
      TerrainGrid grid, double verticalRatio, List<Constraints.Boundary> boundaries) {
    int links = 2 * grid.cellCount() - grid.rows() - grid.columns();
    Roughness roughness = new Roughness(new int[links], new int[links], new double[links]);
    int link = 0;
    for (int cell = 0; cell < grid.cellCount(); cell++) {
      if ((cell + 1) % grid.rows() != 0) {
        double apart = grid.depthOf(cell + 1) - grid.depthOf(cell);
        roughness.set(
            link++, cell, cell + 1, verticalRatio * verticalRatio * grid.widthOf(cell) / apart);
      }
      int beside = cell + grid.rows();
      if (beside < grid.cellCount()) {
        double apart = grid.distanceOf(beside) - grid.distanceOf(cell);
        roughness.set(link++, cell, beside, grid.heightOf(cell) / apart);
      }
    }
    for (Constraints.Boundary boundary : boundaries) {
      int[] side = new int[grid.cellCount()];
      Arrays.setAll(side, cell -> boundary.side(grid.distanceOf(cell), grid.elevationOf(cell)));
      for (int i = 0; i < links; i++) {
        roughness.weights[i] *=
            side[roughness.from[i]] * side[roughness.to[i]] < 0 ? ACROSS_BOUNDARY : 1;
      }
    }
    return roughness;
  }

  private void set(int link, int one, int other, double weight) {
    from[link] = one;
    to[link] = other;
    weights[link] = weight;
  }

  double of(double[] model) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * Math.pow(model[to[i]] - model[from[i]], 2);
    }
    return sum;
  }

  /** Adds {@code factor} times half the gradient of the roughness at a model. */
  void addPull(double[] sum, double factor, double[] model) {
    for (int i = 0; i < weights.length; i++) {
      double pull = factor * weights[i] * (model[to[i]] - model[from[i]]);
      sum[to[i]] += pull;
      sum[from[i]] -= pull;
    }
  }

  /** Reweighted so that near this model it counts sizes, not squares, and has the same value. */
  Roughness robustAt(double[] model) {
    double[] steps = new double[weights.length];
    Arrays.setAll(steps, i -> Math.abs(model[to[i]] - model[from[i]]));
    double floor = 0.3 * Arrays.stream(steps).average().orElse(0);
    if (floor < 1e-9) {
      return this;
    }
    double[] changed = new double[weights.length];
    Arrays.setAll(changed, i -> weights[i] / Math.hypot(steps[i], floor));
    double scale = of(model) / new Roughness(from, to, changed).of(model);
    return new Roughness(from, to, Arrays.stream(changed).map(weight -> weight * scale).toArray());
  }
}
