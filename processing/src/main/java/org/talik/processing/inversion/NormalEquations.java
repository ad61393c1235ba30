package org.talik.processing.inversion;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * (J'WJ + damping (R + P)) x = b, solved by conjugate gradients without forming J'WJ. The
 * preconditioner is the same matrix with only the diagonal of J'WJ, which is sparse.
 */
final class NormalEquations {
  private static final int MOST_STEPS = 150;
  private static final int RECENT_STEPS = 6;
  private static final double TOLERANCE = 2e-3;

  private final Jacobian jacobian;
  private final double[] dataWeights;
  private final Roughness roughness;
  private final double[] cellWeights;
  private final double[] dataDiagonal;

  NormalEquations(
      Jacobian jacobian, double[] dataWeights, Roughness roughness, double[] cellWeights) {
    this.jacobian = jacobian;
    this.dataWeights = dataWeights;
    this.roughness = roughness;
    this.cellWeights = cellWeights;
    dataDiagonal = jacobian.normalDiagonal(dataWeights);
  }

  /** The damping at which data and roughness weigh alike on the cells that the data see best. */
  double balancedDamping() {
    return Arrays.stream(dataDiagonal).max().orElseThrow();
  }

  /**
   * Improves on a guess.
   *
   * @param negligible a gain in the objective so small that steps which gain no more can stop
   * @param alive is run at each step, and may throw to cancel
   */
  double[] solve(
      double damping, double[] right, double[] guess, double negligible, Runnable alive) {
    UnaryOperator<double[]> precondition = preconditioner(damping);
    double[] x = guess.clone();
    double[] residual = right.clone();
    add(residual, -1, times(damping, x));
    double enough = TOLERANCE * TOLERANCE * dot(right, precondition.apply(right));
    double[] direction = precondition.apply(residual);
    double size = dot(residual, direction);
    double[] gains = new double[RECENT_STEPS];
    Arrays.fill(gains, Double.POSITIVE_INFINITY);
    for (int step = 0;
        step < MOST_STEPS && size > enough && Arrays.stream(gains).sum() > negligible;
        step++) {
      alive.run();
      double[] image = times(damping, direction);
      double length = size / dot(direction, image);
      gains[step % RECENT_STEPS] = length * size;
      add(x, length, direction);
      add(residual, -length, image);
      double[] next = precondition.apply(residual);
      double nextSize = dot(residual, next);
      add(next, nextSize / size, direction);
      direction = next;
      size = nextSize;
    }
    return x;
  }

  private double[] times(double damping, double[] x) {
    double[] product = jacobian.transposeTimes(row -> dataWeights[row] * jacobian.dot(row, x));
    roughness.addPull(product, damping, x);
    for (int cell = 0; cell < x.length; cell++) {
      product[cell] += damping * cellWeights[cell] * x[cell];
    }
    return product;
  }

  private UnaryOperator<double[]> preconditioner(double damping) {
    int cells = cellWeights.length;
    double[] diagonal = new double[cells];
    Arrays.setAll(diagonal, cell -> dataDiagonal[cell] + damping * cellWeights[cell]);
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(cells, cells, 3 * cells);
    for (int i = 0; i < roughness.weights().length; i++) {
      double weight = damping * roughness.weights()[i];
      diagonal[roughness.from()[i]] += weight;
      diagonal[roughness.to()[i]] += weight;
      entries.addItem(roughness.from()[i], roughness.to()[i], -weight);
    }
    for (int cell = 0; cell < cells; cell++) {
      entries.addItem(cell, cell, diagonal[cell] * (1 + 1e-10));
    }
    var solver = LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);
    if (!solver.setA(DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(cells, cells)))) {
      throw new IllegalArgumentException(
          "The data give no finite sensitivities; check the positions and the values.");
    }
    return right -> {
      DMatrixRMaj solution = new DMatrixRMaj(cells, 1);
      solver.solve(DMatrixRMaj.wrap(cells, 1, right), solution);
      return solution.data;
    };
  }

  private static void add(double[] to, double factor, double[] vector) {
    for (int i = 0; i < to.length; i++) {
      to[i] += factor * vector[i];
    }
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
