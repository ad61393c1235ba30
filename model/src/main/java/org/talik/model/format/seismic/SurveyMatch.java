package org.talik.model.format.seismic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.LineRange;

/**
 * A volume of the project whose bins can place traces that have only line numbers.
 *
 * @param beyond how far the traces reach outside it, in metres
 * @param gap how far the nearest of them is from it, in metres
 */
record SurveyMatch(String name, BinGrid grid, double beyond, double gap) {
  /** The volume that has to be stretched the least for its size. */
  static Optional<SurveyMatch> find(Project project, HeaderSample sample, LineBytes lines) {
    List<SurveyMatch> matches = new ArrayList<>();
    for (Layer layer : project.layers()) {
      if (layer.positioned() && layer.data() instanceof Volume volume) {
        DoubleSummaryStatistics outside =
            sample.headers().stream()
                .mapToDouble(
                    header ->
                        outside(
                            volume.grid(),
                            header.value(lines.inline()),
                            header.value(lines.crossline())))
                .summaryStatistics();
        matches.add(
            new SurveyMatch(layer.name(), volume.grid(), outside.getMax(), outside.getMin()));
      }
    }
    return matches.stream().min(Comparator.comparingDouble(match -> match.beyond / match.size()));
  }

  void explain(Notes notes) {
    notes.assumptions.add("Placed by its line numbers, through the bins of " + name + ".");
    if (beyond > 0) {
      String text =
          "The bins of "
              + name
              + " are extrapolated by up to "
              + Notes.length(beyond)
              + " to place it";
      if (gap > 0) {
        notes.warnings.add(text + "; check that both are of one survey.");
      } else {
        notes.assumptions.add(text + ".");
      }
    }
  }

  private double size() {
    return grid.lattice()
        .extent(grid.inlines().count(), grid.crosslines().count(), 0, 0)
        .mapDiagonal();
  }

  private static double outside(BinGrid grid, int inline, int crossline) {
    return grid.positionOf(inline, crossline)
        .distanceTo(
            grid.positionOf(within(grid.inlines(), inline), within(grid.crosslines(), crossline)));
  }

  private static int within(LineRange range, int number) {
    return Math.max(range.first(), Math.min(range.last(), number));
  }
}
