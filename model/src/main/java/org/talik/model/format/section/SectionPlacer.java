package org.talik.model.format.section;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Conversion;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.CellSection;
import org.talik.model.ert.ErtReadings;
import org.talik.model.importing.Imported;
import org.talik.model.importing.Placing;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.space.Interpolation;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.traveltime.TravelTimes;

/** Puts a section that is in a project on a line, and hangs it from the ground. */
public final class SectionPlacer {
  // A layer's notes with these openings are replaced when it is placed again.
  static final String POSITION = "Position: ";
  static final String HEIGHT = "Height: ";

  private final Layer layer;
  private final CellSection section;
  private final TopProfile top;
  private final Terrains terrains;
  private final List<String> notes;
  private final List<String> warnings = new ArrayList<>();
  private Project project;
  private MapPath path;
  private List<Station> stations = List.of();

  private SectionPlacer(Project project, Layer layer, CellSection section) {
    this.project = project;
    this.layer = layer;
    this.section = section;
    top = TopProfile.of(section);
    path = section.path();
    notes = new ArrayList<>(layer.assumptions());
    terrains = Terrains.of(project);
  }

  /**
   * Places or drapes the section with this id. Its values, depths and style stay as they are.
   * Resistivity readings are placed likewise, and keep their resistances.
   *
   * @throws IllegalArgumentException with what to do, if it cannot be placed as asked
   */
  public static Imported place(Project project, String layerId, SectionPlacement placement) {
    Layer layer = project.layer(layerId).orElse(null);
    if (layer != null && layer.data() instanceof ErtReadings readings) {
      return new ReadingsPlacer(project, layer, readings).apply(placement);
    }
    if (layer != null && layer.data() instanceof TravelTimes times) {
      return TimesPlacer.place(project, layer, times, placement);
    }
    if (layer == null || !(layer.data() instanceof CellSection section)) {
      throw new IllegalArgumentException("Only a section in the project can be placed on a line.");
    }
    return new SectionPlacer(project, layer, section).apply(placement);
  }

  /** Whether a layer is of a kind that can be placed: a section, readings or travel times. */
  public static boolean canPlace(Layer layer) {
    return layer.data() instanceof CellSection
        || layer.data() instanceof ErtReadings
        || layer.data() instanceof TravelTimes;
  }

  private Imported apply(SectionPlacement placement) {
    SurveyLine line = placement.line();
    List<Path> files = new ArrayList<>(layer.origin().files());
    if (line != null) {
      lay(line, placement.firstDistance());
      Optional.ofNullable(line.file()).ifPresent(files::add);
    }
    boolean positioned = line != null || layer.positioned();
    DoubleUnaryOperator rise = rise(placement, positioned);
    double[] elevation = new double[section.elevation().length];
    Arrays.setAll(
        elevation, i -> section.elevation()[i] + rise.applyAsDouble(section.distance()[i]));
    if (positioned) {
      compareWithTerrain(rise);
    }
    Layer placed =
        layer
            .withData(
                new CellSection(
                    path, section.distance(), elevation, section.cells(), section.properties()))
            .withPositioned(positioned)
            .withAssumptions(notes)
            .withOrigin(Origin.stored(files));
    return new Imported(project.changing(layer.id(), old -> placed), layer.id(), warnings);
  }

  private void lay(SurveyLine line, @Nullable Double firstDistance) {
    notes.removeIf(note -> note.startsWith(POSITION));
    SourceFrame frame = line.frame();
    Placing placing = placing(project.removing(layer.id()), line);
    project = project.withCrs(placing.project().crs());
    warnings.addAll(placing.warnings());
    if (frame != null) {
      placing.assumptions().forEach(note -> notes.add(POSITION + note));
    }
    stations = converted(line, placing.conversion());
    LineFit fit = LineFit.of(stations, top, firstDistance, terrains::groundAt);
    path = fit.path();
    warnings.addAll(fit.warnings());
    Path file = line.file();
    notes.add(
        POSITION
            + (file == null
                ? "from " + stations.size() + " given points"
                : "from " + file.getFileName())
            + "; "
            + fit.note());
  }

  static Placing placing(Project others, SurveyLine line) {
    Extent box =
        line.stations().stream()
            .map(station -> station.onMap().at(0))
            .reduce(Extent.EMPTY, Extent::including, Extent::union);
    return Placing.of(
        others,
        Objects.requireNonNullElse(
            line.frame(), SourceFrame.UNSTATED.withUnits(LengthUnit.METRE, null)),
        box);
  }

