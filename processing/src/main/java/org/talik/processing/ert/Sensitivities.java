package org.talik.processing.ert;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Quadrupole;
import org.talik.model.task.Progress;

/** Resistances over a grid, with their derivatives by the logarithm of each cell's resistivity. */
final class Sensitivities {
  private final ErtGrid grid;
  private final List<Quadrupole> quadrupoles;
  private final Solver solver;

  /** Of each reading, the first column of cells that it senses and the one after the last. */
  private final int[][] columns;

  /** Each row of derivatives runs from its reading's first cell. */
  record Result(double[] resistances, int[] firstCells, float[][] derivatives) {}

  Sensitivities(ErtGrid grid, ErtReadings survey) {
    this.grid = grid;
    quadrupoles = survey.quadrupoles();
    solver = new Solver(grid.mesh(), grid.wavenumbers(), quadrupoles);
    double spacing = survey.line().spacing();
    columns =
        quadrupoles.stream()
            .map(each -> sensed(each, survey.distance(), spacing))
            .toArray(int[][]::new);
  }

  /**
   * Sensitivity falls as the sixth power of distance from two dipoles, and more slowly from poles.
   */
  private int[] sensed(Quadrupole each, double[] distance, double spacing) {
    DoubleSummaryStatistics at =
        each.electrodes().mapToDouble(e -> distance[e]).summaryStatistics();
    double lengths = at.getCount() == 4 ? 2 : at.getCount() == 3 ? 6 : 1e6;
    double margin = lengths * (at.getMax() - at.getMin()) + 4 * spacing;
    return new int[] {
      grid.cells().columnAt(at.getMin() - margin), grid.cells().columnAt(at.getMax() + margin) + 1
    };
  }

  Result at(double[] model, Progress progress) {
    double[][] conductivity = grid.conductivity(model);
    int rows = grid.cells().rows();
    float[][] derivatives =
        Arrays.stream(columns)
            .map(range -> new float[(range[1] - range[0]) * rows])
            .toArray(float[][]::new);
    int[][] windows =
        Arrays.stream(columns)
            .map(
                range -> new int[] {grid.firstElements()[range[0]], grid.firstElements()[range[1]]})
            .toArray(int[][]::new);
    Solver.Observer gather =
        (fields, wavenumber, weight) ->
            IntStream.range(0, grid.cells().columns())
                .parallel()
                .forEach(
                    column -> {
                      for (int strip = grid.firstElements()[column];
                          strip < grid.firstElements()[column + 1];
                          strip++) {
                        add(
                            derivatives,
                            column,
                            weight,
                            terms(fields, strip, conductivity[strip], wavenumber));
                      }
                    });
    return new Result(
        solver.resistances(conductivity, windows, gather, progress),
        Arrays.stream(columns).mapToInt(range -> range[0] * rows).toArray(),
        derivatives);
  }

  /** By electrode number + 1. A remote electrode, and any whose field is spent, share row 0. */
  private double[][] terms(Fields fields, int strip, double[] conductivity, double wavenumber) {
    int electrodes = grid.mesh().electrodeLines().length;
    double[][] terms = new double[electrodes + 1][];
    Arrays.fill(terms, new double[Strip.NODES * conductivity.length]);
    int[] near = IntStream.range(0, electrodes).filter(e -> fields.crosses(e, strip)).toArray();
    if (near.length > 0) {
      double[][] found =
          new Strip(grid.mesh(), strip, conductivity, wavenumber)
              .energyTerms(
                  Arrays.stream(near).mapToObj(e -> fields.on(e, strip)).toArray(double[][]::new),
                  Arrays.stream(near)
                      .mapToObj(e -> fields.on(e, strip + 1))
                      .toArray(double[][]::new));
      for (int i = 0; i < near.length; i++) {
        terms[near[i] + 1] = found[i];
      }
    }
    return terms;
  }

  @SuppressWarnings("ReferenceEquality") // Spent fields are all the one row of zeros.
  private void add(float[][] derivatives, int column, double weight, double[][] terms) {
    int rows = grid.cells().rows();
    for (int reading = 0; reading < columns.length; reading++) {
      if (column < columns[reading][0] || column >= columns[reading][1]) {
        continue;
      }
      Quadrupole each = quadrupoles.get(reading);
      double[] a = terms[each.a() + 1];
      double[] b = terms[each.b() + 1];
      double[] m = terms[each.m() + 1];
      double[] n = terms[each.n() + 1];
      if (a == b || m == n) {
        continue;
      }
      float[] row = derivatives[reading];
      int first = (column - columns[reading][0]) * rows;
      for (int level = 0; level < rows; level++) {
        double sum = 0;
        for (int term = 0; term < Strip.NODES; term++) {
          int i = level * Strip.NODES + term;
          sum += (a[i] - b[i]) * (m[i] - n[i]);
        }
        row[first + level] += (float) (weight * sum);
      }
    }
  }
}
