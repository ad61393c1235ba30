package org.talik.processing.ert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.data.CellProperty;
import org.talik.model.data.Quantity;
import org.talik.model.ert.ErtReadings;
import org.talik.model.task.Progress;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.GaussNewton;
import org.talik.processing.inversion.InverseProblem;
import org.talik.processing.inversion.Iteration;
import org.talik.processing.inversion.TerrainGrid;

/** Inverts a line of readings for the logarithm of resistivity, from a half-space. */
public final class ErtInversion {
  private static final int FEWEST_READINGS = 4;

  /** Confidence at the limit of what the readings see, below which views fade a section. */
  private static final double LIMIT = 0.3;

  /** The depth-of-investigation index at that limit. */
  private static final double LIMITING_INDEX = 0.2;

  private final ErtReadings survey;
  private final ErtSettings settings;
  private final List<ErtResult.LeftOut> leftOut = new ArrayList<>();
  private final ErtGrid grid;
  private final int[] used;
  private final ErtProblem forward;
  private double limitingSensitivity;

  private ErtInversion(ErtReadings survey, ErtSettings settings, Progress progress) {
    this.survey = survey;
    this.settings = settings;
    int[] measured =
        kept(
            IntStream.range(0, survey.readings().size())
                .filter(i -> survey.readings().get(i).inUse())
                .toArray(),
            i ->
                Double.isFinite(survey.apparentResistivity(i))
                    && survey.apparentResistivity(i) != 0,
            "no voltage or no geometric factor");
    ErtReadings candidates = only(measured);
    grid = ErtGrid.of(candidates, settings);
    ErtProblem.Uniform uniform = ErtProblem.Uniform.of(grid, candidates, progress);
    IntUnaryOperator place = i -> Arrays.binarySearch(measured, i);
    used =
        kept(
            measured,
            i -> survey.readings().get(i).resistance() / uniform.exact()[place.applyAsInt(i)] > 0,
            "negative apparent resistivity");
    forward =
        new ErtProblem(grid, only(used), uniform.only(Arrays.stream(used).map(place).toArray()));
  }

  /**
   * Inverts the readings that are switched on.
   *
   * @param each is given the start and each iteration, on the calling thread
   * @throws IllegalArgumentException for a 3D layout or too few readings
   */
  public static ErtResult invert(
      ErtReadings survey,
      ErtSettings settings,
      Constraints constraints,
      Consumer<ErtResult> each,
      Progress progress) {
    return new ErtInversion(survey, settings, progress.stage(0, 0.1))
        .run(constraints, each, progress.stage(0.1, 1));
  }

  private int[] kept(int[] readings, IntPredicate good, String otherwise) {
    Arrays.stream(readings)
        .filter(good.negate())
        .forEach(i -> leftOut.add(new ErtResult.LeftOut(i, otherwise)));
    int[] kept = Arrays.stream(readings).filter(good).toArray();
    if (kept.length < FEWEST_READINGS) {
      throw new IllegalArgumentException(
          "Only "
              + kept.length
              + " of the "
              + survey.readings().size()
              + " readings are switched on and have an apparent resistivity above zero, which is too few to invert.");
    }
    return kept;
  }

  private ErtReadings only(int[] readings) {
    return survey.withReadings(Arrays.stream(readings).mapToObj(survey.readings()::get).toList());
  }

  private ErtResult run(Constraints constraints, Consumer<ErtResult> each, Progress progress) {
    double[] observed = forward.observed();
    double median = Arrays.stream(observed).sorted().toArray()[observed.length / 2];
    double[] start = new double[grid.cells().cellCount()];
    Arrays.fill(start, median);
    InverseProblem problem =
        new InverseProblem(
            grid.cells(),
            forward,
            observed,
            Arrays.stream(used)
                .mapToDouble(i -> settings.errorOf(survey.readings().get(i)))
                .toArray(),
            start,
            Math.exp(median) / 1e4,
            Math.exp(median) * 1e4,
            constraints);
    Iteration last =
        GaussNewton.invert(
            problem,
            settings.inversion(),
            now -> each.accept(result(now, bySensitivity(now))),
            progress);
    if (settings.fade() == ErtSettings.Fade.SENSITIVITY) {
      return result(last, bySensitivity(last));
    }
    double[] index =
        GaussNewton.depthOfInvestigation(problem, settings.inversion(), last, progress.stage(1, 1));
    return result(
        last,
        Arrays.stream(grid.cropped(index))
            .map(value -> Math.pow(LIMIT, value / LIMITING_INDEX))
            .toArray());
  }

  /**
   * The limit is the sensitivity that uniform ground would have a little below the deepest
   * readings, so a section fades sooner under a conductor. Confidence rises by a half for each
   * decade above.
   */
  private double[] bySensitivity(Iteration now) {
    TerrainGrid cells = grid.cells();
    double[] density = now.response().jacobian().coverage();
    Arrays.setAll(density, cell -> density[cell] / (cells.widthOf(cell) * cells.heightOf(cell)));
    if (now.number() == 0) {
      int row = cells.rowAt(1.3 * grid.seenDepth());
      limitingSensitivity =
          IntStream.range(0, cells.columns())
                  .mapToDouble(column -> density[cells.cell(column, row)])
                  .max()
                  .orElseThrow()
              / 2;
    }
    return Arrays.stream(grid.cropped(density))
        .map(
            value ->
                Math.max(0, Math.min(1, LIMIT + 0.5 * Math.log10(value / limitingSensitivity))))
        .toArray();
  }

  private ErtResult result(Iteration now, double[] confidence) {
    double[] predicted = now.response().data();
    double[] misses = new double[used.length];
    Arrays.setAll(misses, i -> 100 * Math.abs(forward.observed()[i] - predicted[i]));
    return new ErtResult(
        grid.shown()
            .section(
                survey.line().path(),
                List.of(
                    new CellProperty(Quantity.RESISTIVITY, grid.cropped(now.values())),
                    new CellProperty(Quantity.CONFIDENCE, confidence))),
        byReading(forward.observed()),
        byReading(predicted),
        now.number(),
        now.chi2(),
        Math.sqrt(Arrays.stream(misses).map(miss -> miss * miss).average().orElseThrow()),
        Arrays.stream(misses).average().orElseThrow(),
        now.damping(),
        now.state(),
        now.message(),
        List.copyOf(leftOut));
  }

  private double[] byReading(double[] logarithms) {
    double[] values = new double[survey.readings().size()];
    Arrays.fill(values, Double.NaN);
    for (int i = 0; i < used.length; i++) {
      values[used[i]] = Math.exp(logarithms[i]);
    }
    return values;
  }
}
