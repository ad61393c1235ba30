package org.talik.processing.tomography;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.processing.eikonal.Mesh;
import org.talik.processing.eikonal.Ray;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.TerrainGrid;

/**
 * Layers whose velocities and thicknesses change along a line, on a mesh whose rows follow them.
 *
 * <p>The model holds, at each of some evenly spaced knots, the logarithm of each velocity and then
 * of each thickness, as a multiple of that of the flat start.
 */
final class LayerStack {
  /** Rows of cells in each layer, so that rays can turn within it. */
  static final int ROWS = 4;

  private final TerrainGrid ground;
  private final int knots;
  private final FlatLayers start;
  private final double[] model;
  private final int layers;

  /** For each edge, from the ground to the base of the mesh. */
  private final double[][] levels;

  LayerStack(TerrainGrid ground, int knots, FlatLayers start, double[] model) {
    this.ground = ground;
    this.knots = knots;
    this.start = start;
    this.model = model;
    layers = start.velocities().length;
    levels = new double[ground.edges().length][layers * ROWS + 1];
    double lastLayer = Arrays.stream(start.thicknesses()).sum();
    for (int edge = 0; edge < levels.length; edge++) {
      levels[edge][0] = ground.ground()[edge];
      for (int row = 0; row < layers * ROWS; row++) {
        int layer = row / ROWS;
        double thickness = layer == layers - 1 ? lastLayer : thickness(layer, ground.edges()[edge]);
        levels[edge][row + 1] = levels[edge][row] - thickness / ROWS;
      }
    }
  }

  /** Down to the base of so many layers. */
  Mesh mesh(int kept) {
    return new Mesh(
        ground.edges(),
        Arrays.stream(levels)
            .map(all -> Arrays.copyOf(all, kept * ROWS + 1))
            .toArray(double[][]::new));
  }

  /** Of the cells of that mesh. */
  double[] slowness(int kept) {
    int rows = kept * ROWS;
    double[] slowness = new double[ground.columns() * rows];
    Arrays.setAll(slowness, cell -> 1 / velocity(cell % rows / ROWS, middle(cell / rows)));
    return slowness;
  }

  /** A ray through the mesh of the top layers, with the cell numbers of the whole mesh. */
  Ray inWholeMesh(Ray ray, int kept) {
    int rows = kept * ROWS;
    return new Ray(
        ray.distance(),
        ray.elevation(),
        Arrays.stream(ray.cells())
            .map(cell -> cell / rows * layers * ROWS + cell % rows)
            .toArray());
  }

  List<Constraints.Boundary> interfaces() {
    return IntStream.range(1, layers)
        .mapToObj(
            layer ->
                new Constraints.Boundary(
                    ground.edges(),
                    Arrays.stream(levels).mapToDouble(all -> all[layer * ROWS]).toArray()))
        .toList();
  }

  double velocity(int layer, double distance) {
    return start.velocities()[layer] * Math.exp(parameter(layer, distance));
  }

  double thickness(int layer, double distance) {
    return start.thicknesses()[layer] * Math.exp(parameter(layers + layer, distance));
  }

  /**
   * The derivatives of a ray's time by the model. By Fermat's principle they are those of the same
   * ray with its corners carried along by the mesh.
   */
  float[] derivatives(Ray ray, double[] slowness) {
    float[] row = new float[model.length];
    for (int leg = 0; leg < ray.cells().length; leg++) {
      int cell = ray.cells()[leg];
      int column = cell / (layers * ROWS);
      int layer = cell % (layers * ROWS) / ROWS;
      double length = ray.length(leg);
      if (length > 0) {
        spread(row, layer, middle(column), -length * slowness[cell]);
        double lift = slowness[cell] * (ray.elevation()[leg + 1] - ray.elevation()[leg]) / length;
        if (leg > 0) {
          carry(row, ray, leg, column, layer, -lift);
        }
        if (leg + 1 < ray.cells().length) {
          carry(row, ray, leg + 1, column, layer, lift);
        }
      }
    }
    return row;
  }

  /**
   * Adds the effect of each thickness on a corner whose rise by a metre changes the time so much.
   */
  private void carry(float[] row, Ray ray, int corner, int column, int layer, double perMetre) {
    double x = ray.distance()[corner];
    double across =
        (x - ground.edges()[column]) / (ground.edges()[column + 1] - ground.edges()[column]);
    double top = level(column, across, 0);
    for (int above = 0; above <= Math.min(layer, layers - 2); above++) {
      double base = above < layer ? level(column, across, above + 1) : ray.elevation()[corner];
      spread(row, layers + above, x, -perMetre * (top - base));
      top = base;
    }
  }

  private double level(int column, double across, int layer) {
    return (1 - across) * levels[column][layer * ROWS] + across * levels[column + 1][layer * ROWS];
  }

  private double middle(int column) {
    return (ground.edges()[column] + ground.edges()[column + 1]) / 2;
  }

  private double parameter(int which, double distance) {
    double place = amongKnots(distance);
    int first = ((int) place) * perKnot() + which;
    return (1 - place % 1) * model[first] + place % 1 * model[first + perKnot()];
  }

  private void spread(float[] row, int which, double distance, double amount) {
    double place = amongKnots(distance);
    int first = ((int) place) * perKnot() + which;
    double share = place - (int) place;
    row[first] += (float) ((1 - share) * amount);
    row[first + perKnot()] += (float) (share * amount);
  }

  private int perKnot() {
    return 2 * layers - 1;
  }

  private double amongKnots(double distance) {
    double[] edges = ground.edges();
    double share = (distance - edges[0]) / (edges[edges.length - 1] - edges[0]);
    return Math.max(0, Math.min(knots - 1 - 1e-9, share * (knots - 1)));
  }
}
