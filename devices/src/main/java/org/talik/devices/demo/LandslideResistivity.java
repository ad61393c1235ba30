package org.talik.devices.demo;

import java.util.Arrays;
import java.util.List;
import org.talik.devices.demo.LandslideFigures.Spread;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.space.MapPath;

/**
 * A resistivity section sampled from the earth model, not inverted. The log of resistivity is
 * averaged over a window that widens with depth, as a smooth inversion would blur it.
 */
final class LandslideResistivity {
  private static final int LAYERS = 14;
  private static final double FIRST_LAYER_IN_SPACINGS = 0.3;
  private static final double LAYER_GROWTH = 1.1;

  private final LandslideEarth earth;
  private final Spread spread;
  private final EarthColumn[] columns;

  LandslideResistivity(LandslideEarth earth, Spread spread) {
    this.earth = earth;
    this.spread = spread;
    columns = new EarthColumn[spread.electrodes() - 1];
    Arrays.setAll(columns, i -> earth.columnAt(distanceAt(i + 0.5), spread.offset()));
  }

  CellSection section() {
    int electrodes = spread.electrodes();
    double[] distance = new double[(LAYERS + 1) * electrodes];
    double[] elevation = new double[distance.length];
    for (int electrode = 0; electrode < electrodes; electrode++) {
      double ground = earth.ground().elevationAt(distanceAt(electrode), spread.offset());
      for (int level = 0; level <= LAYERS; level++) {
        distance[level * electrodes + electrode] = distanceAt(electrode);
        elevation[level * electrodes + electrode] = ground - depthAt(level);
      }
    }
    int[][] cells = new int[spread.cells()][];
    double[] values = new double[spread.cells()];
    double[] confidence = new double[spread.cells()];
    int cell = 0;
    for (int layer = 0; layer < LAYERS; layer++) {
      int lost = cellsLostAbove(layer + 1) - cellsLostAbove(layer);
      for (int column = lost / 2; column < columns.length - (lost + 1) / 2; column++) {
        int node = layer * electrodes + column;
        cells[cell] = new int[] {node, node + electrodes, node + electrodes + 1, node + 1};
        confidence[cell] = confidence(column, depthAt(layer + 0.5));
        values[cell++] = blurred(column, depthAt(layer + 0.5));
      }
    }
    MapPath path =
        MapPath.through(
            List.of(
                earth.figures().onMap(spread.start(), spread.offset()),
                earth.figures().onMap(spread.end(), spread.offset())),
            spread.start());
    return new CellSection(
        path,
        distance,
        elevation,
        cells,
        List.of(
            new CellProperty(Quantity.RESISTIVITY, values),
            new CellProperty(Quantity.CONFIDENCE, confidence)));
  }

  /** The outline narrows evenly with depth, by as much as leaves the published number of cells. */
  private int cellsLostAbove(int layer) {
    return (LAYERS * columns.length - spread.cells())
        * layer
        * (layer - 1)
        / (LAYERS * (LAYERS - 1));
  }

  private double distanceAt(double electrode) {
    return spread.start() + electrode * spread.spacing();
  }

  private double depthAt(double level) {
    return FIRST_LAYER_IN_SPACINGS
        * spread.spacing()
        * (Math.pow(LAYER_GROWTH, level) - 1)
        / (LAYER_GROWTH - 1);
  }

  private double blurred(int column, double depth) {
    double vertical = 0.12 * spread.spacing() + 0.07 * depth;
    double lateral = 0.6 + 0.3 * depth / spread.spacing();
    int reach = (int) Math.ceil(2 * lateral);
    double sum = 0;
    double weights = 0;
    for (int i = Math.max(0, column - reach);
        i <= Math.min(columns.length - 1, column + reach);
        i++) {
      double sideways = Math.exp(-0.5 * Math.pow((i - column) / lateral, 2));
      for (int k = -12; k <= 12; k++) {
        double weight = sideways * Math.exp(-k * k / 72.0);
        double elevation = columns[i].ground() - depth + k * vertical / 6;
        sum += weight * Math.log(columns[i].at(elevation).rock().resistivity());
        weights += weight;
      }
    }
    double distance = distanceAt(column + 0.5);
    double patches = earth.noise().rough(50, distance / 170, depth / 45 + spread.offset() / 500);
    // Cracks let the top of the slide drain, so it reads higher and more unevenly.
    double drained = Math.exp(-depth / 16) * (0.35 + 0.9 * columns[column].disturbance());
    return Math.exp(sum / weights + 0.16 * patches + drained * (1 + 0.8 * patches));
  }

  /** Only short arrays fit near the ends of a spread, and they see less deep. */
  private double confidence(int column, double depth) {
    double fromEnd = spread.spacing() * Math.min(column + 1, columns.length - column);
    double seen = Math.min(0.8 * depthAt(LAYERS), 0.35 * fromEnd);
    return 1 / (1 + Math.pow(depth / seen, 6));
  }
}
