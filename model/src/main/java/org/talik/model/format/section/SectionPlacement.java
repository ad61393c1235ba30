package org.talik.model.format.section;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.FileNames;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.task.Progress;

/**
 * Where a section goes. With neither {@code drape} nor {@code topElevation}, its heights come from
 * the line's stations, or else stay its own; one with none hangs from any terrain that covers it.
 *
 * @param line null to leave it where it is on the map
 * @param firstDistance the distance along the section of the line's first point; null to work it
 *     out
 * @param drape whether to hang it from the terrain
 * @param topElevation the elevation to move the start of its top to, unless it is draped
 */
public record SectionPlacement(
    @Nullable SurveyLine line,
    @Nullable Double firstDistance,
    boolean drape,
    @Nullable Double topElevation) {
  public static final SectionPlacement UNCHANGED = new SectionPlacement(null, null, false, null);

  public static SectionPlacement along(SurveyLine line) {
    return new SectionPlacement(line, null, false, null);
  }

  public SectionPlacement draped() {
    return new SectionPlacement(line, firstDistance, true, null);
  }

  /** The placement that answers on the command line give to the data of a file. */
  public SectionPlacement answering(ImportAnswers answers, Path file, Progress progress)
      throws IOException {
    SurveyLine chosen = line;
    Path table = answers.electrodes();
    if (table != null && !answers.line().isEmpty()) {
      throw new IllegalArgumentException("give either --line or --electrodes, not both");
    }
    if (table != null) {
      List<SurveyLine> lines = ElectrodeTable.read(table, progress);
      SurveyLine match =
          SurveyLine.matching(lines, FileNames.stem(file))
              .orElseThrow(() -> ElectrodeDraft.noMatch(lines));
      chosen =
          match.withFrame(
              SectionDraft.answered(
                  Objects.requireNonNullElse(match.frame(), SourceFrame.UNSTATED), answers));
    } else if (!answers.line().isEmpty()) {
      chosen = SurveyLine.through(answers.line());
      chosen =
          answers.crs() == null
              ? chosen
              : chosen.withFrame(SourceFrame.UNSTATED.withCrs(answers.crs()));
    }
    return new SectionPlacement(chosen, null, answers.drape(), answers.datum());
  }
}
