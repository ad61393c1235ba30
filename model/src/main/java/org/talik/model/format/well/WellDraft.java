package org.talik.model.format.well;

import java.nio.file.Path;
import java.util.List;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.model.well.Well;

/** A file of logs, paths, tops, intervals, checkshots or collars on its way into a project. */
public final class WellDraft implements Draft {
  private final WellFile source;
  private final SourceFrame frame;
  private final WellChoices choices;

  /**
   * What an import would come to.
   *
   * @param wells the file's wells as they would be, with all that the project knows of them
   * @param joined the names of the project's wells that it would add to
   */
  public record Preview(
      List<Well> wells, List<String> joined, String layerName, List<String> warnings) {}

  WellDraft(WellFile source) {
    this(source, source.frame(), WellChoices.NONE);
  }

  private WellDraft(WellFile source, SourceFrame frame, WellChoices choices) {
    this.source = source;
    this.frame = frame;
    this.choices = choices;
  }

  /** Whether the file is about one well, whose name and head can then be chosen. */
  public boolean isSingleWell() {
    return source.single();
  }

  /** The well's name as the file or its name has it; empty if neither does. */
  public String nameInFile() {
    return source.wells().get(0).name();
  }

  /** Joins the project's well of exactly this name, or makes one. */
  public WellDraft withWell(String name) {
    return new WellDraft(
        source,
        frame,
        new WellChoices(name, choices.head(), choices.spareName(), choices.spareHead()));
  }

  /** Sets the head in project coordinates. A NaN position or elevation is left to the files. */
  public WellDraft withHead(Point3 head) {
    return new WellDraft(
        source,
        frame,
        new WellChoices(choices.well(), head, choices.spareName(), choices.spareHead()));
  }

  /** Tries the import out. It reads no file, but converts coordinates. */
  public Preview preview(Project project) {
    WellImport.Outcome outcome = tryOn(project);
    Imported imported = outcome.imported();
    return new Preview(
        outcome.wells(),
        outcome.joined(),
        imported.project().layer(imported.layerId()).orElseThrow().name(),
        imported.warnings());
  }

  @Override
  public Path file() {
    return source.file();
  }

  @Override
  public String description() {
    return source.description();
  }

  @Override
  public SourceFrame frame() {
    return frame;
  }

  @Override
  public WellDraft withFrame(SourceFrame changed) {
    return new WellDraft(source, changed, choices);
  }

  /** Files that place a well or state its unit go first, so that the others need not ask. */
  @Override
  public ImportOrder order() {
    Well first = source.wells().get(0);
    if (first.name().isEmpty()) {
      return ImportOrder.WELL_DETAILS;
    }
    if (first.positioned()) {
      return source.collars() || frame.verticalUnit() != null
          ? ImportOrder.WELL_HEADS
          : ImportOrder.WELL_PATHS;
    }
    return first.curves().isEmpty() ? ImportOrder.WELL_DETAILS : ImportOrder.WELL_LOGS;
  }

  @Override
  public boolean needsReview(Project project) {
    try {
      return tryOn(project).inDoubt();
    } catch (IllegalArgumentException unusableFrame) {
      return true;
    }
  }

  @Override
  public WellDraft answering(ImportAnswers answers, Progress progress) {
    Crs stated = frame.crs();
    Crs given = answers.crs();
    // Latitudes are on WGS 84 only for want of a better datum.
    boolean takesCrs =
        given != null
            && (stated == null || (given.isGeographic() && stated.equals(HeadFrames.wgs84())));
    SourceFrame answered = takesCrs ? frame.withCrs(given) : frame;
    answered =
        answered.withUnits(
            frame.horizontalUnit() == null && stated == null
                ? answers.unit()
                : frame.horizontalUnit(),
            frame.verticalUnit() == null ? answers.unit() : frame.verticalUnit());
    return new WellDraft(
        source,
        answered,
        new WellChoices(choices.well(), choices.head(), answers.well(), answers.head()));
  }

  @Override
  public Imported addTo(Project project, Progress progress) {
    return tryOn(project).imported();
  }

  private WellImport.Outcome tryOn(Project project) {
    return new WellImport(source, frame, choices, project).run();
  }
}
