package org.talik.processing.ert;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * The potential of a unit current at each electrode, at one wavenumber.
 *
 * <p>The system is block tridiagonal in the mesh's upright lines. Eliminating from both ends gives,
 * for each column, a matrix that carries any field across it away from its source. A field is then
 * exact wherever it is computed and need go no farther than it is wanted, so the cost grows with
 * the length of a rolled-along line and not with its square.
 */
final class Fields {
  /** A field has fallen by exp(-this) where it is cut off. */
  private static final double DECAY = 22;

  private final Mesh mesh;

  /** By electrode, line and node; a line that the field does not reach is null. */
  private final double[][][] potentials;

  /** What is beyond each line that has an electrode, and the carrier across each column. */
  private record Sweep(double[][][] beyond, double[][][] carriers) {}

  /**
   * Solves for every electrode.
   *
   * @param wanted the first and last line on which each electrode's field is needed
   */
  Fields(Mesh mesh, double[][] conductivity, double wavenumber, int[][] wanted) {
    this.mesh = mesh;
    Strip.Condensed[] strips = new Strip.Condensed[mesh.columns()];
    Arrays.parallelSetAll(strips, c -> new Strip(mesh, c, conductivity[c], wavenumber).condensed());
    List<Sweep> sweeps =
        Stream.of(true, false).parallel().map(left -> sweep(strips, left)).toList();
    potentials = new double[wanted.length][][];
    Arrays.parallelSetAll(
        potentials, e -> spread(e, sweeps.get(0), sweeps.get(1), wanted[e], DECAY / wavenumber));
  }

  private Sweep sweep(Strip.Condensed[] strips, boolean fromLeft) {
    int size = 2 * mesh.rows() + 1;
    Sweep sweep = new Sweep(new double[strips.length + 1][][], new double[strips.length][][]);
    BitSet sources = new BitSet();
    Arrays.stream(mesh.electrodeLines()).forEach(sources::set);
    double[][] beyond = new double[size][size];
    for (int step = 0; step < strips.length; step++) {
      int column = fromLeft ? step : strips.length - 1 - step;
      Strip.Condensed strip = fromLeft ? strips[column] : strips[column].mirrored();
      double[][] outer = Blocks.factor(Blocks.sum(beyond, strip.left()), size);
      double[][] carrier = Blocks.solve(outer, size, Blocks.copy(strip.leftByRight()));
      beyond =
          Blocks.subtractProduct(Blocks.copy(strip.right()), strip.rightByLeft(), size, carrier);
      sweep.carriers[column] = Blocks.transposed(carrier);
      int line = fromLeft ? column + 1 : column;
      if (sources.get(line)) {
        sweep.beyond[line] = beyond;
      }
    }
    return sweep;
  }

  private double[][] spread(int electrode, Sweep left, Sweep right, int[] wanted, double reach) {
    int source = mesh.electrodeLines()[electrode];
    int size = 2 * mesh.rows() + 1;
    double[] x = mesh.x();
    double[][] current = new double[size][1];
    current[0][0] = 1;
    double[][] whole = Blocks.factor(Blocks.sum(left.beyond[source], right.beyond[source]), size);
    double[][] field = new double[x.length][];
    field[source] = Blocks.transposed(Blocks.solve(whole, size, current))[0];
    for (int line = source; line > wanted[0] && x[source] - x[line] < reach; line--) {
      field[line - 1] = new double[size];
      Blocks.addRows(field[line - 1], -1, field[line], left.carriers[line - 1], 0, size);
    }
    for (int line = source; line < wanted[1] && x[line] - x[source] < reach; line++) {
      field[line + 1] = new double[size];
      Blocks.addRows(field[line + 1], -1, field[line], right.carriers[line], 0, size);
    }
    return field;
  }

  /** The potential at one electrode of a current at another. */
  double between(int current, int potential) {
    double[] line = potentials[current][mesh.electrodeLines()[potential]];
    return line == null ? 0 : line[0];
  }

  boolean crosses(int electrode, int column) {
    return potentials[electrode][column] != null && potentials[electrode][column + 1] != null;
  }

  /** On a line that the field reaches. */
  double[] on(int electrode, int line) {
    return potentials[electrode][line];
  }
}
