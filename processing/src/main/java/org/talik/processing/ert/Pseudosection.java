package org.talik.processing.ert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.ert.ElectrodeLine;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.PseudoPosition;
import org.talik.processing.inversion.TerrainGrid;

/** Apparent resistivities as coarse cells at their pseudo-depths, for a first look at a line. */
public final class Pseudosection {
  private static final int MOST_ROWS = 12;

  private Pseudosection() {}

  /** Each cell is the geometric mean of the readings in it that are on and above zero, or NaN. */
  public static CellSection of(ErtReadings survey) {
    ElectrodeLine line = survey.line();
    List<PseudoPosition> positions = PseudoPosition.of(survey);
    double[] sorted = positions.stream().mapToDouble(PseudoPosition::depth).sorted().toArray();
    List<Double> depths = new ArrayList<>(List.of(0.0));
    for (int row = 1; row <= MOST_ROWS; row++) {
      double base = 1.05 * sorted[(sorted.length - 1) * row / MOST_ROWS];
      if (base > 1.1 * depths.get(depths.size() - 1)) {
        depths.add(base);
      }
    }
    TerrainGrid grid =
        TerrainGrid.under(
            line.distance(),
            line::groundAt,
            depths.stream().mapToDouble(Double::doubleValue).toArray());
    double[] sums = new double[grid.cellCount()];
    int[] counts = new int[sums.length];
    for (int i = 0; i < positions.size(); i++) {
      if (survey.readings().get(i).inUse() && survey.apparentResistivity(i) > 0) {
        // Readings often fall on an electrode, and rounding must not send them either way.
        int cell =
            grid.cell(
                grid.columnAt(positions.get(i).distance() + 0.2 * line.spacing()),
                grid.rowAt(positions.get(i).depth()));
        sums[cell] += Math.log(survey.apparentResistivity(i));
        counts[cell]++;
      }
    }
    Arrays.setAll(sums, cell -> Math.exp(sums[cell] / counts[cell]));
    return grid.section(
        line.path(),
        List.of(
            new CellProperty(
                new Quantity("Apparent resistivity", Quantity.RESISTIVITY.unit()), sums)));
  }
}
