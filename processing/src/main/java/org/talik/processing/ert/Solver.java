package org.talik.processing.ert;

import java.util.Arrays;
import java.util.List;
import org.talik.model.ert.Quadrupole;
import org.talik.model.task.Progress;

/**
 * Resistances over a 2D earth by 2.5D finite elements (Dey and Morrison 1979), and their
 * sensitivities by reciprocity. No current crosses the ground or the far sides of the mesh.
 */
final class Solver {
  private final Mesh mesh;
  private final Wavenumbers wavenumbers;
  private final List<Quadrupole> quadrupoles;

  /** Is told each wavenumber's fields. */
  @FunctionalInterface
  interface Observer {
    void solved(Fields fields, double wavenumber, double weight);
  }

  Solver(Mesh mesh, Wavenumbers wavenumbers, List<Quadrupole> quadrupoles) {
    this.mesh = mesh;
    this.wavenumbers = wavenumbers;
    this.quadrupoles = quadrupoles;
  }

  /** The first and last line of each reading's electrodes. */
  int[][] spans() {
    return quadrupoles.stream()
        .map(each -> each.electrodes().map(e -> mesh.electrodeLines()[e]).summaryStatistics())
        .map(lines -> new int[] {lines.getMin(), lines.getMax()})
        .toArray(int[][]::new);
  }

  /** In ohms, for conductivities by column and row. */
  double[] resistances(double[][] conductivity, Progress progress) {
    return resistances(conductivity, spans(), (fields, wavenumber, weight) -> {}, progress);
  }

  /** The same, with each reading's fields computed between the two lines of its window. */
  double[] resistances(
      double[][] conductivity, int[][] windows, Observer observer, Progress progress) {
    int[][] wanted =
        Arrays.stream(mesh.electrodeLines())
            .mapToObj(line -> new int[] {line, line})
            .toArray(int[][]::new);
    for (int i = 0; i < windows.length; i++) {
      for (int electrode : quadrupoles.get(i).electrodes().toArray()) {
        wanted[electrode][0] = Math.min(wanted[electrode][0], windows[i][0]);
        wanted[electrode][1] = Math.max(wanted[electrode][1], windows[i][1]);
      }
    }
    double[] resistances = new double[quadrupoles.size()];
    int count = wavenumbers.values().length;
    for (int k = 0; k < count; k++) {
      progress.report((double) k / count);
      Fields fields = new Fields(mesh, conductivity, wavenumbers.values()[k], wanted);
      for (int i = 0; i < resistances.length; i++) {
        resistances[i] += wavenumbers.weights()[k] * quadrupoles.get(i).superpose(fields::between);
      }
      observer.solved(fields, wavenumbers.values()[k], wavenumbers.weights()[k]);
    }
    return resistances;
  }
}
