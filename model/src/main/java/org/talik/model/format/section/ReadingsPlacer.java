package org.talik.model.format.section;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.ert.ElectrodeLine;
import org.talik.model.ert.ErtGeometry;
import org.talik.model.ert.ErtReadings;
import org.talik.model.importing.Imported;
import org.talik.model.importing.Placing;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.space.Interpolation;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/** Puts the electrodes of resistivity readings on a surveyed line, and on the ground. */
final class ReadingsPlacer {
  private final Layer layer;
  private final Terrains terrains;
  private final List<String> notes;
  private final List<String> warnings = new ArrayList<>();
  private Project project;
  private ErtReadings survey;

  ReadingsPlacer(Project project, Layer layer, ErtReadings survey) {
    this.project = project;
    this.layer = layer;
    this.survey = survey;
    terrains = Terrains.of(project);
    notes = new ArrayList<>(layer.assumptions());
  }

  Imported apply(SectionPlacement placement) {
    SurveyLine line = placement.line();
    boolean positioned = line != null || layer.positioned();
    List<Path> files = new ArrayList<>(layer.origin().files());
    boolean heights = false;
    if (line != null) {
      Placing placing = SectionPlacer.placing(project.removing(layer.id()), line);
      project = project.withCrs(placing.project().crs());
      warnings.addAll(placing.warnings());
      notes.removeIf(note -> note.startsWith(SectionPlacer.POSITION));
      if (line.frame() != null) {
        placing.assumptions().forEach(note -> notes.add(SectionPlacer.POSITION + note));
      }
      List<Station> stations = SectionPlacer.converted(line, placing.conversion());
      heights =
          stations.stream().anyMatch(at -> Double.isFinite(at.elevation()) && at.elevation() != 0);
      String how =
          survey.isLine() ? lay(stations, heights, placement.firstDistance()) : turn(stations);
      Path file = line.file();
      notes.add(
          SectionPlacer.POSITION
              + "from "
              + (file == null ? stations.size() + " given points" : file.getFileName())
              + "; "
              + how);
      Optional.ofNullable(file).ifPresent(files::add);
    }
    hang(placement, positioned, heights);
    Layer placed =
        layer
            .withData(survey)
            .withPositioned(positioned)
            .withAssumptions(notes)
            .withOrigin(Origin.stored(files));
    return new Imported(project.changing(layer.id(), old -> placed), layer.id(), warnings);
  }

  private String lay(List<Station> stations, boolean heights, @Nullable Double firstDistance) {
    ElectrodeFit fit = ElectrodeFit.of(survey, stations, firstDistance);
    warnings.addAll(fit.warnings());
    ElectrodeLine line = fit.survey().line();
    double[] tape = line.overGround();
    List<Point2> points = Arrays.stream(tape).mapToObj(fit.path()::pointAt).toList();
    double[] elevation = line.elevation().clone();
    if (heights) {
      // The line keeps its own relief between the points that have a height.
      int[] known =
          IntStream.range(0, stations.size())
              .filter(i -> Double.isFinite(stations.get(i).elevation()))
              .toArray();
      double[] at = Arrays.stream(known).mapToDouble(i -> fit.path().distance()[i]).toArray();
      double[] rises = new double[known.length];
      Arrays.setAll(
          rises,
          i ->
              stations.get(known[i]).elevation()
                  - Interpolation.clamped(tape, line.elevation(), at[i]));
      Arrays.setAll(
          elevation, i -> line.elevation()[i] + Interpolation.clamped(at, rises, tape[i]));
      noteHeight("from the surveyed electrodes.");
    }
    MapPath onMap = MapPath.through(points, line.distance()[0]);
    double[] distance =
        fit.exact()
            ? onMap.distance()
            : ErtGeometry.horizontal(line.distance()[0], tape, elevation);
    survey = ErtGeometry.laid(fit.survey(), new MapPath(distance, onMap.x(), onMap.y()), elevation);
    return fit.note();
  }

