package org.talik.processing.ert;

import java.util.Arrays;

/**
 * One column of elements at one wavenumber. Its nodes lie on three upright lines, and those of the
 * middle line touch no other column, so they are eliminated here.
 */
final class Strip {
  /** The nodes of an element: 3 * line + level, from its top left. */
  static final int NODES = 9;

  private static final int LEFT = 0;
  private static final int MIDDLE = 1;
  private static final int RIGHT = 2;
  private static final int BAND = 2;

  // Integrals over 0..1 of products of the three quadratic shape functions and their slopes, by
  // Lobatto's rule. Exact integrals would let a point source ring on through the next elements.
  private static final double[][] VALUES =
      over(6, new double[][] {{1, 0, 0}, {0, 4, 0}, {0, 0, 1}});
  private static final double[][] SLOPES =
      over(3, new double[][] {{7, -8, 1}, {-8, 16, -8}, {1, -8, 7}});
  private static final double[][] MIXED =
      over(6, new double[][] {{-3, -4, 1}, {4, 0, -4}, {-1, 4, 3}});

  private final double[][][] elements;
  private final int size;

  /** How the two outer lines act on themselves and each other once the middle one is gone. */
  record Condensed(
      double[][] left, double[][] leftByRight, double[][] rightByLeft, double[][] right) {
    Condensed mirrored() {
      return new Condensed(
          /* left= */ right,
          /* leftByRight= */ rightByLeft,
          /* rightByLeft= */ leftByRight,
          /* right= */ left);
    }
  }

  Strip(Mesh mesh, int column, double[] conductivity, double wavenumber) {
    size = 2 * mesh.rows() + 1;
    elements = new double[mesh.rows()][NODES][NODES];
    double width = mesh.x()[column + 1] - mesh.x()[column];
    double slope = (mesh.ground()[column + 1] - mesh.ground()[column]) / width;
    for (int row = 0; row < elements.length; row++) {
      double height = mesh.depth()[row + 1] - mesh.depth()[row];
      double along = height / width;
      double down = (1 + slope * slope) / along;
      double across = wavenumber * wavenumber * width * height;
      for (int a = 0; a < NODES; a++) {
        int i = a / 3;
        int j = a % 3;
        for (int p = 0; p < 3; p++) {
          for (int q = 0; q < 3; q++) {
            elements[row][a][3 * p + q] =
                conductivity[row]
                    * ((along * SLOPES[i][p] + across * VALUES[i][p]) * VALUES[j][q]
                        + down * VALUES[i][p] * SLOPES[j][q]
                        + slope * (MIXED[i][p] * MIXED[q][j] + MIXED[p][i] * MIXED[j][q]));
          }
        }
      }
    }
  }

  private static double[][] over(double divisor, double[][] matrix) {
    return Arrays.stream(matrix)
        .map(row -> Arrays.stream(row).map(value -> value / divisor).toArray())
        .toArray(double[][]::new);
  }

  private double[][] block(int line, int byLine) {
    double[][] block = new double[size][size];
    for (int row = 0; row < elements.length; row++) {
      for (int j = 0; j < 3; j++) {
        for (int q = 0; q < 3; q++) {
          block[2 * row + j][2 * row + q] += elements[row][3 * line + j][3 * byLine + q];
        }
      }
    }
    return block;
  }

  Condensed condensed() {
    double[][] middle = Blocks.factor(block(MIDDLE, MIDDLE), BAND);
    double[][] fromLeft = Blocks.solve(middle, BAND, block(MIDDLE, LEFT));
    double[][] fromRight = Blocks.solve(middle, BAND, block(MIDDLE, RIGHT));
    double[][] leftByMiddle = block(LEFT, MIDDLE);
    double[][] coupling = Blocks.subtractProduct(block(LEFT, RIGHT), leftByMiddle, BAND, fromRight);
    return new Condensed(
        Blocks.subtractProduct(block(LEFT, LEFT), leftByMiddle, BAND, fromLeft),
        coupling,
        Blocks.transposed(coupling),
        Blocks.subtractProduct(block(RIGHT, RIGHT), block(RIGHT, MIDDLE), BAND, fromRight));
  }

  /**
   * Turns potentials into nine numbers for each element, such that the dot product of two sources'
   * numbers is the power that their fields share in it.
   *
   * @param left the potential on the left line, by source and node
   * @return by source, then by element and number
   */
  double[][] energyTerms(double[][] left, double[][] right) {
    int sources = left.length;
    double[][][] lines = {
      Blocks.transposed(left), new double[size][sources], Blocks.transposed(right)
    };
    Blocks.subtractProduct(lines[MIDDLE], block(MIDDLE, LEFT), BAND, lines[LEFT]);
    Blocks.subtractProduct(lines[MIDDLE], block(MIDDLE, RIGHT), BAND, lines[RIGHT]);
    Blocks.solve(Blocks.factor(block(MIDDLE, MIDDLE), BAND), BAND, lines[MIDDLE]);
    double[][] terms = new double[NODES * elements.length][sources];
    double[][] nodes = new double[NODES][];
    for (int row = 0; row < elements.length; row++) {
      for (int node = 0; node < NODES; node++) {
        nodes[node] = lines[node / 3][2 * row + node % 3];
      }
      double[][] root = Blocks.factor(Blocks.copy(elements[row]), NODES);
      for (int term = 0; term < NODES; term++) {
        Blocks.addRows(terms[NODES * row + term], 1, root[term], nodes, term, NODES);
      }
    }
    return Blocks.transposed(terms);
  }
}
