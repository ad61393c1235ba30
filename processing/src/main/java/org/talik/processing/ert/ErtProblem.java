package org.talik.processing.ert;

import java.util.Arrays;
import java.util.List;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Quadrupole;
import org.talik.model.task.Progress;
import org.talik.processing.inversion.ForwardProblem;
import org.talik.processing.inversion.Jacobian;

/** Predicts the logarithm of apparent resistivity, with geometric factors that allow for relief. */
final class ErtProblem implements ForwardProblem {
  /** Below this share of the least that was observed, the logarithm goes on as a straight line. */
  private static final double LOWEST_SHARE = 0.1;

  private final ErtGrid grid;
  private final Sensitivities sensitivities;
  private final double[] uniform;
  private final double[] observed;

  /**
   * The resistances of ground of 1 ohm m.
   *
   * @param meshed as the mesh gives them
   * @param exact less the error that the same mesh makes on level ground
   */
  record Uniform(double[] meshed, double[] exact) {
    static Uniform of(ErtGrid grid, ErtReadings survey, Progress progress) {
      Mesh mesh = grid.mesh();
      List<Quadrupole> quadrupoles = survey.quadrupoles();
      double[][] unit = grid.conductivity(new double[grid.cells().cellCount()]);
      double[] meshed =
          new Solver(mesh, grid.wavenumbers(), quadrupoles)
              .resistances(unit, progress.stage(0, 0.5));
      Mesh level =
          new Mesh(mesh.x(), new double[mesh.x().length], mesh.depth(), mesh.electrodeLines());
      double[] onLevel =
          Arrays.stream(mesh.ground()).distinct().count() == 1
              ? meshed
              : new Solver(level, grid.wavenumbers(), quadrupoles)
                  .resistances(unit, progress.stage(0.5, 1));
      double[] x = survey.distance();
      double[] exact = new double[meshed.length];
      for (int i = 0; i < exact.length; i++) {
        double correction =
            1 / (onLevel[i] * quadrupoles.get(i).geometricFactor((a, m) -> Math.abs(x[a] - x[m])));
        // An arrangement that reads next to nothing on level ground says nothing of the mesh.
        exact[i] = meshed[i] * (Math.abs(correction - 1) < 0.1 ? correction : 1);
      }
      return new Uniform(meshed, exact);
    }

    Uniform only(int[] readings) {
      return new Uniform(
          Arrays.stream(readings).mapToDouble(i -> meshed[i]).toArray(),
          Arrays.stream(readings).mapToDouble(i -> exact[i]).toArray());
    }
  }

  ErtProblem(ErtGrid grid, ErtReadings survey, Uniform uniform) {
    this.grid = grid;
    this.uniform = uniform.meshed;
    sensitivities = new Sensitivities(grid, survey);
    observed = new double[this.uniform.length];
    Arrays.setAll(
        observed, i -> Math.log(survey.readings().get(i).resistance() / uniform.exact[i]));
  }

  double[] observed() {
    return observed;
  }

  @Override
  public Response at(double[] model, Progress progress) {
    Sensitivities.Result result = sensitivities.at(model, progress);
    double[] data = new double[observed.length];
    double lowest = LOWEST_SHARE * Math.exp(Arrays.stream(observed).min().orElseThrow());
    for (int i = 0; i < data.length; i++) {
      double apparent = result.resistances()[i] / uniform[i];
      // A trial model can reverse a voltage, which has no logarithm.
      double pivot = Math.max(apparent, lowest);
      data[i] = Math.log(pivot) + apparent / pivot - 1;
      float scale = (float) (1 / (pivot * uniform[i]));
      float[] row = result.derivatives()[i];
      for (int j = 0; j < row.length; j++) {
        row[j] *= scale;
      }
    }
    return new Response(
        data, Jacobian.dense(grid.cells().cellCount(), result.firstCells(), result.derivatives()));
  }
}