  static List<Station> converted(SurveyLine line, Conversion conversion) {
    UnaryOperator<Point2> mapper = conversion.mapper();
    List<Station> ordered = new ArrayList<>(line.stations());
    if (line.allHave(Station::distance)) {
      ordered.sort(Comparator.comparingDouble(Station::distance));
    } else if (line.allHave(Station::number)) {
      ordered.sort(Comparator.comparingDouble(Station::number));
    }
    List<Station> stations = new ArrayList<>();
    for (Station given : ordered) {
      Point2 point = mapper.apply(given.onMap());
      Station station =
          new Station(
              point.x(),
              point.y(),
              given.elevation() * conversion.verticalUnit().metres(),
              given.distance() * conversion.horizontalUnit().metres(),
              given.number());
      Station before = stations.isEmpty() ? null : stations.get(stations.size() - 1);
      if (before == null
          || !(before.onMap().equals(point) || before.distance() == station.distance())) {
        stations.add(station);
      }
    }
    if (stations.size() < 2) {
      throw new IllegalArgumentException(
          "The line's points all have the same distance; check the columns.");
    }
    return stations;
  }

  /** How far to raise the section at each distance. */
  private DoubleUnaryOperator rise(SectionPlacement placement, boolean positioned) {
    Double level = placement.topElevation();
    if (placement.drape()) {
      if (!positioned) {
        throw new IllegalArgumentException(
            "A section needs a position before it can be draped; give its line or its electrodes.");
      }
      return draped()
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      terrains.surfaces().isEmpty()
                          ? "There is no terrain to drape the section on; import one first."
                          : "No terrain lies over the section; check its position, or do not drape it."));
    }
    if (level != null) {
      noteHeight(LineFit.text("the start of its top is set to %.2f m.", level));
      return distance -> level - top.elevation()[0];
    }
    if (stations.stream()
        .anyMatch(station -> Double.isFinite(station.elevation()) && station.elevation() != 0)) {
      return fromStations();
    }
    // Heights that came from the terrain belong to the old position.
    boolean wasDraped =
        !stations.isEmpty() && notes.stream().anyMatch(note -> note.startsWith(HEIGHT + "draped"));
    if (top.hasElevations() && !wasDraped) {
      return distance -> 0;
    }
    Optional<DoubleUnaryOperator> draped = positioned ? draped() : Optional.empty();
    if (draped.isEmpty()) {
      noteHeight(
          wasDraped
              ? "kept from its former position."
              : "the file gives depths only, so its top is at elevation 0.");
      if (positioned) {
        warnings.add(
            "Nothing gives the ground's elevation along it; drape it on a terrain or set the elevation of its top.");
      }
    }
    return draped.orElse(distance -> 0);
  }

  /** Keeps the section's own relief between stations. */
  private DoubleUnaryOperator fromStations() {
    int[] known =
        IntStream.range(0, stations.size())
            .filter(i -> Double.isFinite(stations.get(i).elevation()))
            .toArray();
    double[] at = Arrays.stream(known).mapToDouble(i -> path.distance()[i]).toArray();
    double[] rises =
        Arrays.stream(known)
            .mapToDouble(i -> stations.get(i).elevation() - top.at(path.distance()[i]))
            .toArray();
    double largest = Arrays.stream(rises).map(Math::abs).max().orElseThrow();
    if (!top.isLevel() && largest > tolerance()) {
      warnings.add(
          LineFit.text(
              "Its own top differed from the electrodes' elevations by up to %.1f m, and was moved to them.",
              largest));
    }
    noteHeight("hung from the electrodes' elevations.");
    return distance -> Interpolation.clamped(at, rises, distance);
  }

  private Optional<DoubleUnaryOperator> draped() {
    double[] ground =
        Arrays.stream(top.distance())
            .map(distance -> terrains.groundAt(path.pointAt(distance)))
            .toArray();
    int[] covered =
        IntStream.range(0, ground.length).filter(i -> Double.isFinite(ground[i])).toArray();
    if (covered.length == 0) {
      return Optional.empty();
    }
    if (covered.length < ground.length) {
      warnings.add(
          LineFit.text(
              "The terrain covers %d %% of the section; the rest is carried on from the nearest covered part.",
              100 * covered.length / ground.length));
    }
    noteHeight("draped on the terrain, keeping depths below the ground.");
    double[] at = Arrays.stream(covered).mapToDouble(i -> top.distance()[i]).toArray();
    double[] rises =
        Arrays.stream(covered).mapToDouble(i -> ground[i] - top.elevation()[i]).toArray();
    return Optional.of(distance -> Interpolation.clamped(at, rises, distance));
  }

  private void compareWithTerrain(DoubleUnaryOperator rise) {
    double[] gaps =
        Arrays.stream(top.distance())
            .map(
                distance ->
                    Math.abs(
                        top.at(distance)
                            + rise.applyAsDouble(distance)
                            - terrains.groundAt(path.pointAt(distance))))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    if (gaps.length > 0 && gaps[gaps.length * 3 / 4] > tolerance()) {
      warnings.add(
          LineFit.text(
              "Its top is up to %.1f m off the terrain; check its direction and height datum, or drape it.",
              gaps[gaps.length - 1]));
    }
  }

  private double tolerance() {
    return Math.max(0.5, Math.min(5, 0.01 * (top.end() - top.start())));
  }

  private void noteHeight(String note) {
    notes.removeIf(old -> old.startsWith(HEIGHT));
    notes.add(HEIGHT + note);
  }
}
