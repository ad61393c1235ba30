package org.talik.processing.inversion;

import java.util.Arrays;

/** The objective around one model, with the robust weights held as they are there. */
final class Linearisation {
  /** How much the damping changes from one trial to the next. */
  private static final double FACTOR = 2.5;

  /** Less damping must lower the misfit by this much, or it is fitting noise. */
  private static final double WORTHWHILE = 0.88;

  /** That is asked once the damping is under this many times the misfit. */
  private static final double LIGHT_DAMPING = 4;

  /** The damping stays above this much of the misfit, so that noisier data give smoother models. */
  private static final double LEAST_DAMPING = 0.5;

  private static final int MOST_TRIALS = 14;

  /**
   * Known values weigh by their errors at this damping, and grow with it so that smoothing never
   * drowns them.
   */
  private static final double USUAL_DAMPING = 10;

  private static final double REFERENCE_HOLD = 0.01;

  /** The share of the misfit that is not worth solving for. */
  private static final double NEGLIGIBLE = 0.0007;

  private final InverseProblem problem;
  private final double[] model;
  private final Jacobian jacobian;
  private final double[] residuals;
  private final Misfit misfit;
  private final Roughness roughness;
  private final double[] known;
  private final double[] knownWeights;
  private final double[] dataWeights;
  private final double[] dataPull;
  private final NormalEquations equations;

  /** A change to the model, and the misfit that it would leave if the problem were linear. */
  record Step(double damping, double[] change, double level) {}

  Linearisation(
      InverseProblem problem,
      InversionSettings settings,
      double[] model,
      ForwardProblem.Response response) {
    this.problem = problem;
    this.model = model;
    jacobian = response.jacobian();
    residuals = problem.residuals(response.data());
    misfit = Misfit.of(settings.dataNorm(), residuals);
    Roughness smooth =
        Roughness.of(problem.grid(), settings.verticalRatio(), problem.constraints().boundaries());
    roughness =
        settings.modelNorm() == InversionSettings.ModelNorm.ROBUST
            ? smooth.robustAt(departure(model))
            : smooth;
    known = new double[model.length];
    knownWeights = new double[model.length];
    gatherKnownValues();
    double[] errors = problem.errors();
    dataWeights = new double[errors.length];
    Arrays.setAll(dataWeights, i -> misfit.weight(residuals[i]) / (errors[i] * errors[i]));
    dataPull = jacobian.transposeTimes(i -> dataWeights[i] * errors[i] * residuals[i]);
    equations = new NormalEquations(jacobian, dataWeights, roughness, knownWeights);
  }

  private void gatherKnownValues() {
    TerrainGrid grid = problem.grid();
    int[] counts = new int[model.length];
    for (Constraints.KnownValue value : problem.constraints().knownValues()) {
      double depth = grid.groundAt(value.distance()) - value.elevation();
      if (depth >= 0 && depth <= grid.depths()[grid.rows()]) {
        int cell = grid.cellAt(value.distance(), value.elevation());
        counts[cell]++;
        known[cell] += (Math.log(value.value()) - known[cell]) / counts[cell];
        knownWeights[cell] +=
            (Math.pow(value.error(), -2) / USUAL_DAMPING - knownWeights[cell]) / counts[cell];
      }
    }
    if (!problem.constraints().knownValues().isEmpty() && Arrays.stream(counts).sum() == 0) {
      throw new IllegalArgumentException(
          "The known values all lie above the ground or below the model; check the elevations of the well and the line.");
    }
  }

  private double[] departure(double[] trial) {
    double[] departure = new double[trial.length];
    Arrays.setAll(departure, cell -> trial[cell] - problem.start()[cell]);
    return departure;
  }

  Misfit misfit() {
    return misfit;
  }

  double level() {
    return misfit.level(residuals);
  }

  /** The level as the norm counts it. */
  private double noisiness() {
    return level() * misfit.weight(Math.sqrt(level()));
  }

  double objective(double damping, double[] trial, double[] predicted) {
    double sum =
        misfit.sum(problem.residuals(predicted)) + damping * roughness.of(departure(trial));
    for (int cell = 0; cell < trial.length; cell++) {
      sum += damping * knownWeights[cell] * Math.pow(trial[cell] - known[cell], 2);
    }
    return sum;
  }

  Step step(double damping, double[] guess, Runnable alive) {
    double[] right = new double[model.length];
    Arrays.setAll(
        right, cell -> dataPull[cell] + damping * knownWeights[cell] * (known[cell] - model[cell]));
    roughness.addPull(right, -damping, departure(model));
    double[] change =
        equations.solve(
            damping,
            right,
            guess,
            NEGLIGIBLE * residuals.length * Math.max(1, noisiness() / 5),
            alive);
    double[] left = jacobian.times(change);
    Arrays.setAll(left, i -> residuals[i] - left[i] / problem.errors()[i]);
    return new Step(damping, change, misfit.level(left));
  }

  /**
   * The step with the most damping that reaches a goal for the misfit, as in Occam's inversion
   * (Constable, Parker and Constable 1987), or with the least that is worth having.
   *
   * @param last the damping of the iteration before, or NaN
   */
  Step stepTowards(double goal, double last, Runnable alive) {
    boolean first = Double.isNaN(last);
    double noisiness = noisiness();
    double least = LEAST_DAMPING * noisiness;
    Step step =
        step(
            Math.max(least, first ? 10 * equations.balancedDamping() : last),
            new double[model.length],
            alive);
    boolean lowering = step.level > goal;
    for (int trial = 0; trial < (lowering || first ? MOST_TRIALS : 2); trial++) {
      if (Math.abs(step.level / goal - 1) < 0.03) {
        break;
      }
      double damping = lowering ? step.damping / FACTOR : step.damping * FACTOR;
      if (damping < least) {
        break;
      }
      Step next = step(damping, step.change, alive);
      if (lowering != (next.level > goal)) {
        double share = Math.log(goal / step.level) / Math.log(next.level / step.level);
        return step(step.damping * Math.pow(damping / step.damping, share), next.change, alive);
      }

      if (lowering && next.level > WORTHWHILE * step.level && damping < LIGHT_DAMPING * noisiness) {
        break;
      }
      step = next;
    }
    return step;
  }

  /** How much of a change to a weakly held reference model each cell would follow. */
  double[] referenceShare(double damping, Runnable alive) {
    double[] hold = new double[model.length];
    Arrays.fill(hold, REFERENCE_HOLD * damping);
    double[] weights = Arrays.stream(knownWeights).map(weight -> weight + REFERENCE_HOLD).toArray();
    return new NormalEquations(jacobian, dataWeights, roughness, weights)
        .solve(damping, hold, new double[model.length], 0, alive);
  }
}
