package org.talik.model.format.radar;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.crs.Crs;
import org.talik.model.crs.SourceFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileNames;
import org.talik.model.importing.Imported;
import org.talik.model.importing.Placing;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.VelocityModel;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;

/** Places one channel of one radar file in a project. */
final class LineImport {
  private final RadarFile line;
  private final RadarChoices choices;
  private final List<String> assumptions;
  private final List<String> warnings;
  private Project project;

  LineImport(RadarFile line, RadarChoices choices, Project project) {
    this.line = line;
    this.choices = choices;
    this.project = project;
    assumptions = new ArrayList<>(line.assumptions());
    warnings = new ArrayList<>(line.warnings());
  }

  /** The line is the {@code number}th, from 0, of those that run its way. */
  Imported add(int channel, SourceFrame frame, int number, boolean across) throws IOException {
    boolean gather = Objects.requireNonNullElse(choices.gather(), line.gather());
    double separation = Objects.requireNonNullElse(choices.separation(), line.separation());
    if (!(separation >= 0)) {
      separation = 0;
      assumptions.add("The file gives no antenna separation; zero is assumed.");
    }
    if (gather) {
      assumptions.add(
          "A CMP or WARR gather whose offsets are taken to start at "
              + RadarFile.number(separation)
              + " m; check that against the air wave.");
    }
    Optional<Positions> positions = positions();
    boolean mapped = positions.filter(Positions::mapped).isPresent();
    Track track =
        mapped ? onMap(positions.orElseThrow(), frame) : laidOut(positions, number, across);
    RadarRecipe recipe = new RadarRecipe(channel, separation, gather, track);
    double ground =
        IntStream.range(0, line.count())
            .mapToDouble(track::elevationAt)
            .filter(Double::isFinite)
            .average()
            .orElseGet(
                () -> project.positionedExtent().isEmpty() ? 0 : project.positionedExtent().maxZ());
    Hanging hanging =
        new Hanging(
            Math.rint(100 * ground) / 100,
            choices.velocity() == null
                ? Hanging.RADAR.velocity()
                : VelocityModel.constant(choices.velocity()));
    assumptions.add(
        "On import it was hung from its mean ground level at "
            + (choices.velocity() == null ? "an assumed " : "the given ")
            + hanging.velocity().name()
            + ".");
    Layer layer =
        Layer.of(
                FileNames.stem(line.file())
                    + (line.channels() > 1 ? " channel " + (channel + 1) : ""),
                recipe.traces(line),
                new Origin(List.of(line.file(), line.header()), recipe))
            .withHanging(hanging)
            .withPositioned(mapped || choices.layout() != null)
            .withAssumptions(assumptions);
    return new Imported(project.adding(layer), layer.id(), warnings);
  }

  private Optional<Positions> positions() throws IOException {
    Path given = choices.coordinates();
    Optional<Path> file =
        given == null
            ? Positions.find(line.file())
            : Files.isDirectory(given) ? Positions.in(given, line.file()) : Optional.of(given);
    if (file.isEmpty()) {
      return Optional.empty();
    }
    try {
      Positions positions = Positions.read(file.get(), line, warnings);
      assumptions.add(
          (positions.mapped() ? "Positions" : "Elevations")
              + " from "
              + file.get().getFileName()
              + ": "
              + positions.how()
              + ".");
      double[] known = positions.track().traces();
      long beyond =
          IntStream.range(0, line.count())
              .filter(k -> k < known[0] - 1 || k > known[known.length - 1] + 1)
              .count();
      if (beyond > line.count() / 20) {
        warnings.add(
            beyond
                + " of "
                + line.count()
                + " traces lie beyond the ends of "
                + file.get().getFileName()
                + " and are extrapolated.");
      }
      return Optional.of(positions);
    } catch (BadFileException e) {
      if (given != null) {
        throw e;
      }
      // A namesake may be mere notes, and must not keep the line out.
      warnings.add("No positions were taken from " + e.getMessage() + ".");
      return Optional.empty();
    }
  }

  private Track onMap(Positions positions, SourceFrame frame) {
    Placing placing =
        Placing.of(
            project,
            positions.degrees() ? new SourceFrame(Crs.ofEpsg(4326), null, LengthUnit.METRE) : frame,
            positions.track().box());
    project = placing.project();
    assumptions.addAll(placing.assumptions());
    warnings.addAll(placing.warnings());
    Track track = positions.track().converted(placing.conversion());
    double odometer = line.travelled(line.count() - 1);
    double surveyed = track.lengthOver(line.count());
    if (line.along().length > 0 && Math.abs(surveyed - odometer) > 0.1 * odometer) {
      String doubt =
          "The line is "
              + RadarFile.number(surveyed)
              + " m long by its coordinates, which are used, but "
              + RadarFile.number(odometer)
              + " m by the instrument. Velocities from hyperbolas scale with this length.";
      warnings.add(doubt);
      assumptions.add(doubt);
    }
    return track;
  }

  private Track laidOut(Optional<Positions> heights, int number, boolean across) {
    RadarChoices.Layout given = choices.layout();
    RadarChoices.Layout layout =
        given != null
            ? given
            : new RadarChoices.Layout(project.localOrigin().at(Double.NaN), 90, 1, false);
    if (given == null) {
      warnings.add(
          "It has no map coordinates, so it lies at a local origin. Give coordinates or a layout when importing.");
    } else {
      assumptions.add("Placed by the layout given on import.");
    }
    if (line.along().length == 0) {
      String doubt =
          "It was recorded without distances; its traces stand 0.1 m apart for now, so lengths and velocities mean nothing until it has coordinates.";
      warnings.add(doubt);
      assumptions.add(doubt);
    }
    double length = line.travelled(line.count() - 1);
    return Track.of(
        IntStream.range(0, line.count())
            .mapToObj(
                k -> {
                  Point2 at = layout.place(number, across, line.travelled(k), length);
                  return new Track.Fix(
                      k,
                      at.x(),
                      at.y(),
                      heights
                          .map(known -> known.track().elevationAt(k))
                          .orElse(layout.corner().z()));
                })
            .toList());
  }
}
