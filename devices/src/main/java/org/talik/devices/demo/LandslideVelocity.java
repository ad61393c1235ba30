package org.talik.devices.demo;

import java.util.Arrays;
import java.util.List;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.space.MapPath;
import org.talik.model.space.Sampling;

/**
 * A velocity section along the seismic line, sampled from the earth model and not inverted.
 * Slowness is averaged over a window that widens with depth, as a tomogram would blur it.
 */
final class LandslideVelocity {
  private static final int LAYERS = 28;
  private static final double CELL_WIDTH = 16;
  private static final double CELL_HEIGHT = 8;
  private static final double WEATHERED_VELOCITY = 900;
  private static final double WEATHERED_DEPTH = 6;

  /** Half the longest offset of 192 channels at 4 m. */
  private static final double HALF_SPREAD = 384;

  private static final double RAY_DEPTH = 190;

  private final LandslideEarth earth;
  private final double start;
  private final EarthColumn[] columns;

  LandslideVelocity(LandslideEarth earth) {
    this.earth = earth;
    Sampling line = earth.figures().seismic().distances();
    start = line.first();
    columns = new EarthColumn[(int) Math.round((line.last() - start) / CELL_WIDTH)];
    Arrays.setAll(columns, i -> earth.columnAt(start + (i + 0.5) * CELL_WIDTH, 0));
  }

  CellSection section() {
    int across = columns.length + 1;
    double[] distance = new double[(LAYERS + 1) * across];
    double[] elevation = new double[distance.length];
    for (int node = 0; node < distance.length; node++) {
      distance[node] = start + (node % across) * CELL_WIDTH;
      elevation[node] =
          node < across
              ? earth.ground().elevationAt(distance[node], 0)
              : elevation[node - across] - CELL_HEIGHT;
    }
    int[][] cells = new int[LAYERS * columns.length][];
    double[] velocity = new double[cells.length];
    double[] confidence = new double[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      int layer = cell / columns.length;
      int column = cell % columns.length;
      int node = layer * across + column;
      cells[cell] = new int[] {node, node + across, node + across + 1, node + 1};
      velocity[cell] = blurred(column, (layer + 0.5) * CELL_HEIGHT);
      confidence[cell] = confidence(column, (layer + 0.5) * CELL_HEIGHT);
    }
    LandslideFigures figures = earth.figures();
    return new CellSection(
        MapPath.through(
            List.of(figures.onMap(start, 0), figures.onMap(distance[across - 1], 0)), start),
        distance,
        elevation,
        cells,
        List.of(
            new CellProperty(Quantity.VELOCITY, velocity),
            new CellProperty(Quantity.CONFIDENCE, confidence)));
  }

  private double blurred(int column, double depth) {
    double vertical = 2 + 0.08 * depth;
    double lateral = 0.7 + depth / 60;
    int reach = (int) Math.ceil(2 * lateral);
    double slowness = 0;
    double weights = 0;
    for (int i = Math.max(0, column - reach);
        i <= Math.min(columns.length - 1, column + reach);
        i++) {
      for (int k = -6; k <= 6; k++) {
        double weight = Math.exp(-0.5 * Math.pow((i - column) / lateral, 2) - k * k / 18.0);
        slowness +=
            weight / columns[i].at(columns[i].ground() - depth + k * vertical / 3).velocity();
        weights += weight;
      }
    }
    double weathered = Math.exp(-depth / WEATHERED_DEPTH);
    double patches = earth.noise().rough(51, column * CELL_WIDTH / 220, depth / 50);
    return (1 + 0.025 * patches)
        / ((1 - weathered) * slowness / weights + weathered / WEATHERED_VELOCITY);
  }

  /** Rays dive less deep towards the ends of the line. */
  private double confidence(int column, double depth) {
    double fromEnd = CELL_WIDTH * Math.min(column + 0.5, columns.length - column - 0.5);
    double reached =
        RAY_DEPTH
            * Math.sqrt(Math.min(1, fromEnd / HALF_SPREAD))
            * (1 + 0.1 * earth.noise().rough(52, column * CELL_WIDTH / 500, 0.5));
    return 1 / (1 + Math.pow(depth / (0.87 * reached), 6));
  }
}
