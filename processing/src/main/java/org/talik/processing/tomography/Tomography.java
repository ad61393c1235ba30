package org.talik.processing.tomography;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.talik.model.task.Progress;
import org.talik.processing.eikonal.Mesh;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.GaussNewton;
import org.talik.processing.inversion.InverseProblem;
import org.talik.processing.inversion.InversionSettings;
import org.talik.processing.inversion.Iteration;
import org.talik.processing.inversion.TerrainGrid;

/** Inverts first arrivals for a smooth velocity section, from the gradient that fits them best. */
final class Tomography {
  private Tomography() {}

  /**
   * Inverts the picks that are switched on.
   *
   * @param each is given the start and each iteration, on the calling thread
   * @throws IllegalArgumentException if the picks are too few or do not lie along a line
   */
  static TomographyResult invert(
      Picks picks,
      TomographySettings settings,
      Constraints constraints,
      Consumer<TomographyResult> each,
      Progress progress) {
    List<Arrival> arrivals = picks.arrivals();
    TerrainGrid grid = new VelocityGrid(arrivals).fine(settings);
    Mesh mesh = Mesh.of(grid);
    FirstArrivalProblem forward = new FirstArrivalProblem(mesh, arrivals);
    Gradient gradient = Gradient.fitting(arrivals);
    // No ray sees more than this, and the gradient alone would run on to absurd speeds.
    double fastest = gradient.apparent(picks.longestOffset());
    double lowest = Math.min(100, gradient.surface() / 3);
    double highest = Math.max(8500, 1.5 * picks.speedAt(0.5));
    double[] start = new double[grid.cellCount()];
    Arrays.setAll(
        start,
        cell -> {
          double linear = gradient.surface() + gradient.rise() * grid.depthOf(cell);
          return Math.log(Math.min(0.9 * highest, Math.min(linear, 0.9 * fastest + 0.1 * linear)));
        });
    InverseProblem problem =
        new InverseProblem(
            grid, forward, picks.times(), picks.errors(), start, lowest, highest, constraints);
    Function<Iteration, TomographyResult> result =
        now -> {
          RayCoverage coverage = forward.coverageOf(now.response());
          return new TomographyResult(
              mesh.section(
                  picks.path(), coverage.properties(FirstArrivalProblem.slowness(now.model()))),
              arrivals,
              now.response().data(),
              coverage.rays(),
              List.of(),
              now.number(),
              now.state(),
              now.message(),
              List.of(
                  method(gradient, settings.inversion(), now)
                      + (coverage.reachesBase(grid.rows())
                          ? " Rays reach the base of the section; give it more depth."
                          : ""),
                  picks.errorNote()),
              picks.leftOut());
        };
    return result.apply(
        GaussNewton.invert(
            problem, settings.inversion(), now -> each.accept(result.apply(now)), progress));
  }

  private static String method(Gradient start, InversionSettings settings, Iteration now) {
    return String.format(
        Locale.ROOT,
        "Eikonal tomography from %.0f m/s rising by %.3g m/s per m; %s model, vertical-to-horizontal ratio %.2g%s.",
        start.surface(),
        start.rise(),
        settings.modelNorm() == InversionSettings.ModelNorm.SMOOTH ? "smooth" : "blocky",
        settings.verticalRatio(),
        now.number() == 0 ? "" : String.format(Locale.ROOT, ", damping %.3g", now.damping()));
  }
}
