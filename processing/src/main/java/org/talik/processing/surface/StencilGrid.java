package org.talik.processing.surface;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.talik.model.task.Progress;

/**
 * A symmetric positive definite matrix that couples each node of a grid to its 5 by 5
 * neighbourhood, solved by conjugate gradients with a multigrid W-cycle as the preconditioner.
 * Vectors have a border of two zeros on every side; {@link #at} gives a node's place in them.
 */
final class StencilGrid {
  private static final int REACH = 2;
  private static final int WIDTH = 2 * REACH + 1;
  private static final int SIZE = WIDTH * WIDTH;
  private static final int DIRECT_NODES = 150;
  private static final int MOST_ITERATIONS = 500;

  private final int columns;
  private final int rows;
  private final int stride;
  private final double[] terms;
  private @Nullable StencilGrid coarser;
  private @Nullable RealMatrix inverse;

  StencilGrid(int columns, int rows) {
    this.columns = columns;
    this.rows = rows;
    stride = columns + 2 * REACH;
    terms = new double[SIZE * columns * rows];
  }

  double[] vector() {
    return new double[stride * (rows + 2 * REACH)];
  }

  int at(int column, int row) {
    return (row + REACH) * stride + column + REACH;
  }

  /** Adds the square of a weighted sum over a block of nodes, given row by row, to the energy. */
  void addSquare(int column, int row, int across, double[] factors, double weight) {
    for (int a = 0; a < factors.length; a++) {
      for (int b = 0; b < factors.length; b++) {
        terms[term(column + a % across, row + a / across, column + b % across, row + b / across)] +=
            weight * factors[a] * factors[b];
      }
    }
  }

  /** Solves until the estimated error is everywhere below the tolerance. */
  double[] solve(double[] right, double tolerance, Progress progress) {
    prepare();
    double[] solution = vector();
    double[] residual = right.clone();
    double[] direction = vector();
    double[] image = vector();
    double previous = Double.POSITIVE_INFINITY;
    double firstError = 0;
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      double[] estimate = vector();
      cycle(estimate, residual);
      double error = Arrays.stream(estimate).map(Math::abs).max().orElse(0);
      if (error <= tolerance) {
        return solution;
      }
      firstError = Math.max(firstError, error);
      progress.report(Math.log(firstError / error) / Math.log(firstError / tolerance));
      double product = dot(estimate, residual);
      for (int i = 0; i < direction.length; i++) {
        direction[i] = estimate[i] + product / previous * direction[i];
      }
      previous = product;
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
          image[at(column, row)] = times(direction, column, row);
        }
      }
      double step = product / dot(direction, image);
      for (int i = 0; i < solution.length; i++) {
        solution[i] += step * direction[i];
        residual[i] -= step * image[i];
      }
    }
    throw new IllegalArgumentException("The surface did not settle. Try a larger cell size.");
  }

  private int term(int column, int row, int otherColumn, int otherRow) {
    return SIZE * (row * columns + column)
        + (otherRow - row + REACH) * WIDTH
        + otherColumn
        - column
        + REACH;
  }

  private double times(double[] vector, int column, int row) {
    int term = SIZE * (row * columns + column);
    int place = at(column - REACH, row - REACH);
    double sum = 0;
    for (int line = 0; line < WIDTH; line++, term += WIDTH, place += stride) {
      sum +=
          terms[term] * vector[place]
              + terms[term + 1] * vector[place + 1]
              + terms[term + 2] * vector[place + 2]
              + terms[term + 3] * vector[place + 3]
              + terms[term + 4] * vector[place + 4];
    }
    return sum;
  }

  /** Builds the coarser grids by Galerkin's rule with bilinear interpolation. */
  private void prepare() {
    if (columns * rows <= DIRECT_NODES) {
      RealMatrix dense = MatrixUtils.createRealMatrix(columns * rows, columns * rows);
      forEachTerm(
          (column, row, toColumn, toRow, value) ->
              dense.setEntry(row * columns + column, toRow * columns + toColumn, value));
      inverse = new LUDecomposition(dense, 0).getSolver().getInverse();
      return;
    }
    StencilGrid coarse = new StencilGrid(columns / 2 + 1, rows / 2 + 1);
    forEachTerm(
        (column, row, toColumn, toRow, value) -> {
          double share = value / (1 << (column % 2 + row % 2 + toColumn % 2 + toRow % 2));
          for (int j = row / 2; j <= (row + 1) / 2; j++) {
            for (int i = column / 2; i <= (column + 1) / 2; i++) {
              for (int toJ = toRow / 2; toJ <= (toRow + 1) / 2; toJ++) {
                for (int toI = toColumn / 2; toI <= (toColumn + 1) / 2; toI++) {
                  coarse.terms[coarse.term(i, j, toI, toJ)] += share;
                }
              }
            }
          }
        });
    coarse.prepare();
    coarser = coarse;
  }

  private interface TermVisitor {
    void visit(int column, int row, int toColumn, int toRow, double value);
  }

  private void forEachTerm(TermVisitor visitor) {
    for (int term = 0; term < terms.length; term++) {
      if (terms[term] != 0) {
        int column = term / SIZE % columns;
        int row = term / SIZE / columns;
        visitor.visit(
            column,
            row,
            column + term % WIDTH - REACH,
            row + term % SIZE / WIDTH - REACH,
            terms[term]);
      }
    }
  }

  private void cycle(double[] solution, double[] right) {
    StencilGrid coarse = coarser;
    int nodes = columns * rows;
    if (coarse == null) {
      double[] solved =
          Objects.requireNonNull(inverse)
              .operate(
                  IntStream.range(0, nodes)
                      .mapToDouble(node -> right[at(node % columns, node / columns)])
                      .toArray());
      IntStream.range(0, nodes)
          .forEach(node -> solution[at(node % columns, node / columns)] = solved[node]);
      return;
    }
    double[] coarseRight = coarse.vector();
    double[] correction = coarse.vector();
    relax(solution, right, true);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        double quarter = (right[at(column, row)] - times(solution, column, row)) / 4;
        for (int corner = 0; corner < 4; corner++) {
          coarseRight[coarse.parent(column, row, corner)] += quarter;
        }
      }
    }
    coarse.cycle(correction, coarseRight);
    coarse.cycle(correction, coarseRight);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        for (int corner = 0; corner < 4; corner++) {
          solution[at(column, row)] += correction[coarse.parent(column, row, corner)] / 4;
        }
      }
    }
    relax(solution, right, false);
  }

  /** One of the four nodes, not always distinct, whose mean is a node of the finer grid. */
  private int parent(int fineColumn, int fineRow, int corner) {
    return at((fineColumn + corner % 2) / 2, (fineRow + corner / 2) / 2);
  }

  /** A Gauss-Seidel sweep. One each way keeps the cycle symmetric. */
  private void relax(double[] solution, double[] right, boolean forward) {
    for (int j = 0; j < rows; j++) {
      int row = forward ? j : rows - 1 - j;
      for (int i = 0; i < columns; i++) {
        int column = forward ? i : columns - 1 - i;
        solution[at(column, row)] +=
            (right[at(column, row)] - times(solution, column, row))
                / terms[term(column, row, column, row)];
      }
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
