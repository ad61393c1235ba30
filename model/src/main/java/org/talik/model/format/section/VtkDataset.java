package org.talik.model.format.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.talik.model.data.CellProperty;

/**
 * A legacy VTK dataset of any of the five kinds, as an unstructured grid.
 *
 * @param types VTK's code for each cell
 * @param cellData the arrays of one component, in file order
 */
record VtkDataset(
    double[] x,
    double[] y,
    double[] z,
    List<int[]> cells,
    int[] types,
    List<CellProperty> cellData,
    List<CellProperty> pointData) {
  static final int VERTEX = 1;
  static final int LINE = 3;
  static final int STRIP = 6;
  static final int POLYGON = 7;
  static final int PIXEL = 8;
  static final int VOXEL = 11;

  /** The cell arrays, then the point arrays averaged over each cell's nodes. */
  List<CellProperty> valuesByCell() {
    List<CellProperty> all = new ArrayList<>(cellData);
    for (CellProperty property : pointData) {
      String name = property.quantity().name();
      if (cellData.stream().noneMatch(other -> other.quantity().name().equals(name))) {
        double[] values = property.values();
        // Resistivity spans decades, so its mean is geometric.
        boolean geometric =
            CellArrays.isResistivity(name)
                && !CellArrays.isLogarithm(name)
                && Arrays.stream(values).noneMatch(value -> value <= 0);
        all.add(
            new CellProperty(
                property.quantity(),
                cells.stream()
                    .mapToDouble(
                        cell ->
                            Arrays.stream(cell)
                                .mapToDouble(
                                    node -> geometric ? Math.log(values[node]) : values[node])
                                .average()
                                .orElse(Double.NaN))
                    .map(mean -> geometric ? Math.exp(mean) : mean)
                    .toArray()));
      }
    }
    return all;
  }
}
