package org.talik.model.format.horizon;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.SourceFrame;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

/** The content of a horizon file, before its values are given a meaning. */
sealed interface HorizonSource permits HorizonRows, HorizonRaster {
  /** One horizon in project coordinates, with the file's own values in place of levels. */
  record Part(String name, List<PickSet> sets) {}

  /** The horizons of a file, placed, with the project as their coordinate system leaves it. */
  record Placed(
      Project project,
      List<Part> parts,
      boolean positioned,
      List<String> assumptions,
      List<String> warnings) {}

  String description();

  DoubleSummaryStatistics values();

  /** What the file says that its values are, if it does. */
  Optional<LevelKind> statedKind();

  /** Whether the file says that its values are times, with or without a unit. */
  boolean saysTime();

  boolean hasPositions();

  boolean hasLineNumbers();

  /**
   * Brings the picks into project coordinates.
   *
   * @param numbering the volume that gives line numbers their positions; null to use the file's
   * @param carriers layers that the picks are put on if they lie on their traces
   */
  Placed place(
      Project project,
      SourceFrame frame,
      @Nullable Layer numbering,
      List<Layer> carriers,
      Progress progress)
      throws IOException;
}