  /** A 3D layout takes a point for each electrode, or else two points for its origin and x axis. */
  private String turn(List<Station> stations) {
    List<Point3> own = survey.electrodes();
    if (stations.size() == own.size()) {
      List<Point3> surveyed =
          IntStream.range(0, own.size())
              .mapToObj(
                  i ->
                      stations
                          .get(i)
                          .onMap()
                          .at(
                              Double.isFinite(stations.get(i).elevation())
                                  ? stations.get(i).elevation()
                                  : own.get(i).z()))
              .toList();
      survey = new ErtReadings(surveyed, survey.distance(), survey.readings(), survey.unusable());
      return "each electrode is where it was surveyed.";
    }
    if (stations.size() != 2) {
      throw new IllegalArgumentException(
          "A 3D layout needs a point for each of its "
              + own.size()
              + " electrodes, or two points: its first electrode and one along its x axis.");
    }
    Point2 to = stations.get(0).onMap();
    double angle = Math.atan2(stations.get(1).y() - to.y(), stations.get(1).x() - to.x());
    survey =
        ErtGeometry.moved(
            survey,
            point -> {
              double x = point.x() - own.get(0).x();
              double y = point.y() - own.get(0).y();
              return new Point3(
                  to.x() + x * Math.cos(angle) - y * Math.sin(angle),
                  to.y() + x * Math.sin(angle) + y * Math.cos(angle),
                  point.z());
            });
    return "the first electrode is at the first point, and the x axis runs to the second.";
  }

  private void hang(SectionPlacement placement, boolean positioned, boolean surveyedHeights) {
    Double level = placement.topElevation();
    boolean moved = placement.line() != null;
    boolean heightless =
        survey.electrodes().stream().allMatch(point -> point.z() == 0)
            || (moved
                && notes.stream()
                    .anyMatch(note -> note.startsWith(SectionPlacer.HEIGHT + "draped")));
    if (placement.drape()) {
      if (!positioned) {
        throw new IllegalArgumentException(
            "Readings need a position before they can be draped; give their line or their electrodes.");
      }
      if (!drape()) {
        throw new IllegalArgumentException(
            "No terrain lies under the electrodes; import one, check their position, or do not drape them.");
      }
    } else if (level != null) {
      double rise =
          level - survey.electrodes().get(survey.isLine() ? survey.line().order()[0] : 0).z();
      survey = ErtGeometry.moved(survey, point -> point.onMap().at(point.z() + rise));
      noteHeight(LineFit.text("the first electrode is set to %.2f m.", level));
    } else if (positioned && !surveyedHeights && heightless && !drape()) {
      warnings.add(
          "Nothing gives the electrodes' elevations; drape them on a terrain or set their elevation.");
    }
  }

  /** False if no terrain lies under them. */
  private boolean drape() {
    List<Point3> electrodes = survey.electrodes();
    long covered =
        electrodes.stream()
            .filter(point -> Double.isFinite(terrains.groundAt(point.onMap())))
            .count();
    if (covered == 0 || (covered < electrodes.size() && !survey.isLine())) {
      return false;
    }
    if (covered < electrodes.size()) {
      warnings.add(
          "The terrain covers "
              + covered
              + " of the "
              + electrodes.size()
              + " electrodes; the rest take their heights from those.");
    }
    if (survey.isLine()) {
      ElectrodeLine line = survey.line();
      double[] tape = line.overGround();
      double[] ground =
          Arrays.stream(line.order())
              .mapToDouble(i -> terrains.groundAt(electrodes.get(i).onMap()))
              .toArray();
      double[] at =
          IntStream.range(0, tape.length)
              .filter(i -> Double.isFinite(ground[i]))
              .mapToDouble(i -> tape[i])
              .toArray();
      double[] known = Arrays.stream(ground).filter(Double::isFinite).toArray();
      double[] elevation =
          Arrays.stream(tape).map(along -> Interpolation.clamped(at, known, along)).toArray();
      MapPath path = line.path();
      survey =
          ErtGeometry.laid(
              survey,
              new MapPath(
                  ErtGeometry.horizontal(path.distance()[0], tape, elevation), path.x(), path.y()),
              elevation);
    } else {
      // Electrodes down a hole keep their depths below the one at its top.
      Map<Point2, Double> tops =
          electrodes.stream().collect(Collectors.toMap(Point3::onMap, Point3::z, Math::max));
      survey =
          ErtGeometry.moved(
              survey,
              point ->
                  point
                      .onMap()
                      .at(
                          terrains.groundAt(point.onMap())
                              + point.z()
                              - tops.getOrDefault(point.onMap(), 0.0)));
    }
    noteHeight("draped on the terrain.");
    return true;
  }

  private void noteHeight(String note) {
    notes.removeIf(old -> old.startsWith(SectionPlacer.HEIGHT));
    notes.add(SectionPlacer.HEIGHT + note);
  }
}
