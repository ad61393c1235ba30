package org.talik.processing.statics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.talik.model.task.Progress;

/** A sparse linear least-squares problem, solved by conjugate gradients with scaled columns. */
final class SparseFit {
  private static final int MOST_STEPS = 400;

  record Equation(int[] unknowns, double[] factors, double value) {
    static Equation of(Map<Integer, Double> factors, double value) {
      return new Equation(
          factors.keySet().stream().mapToInt(i -> i).toArray(),
          factors.values().stream().mapToDouble(f -> f).toArray(),
          value);
    }

    double at(double[] solution) {
      double sum = 0;
      for (int k = 0; k < unknowns.length; k++) {
        sum += factors[k] * solution[unknowns[k]];
      }
      return sum;
    }

    void spread(double amount, double[] into) {
      for (int k = 0; k < unknowns.length; k++) {
        into[unknowns[k]] += amount * factors[k];
      }
    }
  }

  private SparseFit() {}

  /** Improves a solution in place. The weights are those of the squared misses. */
  static void solve(
      List<Equation> equations, double[] weights, double[] solution, Progress progress) {
    int count = solution.length;
    double[] diagonal = new double[count];
    double[] gradient = new double[count];
    for (int e = 0; e < weights.length; e++) {
      Equation equation = equations.get(e);
      equation.spread(weights[e] * (equation.value() - equation.at(solution)), gradient);
      for (int k = 0; k < equation.unknowns().length; k++) {
        diagonal[equation.unknowns()[k]] +=
            weights[e] * equation.factors()[k] * equation.factors()[k];
      }
    }
    double[] direction = new double[count];
    double first = 0;
    double last = 0;
    for (int step = 0; step < MOST_STEPS; step++) {
      progress.report((double) step / MOST_STEPS);
      double[] scaled =
          IntStream.range(0, count)
              .mapToDouble(k -> diagonal[k] > 0 ? gradient[k] / diagonal[k] : 0)
              .toArray();
      double size = dot(gradient, scaled);
      first = Math.max(first, size);
      if (size <= 1e-10 * first) {
        return;
      }
      double kept = step == 0 ? 0 : size / last;
      last = size;
      Arrays.setAll(direction, k -> scaled[k] + kept * direction[k]);
      double[] image = new double[count];
      for (int e = 0; e < weights.length; e++) {
        equations.get(e).spread(weights[e] * equations.get(e).at(direction), image);
      }
      double length = size / dot(direction, image);
      Arrays.setAll(solution, k -> solution[k] + length * direction[k]);
      Arrays.setAll(gradient, k -> gradient[k] - length * image[k]);
    }
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
  }
}
