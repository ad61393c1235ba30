package org.talik.model.format.terrain;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.Dataset;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.data.Unavailable;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileNames;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.importing.Placing;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.project.Recipe;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.LengthUnit;
import org.talik.model.task.Progress;

/** A point cloud, elevation grid or orthophoto on its way into a project. */
public final class TerrainDraft implements Draft {
  private static final String DEGREES_GUESSED =
      "The file names no coordinate system, but its coordinates look like degrees; WGS 84 is assumed.";

  private final Path file;
  private final Recipe source;
  private final Reading reading;
  private final Extent bounds;
  private final SourceFrame frame;
  private final @Nullable TerrainPlacement placement;
  private final boolean switched;

  private TerrainDraft(
      Path file,
      Recipe source,
      Reading reading,
      Extent bounds,
      SourceFrame frame,
      @Nullable TerrainPlacement placement,
      boolean switched) {
    this.file = file;
    this.source = source;
    this.reading = reading;
    this.bounds = bounds;
    this.frame = frame;
    this.placement = placement;
    this.switched = switched;
  }

  static TerrainDraft of(Path file, Recipe source, Reading reading) {
    SourceFrame frame =
        reading.located() == Reading.Located.NOWHERE
            ? SourceFrame.UNSTATED.withUnits(null, reading.stated().frame().verticalUnit())
            : reading.stated().frame();
    if (reading.looksLikeDegrees()) {
      frame = frame.withCrs(Crs.ofEpsg(4326));
    }
    return new TerrainDraft(file, source, reading, reading.bounds(), frame, null, false);
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public String description() {
    String kind =
        data() instanceof PointCloud ? "Point cloud" : isPicture() ? "Picture" : "Elevation grid";
    return kind + ", " + reading.size();
  }

  @Override
  public SourceFrame frame() {
    return frame;
  }

  @Override
  public TerrainDraft withFrame(SourceFrame changed) {
    return new TerrainDraft(file, source, reading, bounds, changed, placement, switched);
  }

  /** Puts the data where a person says, whatever coordinates it has; null takes that back. */
  public TerrainDraft withPlacement(@Nullable TerrainPlacement changed) {
    return new TerrainDraft(file, source, reading, bounds, frame, changed, switched);
  }

  /** Whether this is a TIFF of one band, which may hold either heights or a grey picture. */
  public boolean mayBeEither() {
    return reading.format().contains(GeoTiffFormat.ONE_BAND);
  }

  /** Has a file that {@link #mayBeEither} read as a picture, or else as heights. */
  public TerrainDraft asPicture(boolean picture) {
    boolean change = mayBeEither() && picture != (data() instanceof Orthophoto);
    return new TerrainDraft(file, source, reading, bounds, frame, placement, change);
  }

  public boolean isPicture() {
    return (data() instanceof Orthophoto) != switched;
  }

  /** The data as first read, in the file's own coordinates. */
  public Dataset data() {
    return reading.data();
  }

  /** The box around the data in the file's own coordinates, or in pixels if it has none. */
  public Extent bounds() {
    return bounds;
  }

  /** The file's format, in a few words. */
  public String format() {
    return reading.format();
  }

  public boolean hasCoordinates() {
    return reading.located() != Reading.Located.NOWHERE;
  }

  /** What was left out or assumed in reading the file. */
  public List<String> notes() {
    return reading.notes();
  }

  /** The doubts about the file, and about where it would land in a project. */
  public List<String> warnings(Project project) {
    List<String> warnings = readingWarnings();
    try {
      if (hasCoordinates() && placement == null) {
        warnings.addAll(placing(project).warnings());
      }
    } catch (IllegalArgumentException e) {
      warnings.add("As it stands, " + e.getMessage() + ".");
    }
    return warnings;
  }

  @Override
  public ImportOrder order() {
    return data() instanceof PointCloud
        ? ImportOrder.POINTS
        : isPicture() ? ImportOrder.IMAGES : ImportOrder.TERRAIN;
  }

  @Override
  public boolean needsReview(Project project) {
    if (!hasCoordinates() || !warnings(project).isEmpty() || (mayBeEither() && isPicture())) {
      return true;
    }
    Conversion conversion = placing(project).conversion();
    if (frame.crs() == null) {
      return !Draping.overlap(conversion.convert(bounds), project.positionedExtent());
    }
    // Grids in feet hold metres as often as not; point clouds seldom mix the two.
    return data() instanceof Surface && heightUnitIsGuessed(conversion);
  }

  @Override
  public TerrainDraft answering(ImportAnswers answers, Progress progress) {
    SourceFrame answered = frame;
    Crs given = answers.crs();
    if (given != null && hasCoordinates() && reading.stated().frame().crs() == null) {
      answered = answered.withCrs(given);
    }
    if (answers.unit() != null) {
      boolean open = frame.horizontalUnit() == null && answered.crs() == null;
      answered =
          answered.withUnits(
              open ? answers.unit() : frame.horizontalUnit(),
              frame.verticalUnit() == null ? answers.unit() : frame.verticalUnit());
    }
    String use = Objects.requireNonNullElse(answers.tableUse(), "");
    return withFrame(answered)
        .asPicture(use.equals("image") || (isPicture() && !use.equals("terrain")));
  }

  @Override
  public Imported addTo(Project project, Progress progress) throws IOException {
    if (switched) {
      TerrainSource.Kind kind =
          isPicture() ? TerrainSource.Kind.TIFF_IMAGE : TerrainSource.Kind.TIFF_GRID;
      return kind.source()
          .propose(file, progress.stage(0, 0.8))
          .withFrame(frame)
          .withPlacement(placement)
          .addTo(project, progress.stage(0.8, 1));
    }
    try {
      return add(project, progress);
    } catch (IllegalArgumentException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  private Imported add(Project project, Progress progress) {
    List<String> assumptions = new ArrayList<>(reading.notes());
    List<String> warnings = readingWarnings();
    TerrainPlacement placed = placement;
    LengthUnit unit = Objects.requireNonNullElse(frame.horizontalUnit(), LengthUnit.METRE);
    Conversion conversion =
        new Conversion(null, null, unit, Objects.requireNonNullElse(frame.verticalUnit(), unit));
    Project target = project;
    if (placed != null) {
      assumptions.add("Placed by hand.");
    } else if (!hasCoordinates()) {
      placed = new TerrainPlacement(project.localOrigin(), 1, 0);
      warnings.add(
          "It has no position, so it lies at a local origin at 1 m a pixel. Put a world file beside"
              + " it, or import it in the workbench and say where it goes.");
    } else {
      Placing placing = placing(project);
      conversion = placing.conversion();
      target = project.withCrs(placing.project().crs());
      assumptions.addAll(describe(placing));
      warnings.addAll(placing.warnings());
    }
    Lattice lattice =
        Raster.of(data())
            .filter(
                raster -> reading.located() == Reading.Located.BY_COMPANION || !hasCoordinates())
            .map(Raster::lattice)
            .orElse(null);
    TerrainRecipe recipe =
        new TerrainRecipe(
            source, lattice, conversion, placed == null ? null : placed.latticeFor(bounds), 0);
    Origin origin = Origin.linked(file, recipe);
    for (Layer layer : project.layers()) {
      if (layer.origin().files().equals(origin.files())
          && !(layer.data() instanceof Unavailable)
          && TerrainRecipe.of(layer)
              .filter(other -> other.withElevation(0).equals(recipe))
              .isPresent()) {
        return new Imported(project, layer.id(), List.of("It is already in the project."));
      }
    }
    Layer layer =
        Layer.of(FileNames.stem(file), recipe.apply(data(), progress), origin)
            .withAssumptions(assumptions)
            .withPositioned(hasCoordinates() || placement != null);
    return new Imported(Draping.adding(target, layer), layer.id(), warnings);
  }

  private Placing placing(Project project) {
    return Neighbours.placing(project, frame, bounds);
  }

  private List<String> describe(Placing placing) {
    List<String> notes = new ArrayList<>(placing.assumptions());
    if (degreesAreGuessed()) {
      notes.add(DEGREES_GUESSED);
    }
    if (isPicture()) {
      notes.removeIf(note -> note.startsWith("Heights"));
    } else if (heightUnitIsGuessed(placing.conversion())) {
      notes.add("The file gives no unit for heights; that of its positions is assumed.");
    }
    return notes;
  }

  private boolean heightUnitIsGuessed(Conversion conversion) {
    return frame.verticalUnit() == null && conversion.verticalUnit() != LengthUnit.METRE;
  }

  private List<String> readingWarnings() {
    List<String> warnings = new ArrayList<>(reading.warnings());
    if (frame.crs() == null) {
      warnings.addAll(reading.stated().warnings());
    }
    if (degreesAreGuessed()) {
      warnings.add(DEGREES_GUESSED);
    }
    return warnings;
  }

  private boolean degreesAreGuessed() {
    return reading.stated().frame().crs() == null
        && placement == null
        && Crs.ofEpsg(4326).equals(frame.crs())
        && reading.looksLikeDegrees();
  }
}
