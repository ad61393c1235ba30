package org.talik.model.format.ert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.SourceFrame;
import org.talik.model.ert.ErtGeometry;
import org.talik.model.ert.ErtReadings;
import org.talik.model.file.FileNames;
import org.talik.model.format.section.SectionDraft;
import org.talik.model.format.section.SectionPlacement;
import org.talik.model.format.section.SectionPlacer;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.importing.Placing;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/** Resistivity readings on their way into a project. */
public final class ErtDraft implements Draft {
  /** Coordinates beyond this are on a map rather than along a line. */
  private static final double MAP_COORDINATE = 20_000;

  private final Path file;
  private final ErtFile read;
  private final SourceFrame frame;
  private final double spacing;
  private final SectionPlacement placement;

  private ErtDraft(
      Path file, ErtFile read, SourceFrame frame, double spacing, SectionPlacement placement) {
    this.file = file;
    this.read = read;
    this.frame = frame;
    this.spacing = spacing;
    this.placement = placement;
  }

  static ErtDraft of(Path file, ErtFile read) {
    return new ErtDraft(
        file,
        read,
        SourceFrame.UNSTATED.withUnits(read.unit(), null),
        Double.NaN,
        SectionPlacement.UNCHANGED);
  }

  /** In the file's own coordinates and unit. */
  public ErtReadings readings() {
    return read.survey();
  }

  /** What is wrong with the file itself. */
  public List<String> warnings() {
    return List.copyOf(read.warnings());
  }

  /** Whether the file itself says where the electrodes lie. */
  public boolean isMapped() {
    return readings().electrodes().stream().allMatch(point -> Math.abs(point.y()) > MAP_COORDINATE);
  }

  /** Gives a line's true spacing in metres, where the instrument was set to another; NaN if not. */
  public ErtDraft withSpacing(double metres) {
    return new ErtDraft(file, read, frame, metres, placement);
  }

  public ErtDraft withPlacement(SectionPlacement changed) {
    return new ErtDraft(file, read, frame, spacing, changed);
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public String description() {
    return "ERT, " + readings().summary();
  }

  @Override
  public SourceFrame frame() {
    return frame;
  }

  @Override
  public ErtDraft withFrame(SourceFrame changed) {
    return new ErtDraft(file, read, changed, spacing, placement);
  }

  @Override
  public ImportOrder order() {
    return ImportOrder.SECTIONS;
  }

  @Override
  public boolean needsReview(Project project) {
    return placement.line() == null;
  }

  @Override
  public ErtDraft answering(ImportAnswers answers, Progress progress) throws IOException {
    return withFrame(SectionDraft.answered(frame, answers))
        .withPlacement(placement.answering(answers, file, progress));
  }

  @Override
  public Imported addTo(Project project, Progress progress) {
    List<String> notes = new ArrayList<>(read.assumptions());
    List<String> warnings = new ArrayList<>(read.warnings());
    Project target = project;
    boolean mapped = isMapped() && placement.line() == null;
    ErtReadings survey;
    if (mapped) {
      Placing placing = Placing.of(project, frame, readings().extent(Hanging.DEFAULT));
      target = placing.project();
      Conversion conversion = placing.conversion();
      survey =
          inMetres(conversion.horizontalUnit(), conversion.verticalUnit(), conversion.mapper());
      notes.addAll(placing.assumptions());
      warnings.addAll(placing.warnings());
    } else {
      LengthUnit unit = Objects.requireNonNullElse(frame.horizontalUnit(), LengthUnit.METRE);
      Point2 origin = project.localOrigin();
      survey =
          inMetres(
              unit,
              Objects.requireNonNullElse(frame.verticalUnit(), unit),
              point ->
                  new Point2(
                      origin.x() + point.x() * unit.metres(),
                      origin.y() + point.y() * unit.metres()));
      if (frame.horizontalUnit() == null) {
        notes.add("The file gives no unit of length; metres are assumed.");
      } else if (unit != LengthUnit.METRE) {
        notes.add("Positions converted from " + unit.symbol() + ".");
      }
    }
    if (!Double.isNaN(spacing)) {
      notes.add(
          String.format(
              Locale.ROOT,
              "Electrode spacing changed from %.3g to %.3g m.",
              survey.line().spacing(),
              spacing));
      survey = ErtGeometry.withSpacing(survey, spacing, !mapped);
    }
    int off = survey.readings().size() - survey.countInUse();
    if (off > 0) {
      warnings.add(
          off + " of its readings are switched off, being marked invalid or not above zero.");
    }
    Layer layer =
        Layer.of(FileNames.stem(file), survey, Origin.stored(List.of(file)))
            .withAssumptions(notes)
            .withPositioned(mapped);
    boolean homeless = !mapped && placement.line() == null;
    Imported placed =
        SectionPlacer.place(
            target.adding(layer),
            layer.id(),
            homeless
                ? new SectionPlacement(null, null, false, placement.topElevation())
                : placement);
    if (homeless) {
      warnings.add(
          "It has no position of its own, so it lies at a local origin until it is given its electrode table or its end points (--line).");
    }
    warnings.addAll(placed.warnings());
    return new Imported(placed.project(), layer.id(), warnings);
  }

  /** Whichever of resistance and apparent resistivity the file stores stays as it is. */
  private ErtReadings inMetres(
      LengthUnit horizontal, LengthUnit vertical, UnaryOperator<Point2> mapper) {
    ErtReadings own = readings();
    ErtReadings converted =
        new ErtReadings(
            own.electrodes().stream()
                .map(point -> mapper.apply(point.onMap()).at(point.z() * vertical.metres()))
                .toList(),
            Arrays.stream(own.distance()).map(along -> along * horizontal.metres()).toArray(),
            own.readings(),
            own.unusable());
    return read.storesResistance()
        ? converted
        : converted.mapped(
            i ->
                own.readings()
                    .get(i)
                    .withResistance(own.readings().get(i).resistance() / horizontal.metres()));
  }
}
