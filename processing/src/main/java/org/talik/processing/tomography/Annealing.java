package org.talik.processing.tomography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.talik.model.data.CellProperty;
import org.talik.model.task.Progress;
import org.talik.processing.eikonal.Mesh;
import org.talik.processing.inversion.ForwardProblem;
import org.talik.processing.inversion.Iteration;
import org.talik.processing.inversion.TerrainGrid;

/**
 * Simulated annealing of first arrivals, which needs no starting model. Independent runs give an
 * ensemble, whose mean is the section and whose spread is its uncertainty.
 *
 * @param runs the size of the ensemble
 * @param steps the changes tried in each run
 * @param seed the same seed gives the same section
 */
record Annealing(int runs, int steps, long seed) {

  private static final int ROUNDS = 20;

  /** The coarse cells gain little from more shots than this, and each costs a time field. */
  private static final int MOST_SHOTS = 24;

  /** A cell on which the runs differ by more than this, in per cent, is faded. */
  private static final double DOUBTFUL = 30;

  Annealing {
    if (runs < 3 || runs > 200) {
      throw new IllegalArgumentException("The ensemble needs from 3 to 200 runs.");
    }
    if (steps < 100 || steps > 1_000_000) {
      throw new IllegalArgumentException("A run needs from 100 to 1,000,000 steps.");
    }
  }

  /**
   * Anneals the picks that are switched on. Of the settings it takes the error and the cells.
   *
   * @param each is given the ensemble twenty times as it cools, on the calling thread
   * @throws IllegalArgumentException if the picks are too few or do not lie along a line
   */
  TomographyResult invert(
      Picks picks,
      TomographySettings settings,
      Consumer<TomographyResult> each,
      Progress progress) {
    TerrainGrid grid = new VelocityGrid(picks.arrivals()).coarse(settings);
    Shots shots = new Shots(new Shots(picks.arrivals()).thinned(MOST_SHOTS));
    double lowest = Math.log(0.5 * picks.speedAt(0.01));
    double highest =
        Math.log(Math.max(1.2 * picks.speedAt(0.9), Math.min(8500, 4 * picks.speedAt(0.95))));
    SplittableRandom random = new SplittableRandom(seed);
    List<AnnealingChain> chains =
        Stream.generate(() -> new AnnealingChain(grid, shots, lowest, highest, random.split()))
            .limit(runs)
            .toList();
    AtomicLong tried = new AtomicLong();
    for (int round = 1; ; round++) {
      int from = (round - 1) * steps / ROUNDS;
      int to = round * steps / ROUNDS;
      chains.parallelStream()
          .forEach(
              chain -> {
                for (int step = from; step < to; step++) {
                  progress.report(tried.incrementAndGet() / ((double) runs * steps));
                  chain.step(step / (double) steps);
                }
              });
      String method =
          String.format(
              Locale.ROOT,
              "The mean of %d runs of simulated annealing, each of %d steps on %d shots (seed %d), between %.0f and %.0f m/s. Uncertainty is their spread.",
              runs,
              steps,
              shots.count(),
              seed,
              Math.exp(lowest),
              Math.exp(highest));
      TomographyResult now = ensemble(picks, Mesh.of(grid), chains, round, method);
      each.accept(now);
      if (round == ROUNDS) {
        return now;
      }
    }
  }

  private TomographyResult ensemble(
      Picks picks, Mesh mesh, List<AnnealingChain> chains, int round, String method) {
    double[] mean = new double[chains.get(0).model().length];
    double[] spread = new double[mean.length];
    for (int cell = 0; cell < mean.length; cell++) {
      SummaryStatistics values = new SummaryStatistics();
      for (AnnealingChain chain : chains) {
        values.addValue(chain.model()[cell]);
      }
      mean[cell] = values.getMean();
      spread[cell] = 100 * values.getStandardDeviation();
    }
    FirstArrivalProblem forward = new FirstArrivalProblem(mesh, picks.arrivals());
    ForwardProblem.Response response = forward.at(mean, Progress.NONE);
    RayCoverage coverage = forward.coverageOf(response);
    List<CellProperty> properties =
        new ArrayList<>(coverage.properties(FirstArrivalProblem.slowness(mean)));
    double[] confidence = properties.get(2).values();
    Arrays.setAll(
        confidence,
        cell -> Math.min(confidence[cell], Math.pow(RayCoverage.LIMIT, spread[cell] / DOUBTFUL)));
    properties.add(new CellProperty(TomographyResult.UNCERTAINTY, spread));
    double chi2 = picks.chi2(response.data());
    // The mean of models that each fit to their errors fits a little less well.
    Iteration.State state =
        round < ROUNDS
            ? Iteration.State.RUNNING
            : chi2 <= 1.5 ? Iteration.State.FITTED : Iteration.State.STALLED;
    String fit = String.format(Locale.ROOT, "chi-squared %.2f", chi2);
    String message =
        switch (state) {
          case RUNNING -> "Cooling: " + fit + " after " + round * steps / ROUNDS + " steps.";
          case FITTED -> "The mean of the ensemble fits the data: " + fit + ".";
          default ->
              "Annealing stalled at "
                  + fit
                  + ". Allow more steps; or the errors may be larger than stated.";
        };
    return new TomographyResult(
        mesh.section(picks.path(), properties),
        picks.arrivals(),
        response.data(),
        coverage.rays(),
        List.of(),
        round,
        state,
        message,
        List.of(method, picks.errorNote()),
        picks.leftOut());
  }
}
