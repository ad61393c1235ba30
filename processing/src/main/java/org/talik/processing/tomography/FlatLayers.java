package org.talik.processing.tomography;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Level layers, as a start for layers that are not.
 *
 * @param thicknesses of all but the last, in m
 */
record FlatLayers(double[] velocities, double[] thicknesses) {
  private static final int STARTS = 8;
  private static final int TRIALS = 700;
  private static final double LEAST_STEP = 1.6;

  /** The layers that fit arrivals best, by a seeded random search from several starts. */
  static FlatLayers fitting(Picks picks, int layers) {
    List<Arrival> sample = Picks.sample(picks.arrivals(), 400);
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, STARTS)
        .mapToObj(
            start -> guess(picks, layers, random).improved(sample, picks.longestOffset(), random))
        .min(Comparator.comparingDouble(fit -> fit.misfit(sample)))
        .orElseThrow();
  }

  private static FlatLayers guess(Picks picks, int layers, SplittableRandom random) {
    double slow = picks.speedAt(0.03);
    double fast = 1.5 * picks.speedAt(0.9);
    double[] velocities = new double[layers];
    Arrays.setAll(velocities, layer -> slow * Math.pow(fast / slow, layer / (layers - 1.0)));
    double[] thicknesses = new double[layers - 1];
    Arrays.setAll(
        thicknesses, layer -> picks.longestOffset() * random.nextDouble(0.03, 0.2) / layers);
    return new FlatLayers(velocities, thicknesses);
  }

  private FlatLayers improved(List<Arrival> sample, double longest, SplittableRandom random) {
    FlatLayers best = this;
    double least = misfit(sample);
    for (int trial = 0; trial < TRIALS; trial++) {
      double size = 0.4 * Math.pow(0.03, trial / (double) TRIALS);
      DoubleUnaryOperator shaken =
          value -> random.nextBoolean() ? value : value * Math.exp(size * random.nextGaussian());
      FlatLayers next =
          new FlatLayers(
              Arrays.stream(best.velocities).map(shaken).sorted().toArray(),
              Arrays.stream(best.thicknesses)
                  .map(shaken)
                  .map(thickness -> Math.max(0.005 * longest, thickness))
                  .toArray());
      double misfit = next.misfit(sample);
      if (misfit < least) {
        least = misfit;
        best = next;
      }
    }
    return best;
  }

  private double misfit(List<Arrival> sample) {
    double sum = 0;
    for (Arrival pick : sample) {
      double time =
          pick.reflector() == 0
              ? firstArrival(pick.offset())
              : reflection(pick.offset(), pick.reflector());
      sum += Math.abs(time - pick.time()) / pick.error();
    }
    // First arrivals barely see a small step in velocity, so a layer spent on one is wasted.
    if (sample.stream().allMatch(pick -> pick.reflector() == 0)) {
      for (int layer = 1; layer < velocities.length; layer++) {
        sum *= 1 + Math.max(0, LEAST_STEP - velocities[layer] / velocities[layer - 1]);
      }
    }
    return sum;
  }

  private double firstArrival(double offset) {
    double least = Double.POSITIVE_INFINITY;
    for (int layer = 0; layer < velocities.length; layer++) {
      double along = 1 / velocities[layer];
      double time = offset * along;
      for (int above = 0; above < layer; above++) {
        double slowness = 1 / velocities[above];
        time += 2 * thicknesses[above] * Math.sqrt(slowness * slowness - along * along);
      }
      least = Math.min(least, time);
    }
    return least;
  }

  /** On the hyperbola of the RMS velocity, which is near enough for a start. */
  private double reflection(double offset, int reflector) {
    double upright = 0;
    double weighted = 0;
    for (int layer = 0; layer < reflector; layer++) {
      upright += 2 * thicknesses[layer] / velocities[layer];
      weighted += 2 * thicknesses[layer] * velocities[layer];
    }
    return Math.sqrt(upright * upright + offset * offset * upright / weighted);
  }
}
