package org.talik.processing.tomography;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.talik.model.data.CellProperty;
import org.talik.model.data.Quantity;
import org.talik.processing.eikonal.Ray;

/** Gathers where rays run: their length in each cell, and a sample of them to draw. */
final class RayCoverage {
  private static final int MOST_RAYS_KEPT = 1500;

  /** Views fade a cell whose confidence is below this. */
  static final double LIMIT = 0.3;

  /** So many rays give full confidence. */
  private static final double PLENTY = 100;

  private final double[] lengths;
  private final int[] hits;
  private final int[] lastArrival;
  private final int stride;
  private final Map<Integer, Ray> kept = new TreeMap<>();

  RayCoverage(int cells, int arrivals) {
    lengths = new double[cells];
    hits = new int[cells];
    lastArrival = new int[cells];
    Arrays.fill(lastArrival, -1);
    stride = 1 + (arrivals - 1) / MOST_RAYS_KEPT;
  }

  synchronized void add(int arrival, Ray ray) {
    for (int leg = 0; leg < ray.cells().length; leg++) {
      int cell = ray.cells()[leg];
      double length = ray.length(leg);
      if (length > 0) {
        lengths[cell] += length;
        hits[cell] += lastArrival[cell] == arrival ? 0 : 1;
        lastArrival[cell] = arrival;
      }
    }
    if (arrival % stride == 0) {
      kept.put(arrival, ray);
    }
  }

  /** Whether a ray enters the last of so many rows. */
  synchronized boolean reachesBase(int rows) {
    return IntStream.range(0, hits.length / rows)
        .anyMatch(column -> hits[(column + 1) * rows - 1] > 0);
  }

  synchronized List<Ray> rays() {
    return List.copyOf(kept.values());
  }

  /** Velocity, Coverage and Confidence, which is 0 without a ray and rises with their number. */
  synchronized List<CellProperty> properties(double[] slowness) {
    return List.of(
        new CellProperty(Quantity.VELOCITY, Arrays.stream(slowness).map(s -> 1 / s).toArray()),
        new CellProperty(TomographyResult.COVERAGE, lengths),
        new CellProperty(
            Quantity.CONFIDENCE,
            Arrays.stream(hits).mapToDouble(RayCoverage::confidence).toArray()));
  }

  private static double confidence(int rays) {
    return rays == 0 ? 0 : Math.min(1, LIMIT + (1 - LIMIT) * Math.log(1 + rays) / Math.log(PLENTY));
  }
}
