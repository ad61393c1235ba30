package org.talik.processing.ert;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.talik.model.ert.ElectrodeLine;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.PseudoPosition;
import org.talik.processing.inversion.TerrainGrid;

/**
 * The cells of an inversion and the elements within them. Cells go on to the far sides of the mesh,
 * so that ground beyond the line is not forced into the section's edges.
 *
 * @param shown the part of the cells that becomes the section
 * @param firstElements of each column of cells, the first column of elements; then their count
 * @param seenDepth the median depth of investigation of the deepest readings
 */
record ErtGrid(
    Mesh mesh,
    Wavenumbers wavenumbers,
    TerrainGrid cells,
    TerrainGrid shown,
    int[] firstElements,
    double seenDepth) {
  private static final int MOST_ELECTRODES_FOR_FINE_ELEMENTS = 40;
  private static final int MOST_ELECTRODES_FOR_HALF_CELLS = 200;

  static ErtGrid of(ErtReadings survey, ErtSettings settings) {
    ElectrodeLine line = survey.line();
    int electrodes = line.order().length;
    double[] pseudoDepths =
        PseudoPosition.of(survey).stream().mapToDouble(PseudoPosition::depth).sorted().toArray();
    double seen = pseudoDepths[pseudoDepths.length * 99 / 100];
    double deepest = Math.max(line.spacing(), settings.depth() > 0 ? settings.depth() : 1.6 * seen);
    double[] depths = TerrainGrid.depths(line.spacing() / 4, 1.12, deepest);
    int elements = electrodes > MOST_ELECTRODES_FOR_FINE_ELEMENTS ? 2 : 4;
    boolean half =
        settings.cellWidth() == ErtSettings.CellWidth.AUTOMATIC
            ? electrodes <= MOST_ELECTRODES_FOR_HALF_CELLS
            : settings.cellWidth() == ErtSettings.CellWidth.HALF_SPACING;
    int perCell = half ? elements / 2 : elements;
    double[] core = Mesh.divided(line, elements);
    Wavenumbers wavenumbers = Wavenumbers.of(survey, 0.9);
    Mesh mesh = Mesh.padded(survey, core, depths, wavenumbers.padding());
    int first = Arrays.binarySearch(mesh.x(), core[0]);
    int last = first + core.length - 1;
    int[] lines =
        IntStream.rangeClosed(0, mesh.columns())
            .filter(i -> i < first || i > last || (i - first) % perCell == 0)
            .toArray();
    double[] edges = Arrays.stream(lines).mapToDouble(i -> mesh.x()[i]).toArray();
    double[] inner =
        Arrays.stream(edges).filter(x -> x >= core[0] && x <= core[core.length - 1]).toArray();
    return new ErtGrid(
        mesh,
        wavenumbers,
        TerrainGrid.under(edges, line::groundAt, mesh.depth()),
        TerrainGrid.under(inner, line::groundAt, depths),
        lines,
        seen);
  }

  /** By column and row of elements, from the logarithm of each cell's resistivity. */
  double[][] conductivity(double[] model) {
    double[][] conductivity = new double[mesh.columns()][];
    for (int column = 0; column < cells.columns(); column++) {
      double[] values =
          Arrays.stream(model, cells.cell(column, 0), cells.cell(column + 1, 0))
              .map(value -> Math.exp(-value))
              .toArray();
      Arrays.fill(conductivity, firstElements[column], firstElements[column + 1], values);
    }
    return conductivity;
  }

  /** The values of the cells that are shown. */
  double[] cropped(double[] values) {
    int first = cells.columnAt(shown.edges()[0]);
    double[] cropped = new double[shown.cellCount()];
    Arrays.setAll(
        cropped, cell -> values[cells.cell(first + cell / shown.rows(), cell % shown.rows())]);
    return cropped;
  }
}
