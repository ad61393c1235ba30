package org.talik.model.format.well;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point3;
import org.talik.model.table.ColumnRole;
import org.talik.model.table.TableDraft;
import org.talik.model.table.TableFormat;
import org.talik.model.task.Progress;

/**
 * The positions of a survey's stations by minimum curvature, from the collar and in the survey's
 * own depth unit.
 *
 * @param unit null if the file states none
 */
public record DeviationSurvey(
    List<Position> positions,
    @Nullable LengthUnit unit,
    List<String> assumptions,
    List<String> warnings) {
  /** One station. Vertical depth is positive down. */
  public record Position(
      String well, double measuredDepth, double verticalDepth, double north, double east) {}

  /** Reads a table as a survey, with any choice of columns among the answers. */
  public static DeviationSurvey read(Path file, ImportAnswers answers) throws IOException {
    SurveyUse use = new SurveyUse();
    TableDraft proposed = (TableDraft) new TableFormat(List.of(use)).propose(file, Progress.NONE);
    TableDraft draft =
        proposed.withUse(use).answering(answers, Progress.NONE) instanceof TableDraft answered
            ? answered
            : proposed;
    List<ColumnRole> missing = draft.mapping().missing(use.roles());
    if (!missing.isEmpty()) {
      throw new BadFileException(
          file,
          "a survey needs measured depth, inclination or dip, and azimuth, but no column was found for %s; name each with --column ROLE=COLUMN"
              .formatted(missing.stream().map(ColumnRole::name).collect(Collectors.joining(", "))));
    }
    WellTable table = new WellTable(draft.table(), draft.mapping(), use.roles());
    List<WellTable.Hole> holes = use.surveyed(table, false, Progress.NONE);
    WellFile whole = table.toFile("", holes, false);
    List<Position> positions = new ArrayList<>();
    for (WellTable.Hole hole : holes) {
      WellBuilder well = hole.well();
      SortedSet<Double> depths = new TreeSet<>();
      for (WellTable.Entry entry : hole.entries()) {
        depths.add(entry.value(WellRoles.MEASURED_DEPTH) + 0.0);
      }
      for (double depth : depths) {
        if (depth >= 0 && depth <= well.surveyedDepth) {
          Point3 offset = well.trajectory.offsetAt(depth);
          positions.add(new Position(well.name, depth, -offset.z(), offset.y(), offset.x()));
        }
      }
    }
    return new DeviationSurvey(
        positions,
        whole.frame().verticalUnit(),
        table.remarks.assumptions(),
        Stream.concat(draft.table().warnings().stream(), table.remarks.warnings().stream())
            .toList());
  }
}
