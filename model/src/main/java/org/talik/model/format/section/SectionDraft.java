package org.talik.model.format.section;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.file.FileNames;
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
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/** An inverted section on its way into a project. */
public final class SectionDraft implements Draft {
  private final Path file;
  private final FileSection read;
  private final SourceFrame frame;
  private final SectionPlacement placement;
  private final String property;
  private final double factor;

  private SectionDraft(
      Path file,
      FileSection read,
      SourceFrame frame,
      SectionPlacement placement,
      String property,
      double factor) {
    this.file = file;
    this.read = read;
    this.frame = frame;
    this.placement = placement;
    this.property = property;
    this.factor = factor;
  }

  static SectionDraft of(Path file, FileSection read, SourceFrame frame) {
    if (read.section().cells().length == 0 || !(Centres.span(read.section().distance()) > 0)) {
      throw new IllegalArgumentException("its cells have no width; the file may be damaged");
    }
    return new SectionDraft(
        file,
        read,
        frame,
        SectionPlacement.UNCHANGED,
        read.section().properties().get(0).quantity().name(),
        1);
  }

  /** The section in the file's own coordinates and units. */
  public CellSection section() {
    return read.section();
  }

  /** Whether the file itself says where the section lies. */
  public boolean isMapped() {
    return read.mapped();
  }

  public SectionDraft withPlacement(SectionPlacement changed) {
    return new SectionDraft(file, read, frame, changed, property, factor);
  }

  /** Chooses the property to show, and a factor for its values where the inversion scaled them. */
  public SectionDraft showing(String name, double valueFactor) {
    if (!(valueFactor > 0 && Double.isFinite(valueFactor))) {
      throw new IllegalArgumentException("The factor for the values must be above zero.");
    }
    return new SectionDraft(file, read, frame, placement, name, valueFactor);
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public String description() {
    TopProfile top = TopProfile.of(section());
    return LineFit.text(
        "%s section, %.1f %s long, %s%s",
        property,
        top.end() - top.start(),
        Objects.requireNonNullElse(frame.horizontalUnit(), LengthUnit.METRE).symbol(),
        top.hasElevations() ? "with elevations" : "in depth",
        isMapped() ? ", on the map" : "");
  }

  @Override
  public SourceFrame frame() {
    return frame;
  }

  @Override
  public SectionDraft withFrame(SourceFrame changed) {
    return new SectionDraft(file, read, changed, placement, property, factor);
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
  public SectionDraft answering(ImportAnswers answers, Progress progress) throws IOException {
    return withFrame(answered(frame, answers))
        .withPlacement(placement.answering(answers, file, progress));
  }

  /** A frame with what it leaves unsaid taken from the answers. */
  public static SourceFrame answered(SourceFrame frame, ImportAnswers answers) {
    SourceFrame named = frame.crs() == null ? frame.withCrs(answers.crs()) : frame;
    return frame.horizontalUnit() == null && answers.unit() != null
        ? named.withUnits(answers.unit(), frame.verticalUnit())
        : named;
  }

  @Override
  public Imported addTo(Project project, Progress progress) {
    List<String> notes = new ArrayList<>(read.assumptions());
    List<String> warnings = new ArrayList<>(read.warnings());
    boolean ownPath = isMapped() && placement.line() == null;
    Project target = project;
    LengthUnit horizontal = Objects.requireNonNullElse(frame.horizontalUnit(), LengthUnit.METRE);
    LengthUnit vertical = Objects.requireNonNullElse(frame.verticalUnit(), horizontal);
    MapPath path;
    if (ownPath) {
      Placing placing = Placing.of(project, frame, section().extent(Hanging.DEFAULT));
      target = placing.project();
      horizontal = placing.conversion().horizontalUnit();
      vertical = placing.conversion().verticalUnit();
      path = converted(section().path(), placing.conversion());
      placing.assumptions().forEach(note -> notes.add(SectionPlacer.POSITION + note));
      warnings.addAll(placing.warnings());
    } else {
      path = standIn(project, TopProfile.of(section()).start() * horizontal.metres());
      if (frame.horizontalUnit() == null) {
        notes.add("The file gives no unit of length; metres are assumed.");
      } else if (horizontal != LengthUnit.METRE || vertical != LengthUnit.METRE) {
        notes.add(
            "Distances converted from "
                + horizontal.symbol()
                + " and heights from "
                + vertical.symbol()
                + ".");
      }
    }
    CellSection data =
        new CellSection(
            path,
            times(section().distance(), horizontal.metres()),
            times(section().elevation(), vertical.metres()),
            section().cells(),
            properties(notes));
    Layer layer =
        Layer.of(FileNames.stem(file), data, Origin.stored(List.of(file)))
            .withAssumptions(notes)
            .withPositioned(ownPath);
    progress.report(0.5);
    boolean homeless = !ownPath && placement.line() == null;
    // Its electrodes may be among the files still to come, and then they drape it.
    Imported placed =
        SectionPlacer.place(
            target.adding(layer),
            layer.id(),
            homeless
                ? new SectionPlacement(null, null, false, placement.topElevation())
                : placement);
    if (homeless) {
      warnings.add(
          "It has no position of its own, so it lies at a local origin"
              + (placement.drape() ? ", undraped," : "")
              + " until it is given its electrode table or its end points (--line).");
    }
    warnings.addAll(placed.warnings());
    return new Imported(placed.project(), layer.id(), warnings);
  }

  /** The chosen property comes first, which makes it the main one. */
  private List<CellProperty> properties(List<String> notes) {
    CellProperty shown = section().property(property);
    List<CellProperty> properties = new ArrayList<>(section().properties());
    properties.remove(shown);
    properties.add(0, new CellProperty(shown.quantity(), times(shown.values(), factor)));
    if (factor != 1) {
      notes.add(shown.quantity().name() + " is multiplied by " + factor + ".");
    }
    return properties;
  }

  /** Eastward from the local origin, in a row of its own beside others that wait there. */
  private static MapPath standIn(Project project, double start) {
    Point2 origin = project.localOrigin();
    double north = origin.y();
    for (Layer other : project.layers()) {
      if (!other.positioned() && other.data() instanceof CellSection) {
        north = Math.min(north, other.extent().minY() - 0.25 * other.extent().mapDiagonal());
      }
    }
    // In an empty project the coordinates are simply the file's distances.
    double east = project.positionedExtent().isEmpty() ? start : origin.x();
    return MapPath.through(List.of(new Point2(east, north), new Point2(east + 1, north)), start);
  }

  private static MapPath converted(MapPath path, Conversion conversion) {
    UnaryOperator<Point2> mapper = conversion.mapper();
    List<Point2> points =
        IntStream.range(0, path.x().length)
            .mapToObj(i -> mapper.apply(new Point2(path.x()[i], path.y()[i])))
            .toList();
    return new MapPath(
        times(path.distance(), conversion.horizontalUnit().metres()),
        points.stream().mapToDouble(Point2::x).toArray(),
        points.stream().mapToDouble(Point2::y).toArray());
  }

  private static double[] times(double[] values, double scale) {
    return Arrays.stream(values).map(value -> value * scale).toArray();
  }
}
