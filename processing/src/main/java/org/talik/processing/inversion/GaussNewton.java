package org.talik.processing.inversion;

import java.util.Arrays;
import java.util.function.Consumer;
import org.talik.model.task.Progress;

/** Regularised Gauss-Newton inversion on a grid of cells, for any method. */
public final class GaussNewton {
  private static final double FITTED = 1.05;

  /** Two iterations running that leave more than this of the misfit are a stall. */
  private static final double SLOW = 0.96;

  /** Reweighting needs a few rounds to sharpen a model, however soon the data are fitted. */
  private static final int LEAST_ROBUST_ITERATIONS = 5;

  private static final double[] STEP_LENGTHS = {1, 0.45, 0.15};

  private final InverseProblem problem;
  private final InversionSettings settings;
  private int slowIterations;
  private boolean shortened;

  /**
   * The misfit to ask of the last steps. It is lowered when they fall short of what they promise.
   */
  private double aim = 0.97;

  private record Trial(double[] model, ForwardProblem.Response response, double objective) {}

  private GaussNewton(InverseProblem problem, InversionSettings settings) {
    this.problem = problem;
    this.settings = settings;
  }

  /**
   * Iterates until the data are fitted, the misfit stalls or the iterations run out.
   *
   * @param each is given the start and each iteration, on the calling thread; the last is returned
   * @param progress is asked often, and cancels by throwing
   */
  public static Iteration invert(
      InverseProblem problem,
      InversionSettings settings,
      Consumer<Iteration> each,
      Progress progress) {
    GaussNewton inversion = new GaussNewton(problem, settings);
    Iteration now = inversion.start(progress.stage(0, done(1)));
    each.accept(now);
    while (now.state() == Iteration.State.RUNNING) {
      now = inversion.next(now, progress.stage(done(now.number() + 1), done(now.number() + 2)));
      each.accept(now);
    }
    progress.report(1);
    return now;
  }

  /** The number of iterations is not known ahead, so each takes a share of what is left. */
  private static double done(int solutions) {
    return 1 - Math.pow(0.8, solutions);
  }

  /**
   * The depth-of-investigation index of each cell (Oldenburg and Li 1999), linearised about a
   * result and scaled to its greatest value: 0 where the data decide, and 1 where they say nothing.
   */
  public static double[] depthOfInvestigation(
      InverseProblem problem, InversionSettings settings, Iteration result, Progress progress) {
    double damping = Double.isNaN(result.damping()) ? 20 : result.damping();
    double[] share =
        new Linearisation(problem, settings, result.model(), result.response())
            .referenceShare(damping, () -> progress.report(0));
    double most = Arrays.stream(share).max().orElseThrow();
    int rows = problem.grid().rows();
    for (int cell = 0; cell < share.length; cell++) {
      // The index swings through zero with depth, which is no sign of the data.
      share[cell] =
          Math.min(
              1, Math.max(Math.abs(share[cell]) / most, cell % rows == 0 ? 0 : share[cell - 1]));
    }
    return share;
  }

  private Iteration start(Progress progress) {
    ForwardProblem.Response response = problem.forward().at(problem.start(), progress);
    if (!Arrays.stream(response.data()).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "The starting model does not predict all of the data; check the positions.");
    }
    boolean fitted = level(response) <= 1 && problem.constraints().knownValues().isEmpty();
    return iteration(
        0,
        problem.start(),
        response,
        Double.NaN,
        fitted ? Iteration.State.FITTED : Iteration.State.RUNNING);
  }

  private Iteration next(Iteration now, Progress progress) {
    Linearisation around = new Linearisation(problem, settings, now.model(), now.response());
    Runnable alive = () -> progress.report(0);
    boolean automatic = settings.damping() == InversionSettings.AUTOMATIC;
    // Asking for much more than this at once leaves the range in which the problem is linear.
    double goal = Math.max(aim, around.level() * (shortened ? 0.5 : 0.15));
    Linearisation.Step step =
        automatic
            ? around.stepTowards(goal, now.damping(), alive)
            : around.step(settings.damping(), new double[now.model().length], alive);
    Trial before =
        new Trial(
            now.model(),
            now.response(),
            around.objective(step.damping(), now.model(), now.response().data()));
    Trial best = search(around, step, before, progress);
    double left = around.misfit().level(problem.residuals(best.response.data())) / around.level();
    if (goal == aim && left > 0.85 && level(best.response) > FITTED) {
      aim = Math.max(0.3, 0.9 * aim / level(best.response));
    }
    boolean slow = automatic ? left > SLOW : best.objective > 0.98 * before.objective;
    slowIterations = slow ? slowIterations + 1 : 0;
    int number = now.number() + 1;
    boolean stuck = best.objective >= before.objective;
    boolean sharp =
        settings.modelNorm() == InversionSettings.ModelNorm.SMOOTH
            || number >= LEAST_ROBUST_ITERATIONS;
    boolean settled = stuck || (sharp && slowIterations >= 2);
    boolean last = number == settings.mostIterations();
    Iteration.State state;
    if (level(best.response) <= FITTED && (settled || last || (automatic && sharp))) {
      state = Iteration.State.FITTED;
    } else if (settled || (last && slow)) {
      state = Iteration.State.STALLED;
    } else {
      state = last ? Iteration.State.OUT_OF_ITERATIONS : Iteration.State.RUNNING;
    }
    return iteration(number, best.model, best.response, step.damping(), state);
  }

  /** Shortens the step until it gains a fair part of what it promised. */
  private Trial search(
      Linearisation around, Linearisation.Step step, Trial before, Progress progress) {
    double[] linear = before.response.jacobian().times(step.change());
    Arrays.setAll(linear, i -> linear[i] + before.response.data()[i]);
    double promised =
        before.objective - around.objective(step.damping(), moved(before.model, step, 1), linear);
    Trial best = before;
    for (double length : STEP_LENGTHS) {
      double[] model = moved(before.model, step, length);
      ForwardProblem.Response response =
          problem.forward().at(model, length == 1 ? progress : fraction -> progress.report(1));
      double objective = around.objective(step.damping(), model, response.data());
      if (objective < best.objective) {
        best = new Trial(model, response, objective);
        shortened = length < 1;
      }
      if (before.objective - best.objective > 0.4 * length * promised) {
        break;
      }
    }
    return best;
  }

  private double[] moved(double[] model, Linearisation.Step step, double length) {
    double lowest = Math.log(problem.lowest());
    double highest = Math.log(problem.highest());
    double[] moved = new double[model.length];
    Arrays.setAll(
        moved,
        cell -> Math.max(lowest, Math.min(highest, model[cell] + length * step.change()[cell])));
    return moved;
  }

  private double level(ForwardProblem.Response response) {
    double[] residuals = problem.residuals(response.data());
    return Misfit.of(settings.dataNorm(), residuals).level(residuals);
  }

  private Iteration iteration(
      int number,
      double[] model,
      ForwardProblem.Response response,
      double damping,
      Iteration.State state) {
    double[] residuals = problem.residuals(response.data());
    double outlier = Misfit.of(settings.dataNorm(), residuals).outlier();
    return new Iteration(
        number,
        model,
        response,
        Arrays.stream(residuals).map(r -> r * r).average().orElseThrow(),
        (int) Arrays.stream(residuals).filter(r -> Math.abs(r) > outlier).count(),
        damping,
        state);
  }
}
