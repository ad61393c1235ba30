package org.talik.model.format.section;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileNames;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.task.Progress;

/** An electrode table on its way to placing sections. It adds no layer of its own. */
public final class ElectrodeDraft implements Draft {
  private static final Pattern GENERIC_WORDS =
      Pattern.compile(
          "(?i)ele[ck]trode[sn]?|geophones?|coord(inate)?s?|positions?|topo(graphy)?|d?gps|elec|utm");

  private final Path file;
  private final List<SurveyLine> lines;
  private final SourceFrame frame;
  private final @Nullable String layerId;
  private final SectionPlacement placement;

  private ElectrodeDraft(
      Path file,
      List<SurveyLine> lines,
      SourceFrame frame,
      @Nullable String layerId,
      SectionPlacement placement) {
    this.file = file;
    this.lines = lines;
    this.frame = frame;
    this.layerId = layerId;
    this.placement = placement;
  }

  static ElectrodeDraft of(Path file, List<SurveyLine> lines) {
    return new ElectrodeDraft(
        file,
        lines,
        Objects.requireNonNullElse(lines.get(0).frame(), SourceFrame.UNSTATED),
        null,
        SectionPlacement.UNCHANGED);
  }

  public List<SurveyLine> lines() {
    return lines;
  }

  /** Places this one section, by a placement whose line is one of {@link #lines}. */
  public ElectrodeDraft placing(String sectionId, SectionPlacement chosen) {
    return new ElectrodeDraft(file, lines, frame, sectionId, chosen);
  }

  /**
   * The sections that the table is taken to be for: those named like its lines or like the file, or
   * else the only one without a position, or else the only one that already lies there.
   */
  public List<Layer> sectionsIn(Project project) {
    List<Layer> sections = project.layers().stream().filter(SectionPlacer::canPlace).toList();
    if (layerId != null) {
      return sections.stream().filter(layer -> layer.id().equals(layerId)).toList();
    }
    List<Layer> named = sections.stream().filter(this::isNamedLike).toList();
    if (!named.isEmpty() || lines.size() > 1) {
      return named.stream().allMatch(Layer::positioned)
          ? named
          : named.stream().filter(layer -> !layer.positioned()).toList();
    }
    List<Layer> waiting = sections.stream().filter(layer -> !layer.positioned()).toList();
    List<Layer> candidates =
        waiting.isEmpty() ? sections.stream().filter(this::liesOnLine).toList() : waiting;
    return candidates.size() == 1 ? candidates : List.of();
  }

  private boolean isNamedLike(Layer section) {
    if (lines.size() > 1) {
      return SurveyLine.matching(lines, section.name()).isPresent();
    }
    String stem = GENERIC_WORDS.matcher(FileNames.stem(file)).replaceAll("");
    return (stem.length() > 1 && SurveyLine.isNamedIn(stem, section.name()))
        || (lines.get(0).name().length() > 1
            && SurveyLine.isNamedIn(lines.get(0).name(), section.name()));
  }

  private boolean liesOnLine(Layer section) {
    List<Station> stations = lines.get(0).stations();
    Extent box =
        Extent.EMPTY
            .including(stations.get(0).onMap().at(0))
            .including(stations.get(stations.size() - 1).onMap().at(0));
    return box.centre().onMap().distanceTo(section.extent().centre().onMap())
        < 0.02 * box.mapDiagonal();
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public String description() {
    return "Positions of "
        + lines.stream().mapToInt(line -> line.stations().size()).sum()
        + " electrodes"
        + (lines.size() > 1 ? " on " + lines.size() + " lines" : "");
  }

  @Override
  public SourceFrame frame() {
    return frame;
  }

  @Override
  public ElectrodeDraft withFrame(SourceFrame changed) {
    return new ElectrodeDraft(file, lines, changed, layerId, placement);
  }

  @Override
  public ImportOrder order() {
    return ImportOrder.SECTION_POSITIONS;
  }

  @Override
  public boolean needsReview(Project project) {
    return layerId == null && sectionsIn(project).stream().noneMatch(this::isNamedLike);
  }

  @Override
  public ElectrodeDraft answering(ImportAnswers answers, Progress progress) {
    return new ElectrodeDraft(
        file,
        lines,
        SectionDraft.answered(frame, answers),
        layerId,
        new SectionPlacement(placement.line(), null, answers.drape(), answers.datum()));
  }

  @Override
  public Imported addTo(Project project, Progress progress) throws BadFileException {
    List<Layer> sections = sectionsIn(project);
    if (sections.isEmpty()) {
      throw new BadFileException(
          file,
          project.layers().stream().anyMatch(SectionPlacer::canPlace)
              ? "it is not clear which section these electrodes belong to; name the file or its lines after the section, or import the section with --electrodes"
              : "these are electrode positions, and there is no section to place; import them with or after their section");
    }
    Project placed = project;
    List<String> warnings = new ArrayList<>();
    for (Layer section : sections) {
      SurveyLine line =
          Optional.ofNullable(placement.line())
              .or(() -> SurveyLine.matching(lines, section.name()))
              .orElseThrow(() -> noMatch(lines));
      Imported step =
          SectionPlacer.place(
              placed,
              section.id(),
              new SectionPlacement(
                  line.withFrame(frame),
                  placement.firstDistance(),
                  placement.drape(),
                  placement.topElevation()));
      placed = step.project();
      step.warnings()
          .forEach(
              warning ->
                  warnings.add(sections.size() > 1 ? section.name() + ": " + warning : warning));
    }
    return new Imported(placed, sections.get(0).id(), warnings);
  }

  static IllegalArgumentException noMatch(List<SurveyLine> lines) {
    return new IllegalArgumentException(
        "the electrode table has the lines "
            + lines.stream().map(SurveyLine::name).collect(Collectors.joining(", "))
            + ", and none is named in the section's file name; rename one, or choose in the window");
  }
}
