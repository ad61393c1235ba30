package org.talik.processing.tomography;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.talik.processing.eikonal.Mesh;
import org.talik.processing.inversion.TerrainGrid;

/** One model that wanders by random boxes, and takes a worse fit less often as it cools. */
final class AnnealingChain {
  /** Temperatures are in units of the logarithm of the misfit, so they suit any data. */
  private static final double HOT = 0.03;

  private static final double COLD = 0.001;

  /** The weight of the mean squared step between cells, against the logarithm of the misfit. */
  private static final double SMOOTHNESS = 4;

  private final TerrainGrid grid;
  private final Mesh mesh;
  private final Shots shots;
  private final double lowest;
  private final double highest;
  private final SplittableRandom random;
  private double[] model;
  private double energy;

  /** Starts uniform, at a random velocity between two logarithms. */
  AnnealingChain(
      TerrainGrid grid, Shots shots, double lowest, double highest, SplittableRandom random) {
    this.grid = grid;
    this.shots = shots;
    this.lowest = lowest;
    this.highest = highest;
    this.random = random;
    mesh = Mesh.of(grid);
    model = new double[grid.cellCount()];
    Arrays.fill(model, random.nextDouble(lowest, highest));
    energy = energyOf(model);
  }

  /** The logarithm of each cell's velocity. */
  double[] model() {
    return model;
  }

  /** Tries one change, at a share of the way through the cooling. */
  void step(double cooled) {
    double[] trial = changed(cooled);
    double trialEnergy = energyOf(trial);
    double temperature = HOT * Math.pow(COLD / HOT, cooled);
    if (random.nextDouble() < Math.exp((energy - trialEnergy) / temperature)) {
      model = trial;
      energy = trialEnergy;
    }
  }

  /** Adds a box, of one velocity or of one change, and smooths its edges into the model. */
  private double[] changed(double cooled) {
    // Wide boxes find the layering while it is hot; narrow ones add the detail.
    double width =
        2 * Math.pow(grid.columns(), random.nextDouble(0.5 * (1 - cooled), 1.2 - 0.5 * cooled));
    double height = Math.pow(grid.rows(), random.nextDouble());
    double column = random.nextDouble(-0.5, grid.columns() - 0.5);
    double row = grid.rows() * Math.pow(random.nextDouble(), 1.5) - 0.5;
    boolean constant = random.nextDouble() > 0.3 + 0.6 * cooled;
    double value = random.nextDouble(lowest, highest);
    double share = Math.pow(random.nextDouble(), 1 + cooled);
    double change = random.nextGaussian() * 0.3 * Math.pow(0.4, cooled);
    double[] trial = model.clone();
    for (int cell = 0; cell < trial.length; cell++) {
      int cellColumn = cell / grid.rows();
      double inside = taper(cellColumn - column, width) * taper(cell % grid.rows() - row, height);
      double moved = trial[cell] + inside * (constant ? share * (value - trial[cell]) : change);
      trial[cell] = Math.max(lowest, Math.min(highest, moved));
    }
    return trial;
  }

  /** A box of some size, smoothed by a running mean half as long. */
  private static double taper(double fromCentre, double size) {
    return Math.max(0, Math.min(1, 0.5 + (size / 2 - Math.abs(fromCentre)) / (1 + size / 2)));
  }

  /** The misfit stops counting as it falls below the errors, so that noise is not fitted. */
  private double energyOf(double[] trial) {
    double roughness = 0;
    int rows = grid.rows();
    for (int cell = 0; cell < trial.length; cell++) {
      double down = (cell + 1) % rows == 0 ? 0 : trial[cell + 1] - trial[cell];
      double across = cell + rows < trial.length ? trial[cell + rows] - trial[cell] : 0;
      // First arrivals cannot see a fall of velocity with depth, so nothing else would resist one.
      roughness += (down < 0 ? 8 : 1) * down * down + 4 * across * across;
    }
    return Math.log(Math.hypot(shots.chi2(mesh, FirstArrivalProblem.slowness(trial)), 0.7))
        + SMOOTHNESS * roughness / trial.length;
  }
}
