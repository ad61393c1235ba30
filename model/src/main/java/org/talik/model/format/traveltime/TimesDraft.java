package org.talik.model.format.traveltime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.SourceFrame;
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
import org.talik.model.traveltime.TravelTimes;

/** Travel times on their way into a project. */
public final class TimesDraft implements Draft {
  /** Coordinates beyond this are on a map rather than along a line. */
  private static final double MAP_COORDINATE = 20_000;

  private final TimesFile read;
  private final SourceFrame frame;
  private final SectionPlacement placement;

  private TimesDraft(TimesFile read, SourceFrame frame, SectionPlacement placement) {
    this.read = read;
    this.frame = frame;
    this.placement = placement;
  }

  static TimesDraft of(TimesFile read) {
    return new TimesDraft(
        read, SourceFrame.UNSTATED.withUnits(read.unit(), null), SectionPlacement.UNCHANGED);
  }

  /** In the file's own coordinates and unit of length. */
  public TravelTimes times() {
    return read.times();
  }

  /** Whether the file itself says where the sensors lie. */
  public boolean isMapped() {
    return times().sensors().stream().allMatch(point -> Math.abs(point.y()) > MAP_COORDINATE);
  }

  public TimesDraft withPlacement(SectionPlacement changed) {
    return new TimesDraft(read, frame, changed);
  }

  @Override
  public Path file() {
    return read.file();
  }

  @Override
  public String description() {
    return "Travel times, " + times().summary();
  }

  @Override
  public SourceFrame frame() {
    return frame;
  }

  @Override
  public TimesDraft withFrame(SourceFrame changed) {
    return new TimesDraft(read, changed, placement);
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
  public TimesDraft answering(ImportAnswers answers, Progress progress) throws IOException {
    return withFrame(SectionDraft.answered(frame, answers))
        .withPlacement(placement.answering(answers, file(), progress));
  }

  @Override
  public Imported addTo(Project project, Progress progress) {
    List<String> notes = new ArrayList<>(read.assumptions());
    List<String> warnings = new ArrayList<>(read.warnings());
    Project target = project;
    boolean mapped = isMapped() && placement.line() == null;
    TravelTimes times;
    if (mapped) {
      Placing placing = Placing.of(project, frame, times().extent(Hanging.DEFAULT));
      target = placing.project();
      Conversion conversion = placing.conversion();
      times = inMetres(conversion.horizontalUnit(), conversion.verticalUnit(), conversion.mapper());
      notes.addAll(placing.assumptions());
      warnings.addAll(placing.warnings());
    } else {
      LengthUnit unit = Objects.requireNonNullElse(frame.horizontalUnit(), LengthUnit.METRE);
      Point2 origin = project.localOrigin();
      times =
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
    Layer layer =
        Layer.of(FileNames.stem(file()), times, Origin.stored(List.of(file())))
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
          "It has no position of its own, so it lies at a local origin until it is given its geophone table or its end points (--line).");
    }
    warnings.addAll(placed.warnings());
    return new Imported(placed.project(), layer.id(), warnings);
  }

  private TravelTimes inMetres(
      LengthUnit horizontal, LengthUnit vertical, UnaryOperator<Point2> mapper) {
    TravelTimes own = times();
    return new TravelTimes(
        own.sensors().stream()
            .map(point -> mapper.apply(point.onMap()).at(point.z() * vertical.metres()))
            .toList(),
        Arrays.stream(own.distance()).map(along -> along * horizontal.metres()).toArray(),
        own.picks(),
        own.unusable());
  }
}
