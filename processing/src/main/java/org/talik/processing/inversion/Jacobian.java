package org.talik.processing.inversion;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How each datum changes with each cell. Single precision is ample, and halves the memory. */
public final class Jacobian {
  /** Fixed, so that sums do not depend on the number of processors. */
  private static final int CHUNKS = 8;

  private final int cells;
  private final float[][] values;
  private final int[] firstCells;
  private final int @Nullable [][] cellsOfRows;

  private Jacobian(int cells, float[][] values, int[] firstCells, int @Nullable [][] cellsOfRows) {
    this.cells = cells;
    this.values = values;
    this.firstCells = firstCells;
    this.cellsOfRows = cellsOfRows;
  }

  /** Each row holds a run of cells from its own first one, and is zero elsewhere. */
  public static Jacobian dense(int cells, int[] firstCells, float[][] values) {
    return new Jacobian(cells, values, firstCells, null);
  }

  /** Each row lists its cells, each once and in any order. */
  public static Jacobian sparse(int cells, int[][] cellsOfRows, float[][] values) {
    return new Jacobian(cells, values, new int[values.length], cellsOfRows);
  }

  /** The change of each datum for a change of each cell. */
  public double[] times(double[] change) {
    double[] product = new double[values.length];
    Arrays.parallelSetAll(product, row -> dot(row, change));
    return product;
  }

  /** For each cell, the sum of the sizes of its derivatives. */
  public double[] coverage() {
    return columnSums((row, value) -> Math.abs(value));
  }

  /** The diagonal of J'WJ. */
  double[] normalDiagonal(double[] weights) {
    return columnSums((row, value) -> weights[row] * value * value);
  }

  /** J' times the amount that each row is given. Each is asked for just before its row is read. */
  double[] transposeTimes(IntToDoubleFunction amount) {
    List<double[]> parts =
        IntStream.range(0, CHUNKS)
            .parallel()
            .mapToObj(
                chunk -> {
                  double[] sum = new double[cells];
                  for (int row = chunk; row < values.length; row += CHUNKS) {
                    addRow(sum, row, amount.applyAsDouble(row));
                  }
                  return sum;
                })
            .toList();
    double[] total = new double[cells];
    for (double[] part : parts) {
      for (int cell = 0; cell < cells; cell++) {
        total[cell] += part[cell];
      }
    }
    return total;
  }

  double dot(int row, double[] vector) {
    float[] entries = values[row];
    double sum = 0;
    if (cellsOfRows != null) {
      int[] listed = cellsOfRows[row];
      for (int i = 0; i < entries.length; i++) {
        sum += entries[i] * vector[listed[i]];
      }
      return sum;
    }
    int first = firstCells[row];
    int i = 0;
    for (; i + 3 < entries.length; i += 4) {
      sum +=
          (entries[i] * vector[first + i] + entries[i + 1] * vector[first + i + 1])
              + (entries[i + 2] * vector[first + i + 2] + entries[i + 3] * vector[first + i + 3]);
    }
    for (; i < entries.length; i++) {
      sum += entries[i] * vector[first + i];
    }
    return sum;
  }

  private void addRow(double[] sum, int row, double amount) {
    float[] entries = values[row];
    if (cellsOfRows != null) {
      int[] listed = cellsOfRows[row];
      for (int i = 0; i < entries.length; i++) {
        sum[listed[i]] += amount * entries[i];
      }
      return;
    }
    int first = firstCells[row];
    for (int i = 0; i < entries.length; i++) {
      sum[first + i] += amount * entries[i];
    }
  }

  private interface Term {
    double of(int row, double value);
  }

  private double[] columnSums(Term term) {
    double[] sums = new double[cells];
    for (int row = 0; row < values.length; row++) {
      for (int i = 0; i < values[row].length; i++) {
        sums[cellsOfRows == null ? firstCells[row] + i : cellsOfRows[row][i]] +=
            term.of(row, values[row][i]);
      }
    }
    return sums;
  }
}
