package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.format.record.ReadOptions;
import org.talik.model.format.record.Records;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.seismic.SensorGroups;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.processing.orientation.LevelOrientation;
import org.talik.processing.orientation.RawRecords;
import org.talik.processing.orientation.ToolPlace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "orient",
    description = "Finds how the tool was turned at each level of a hole, from all shots together.",
    footer = {"", "Example:", "  talik orient shots/*.sgy --out azimuths.csv"})
final class OrientCommand extends Subcommand {
  @Parameters(
      paramLabel = "GATHER",
      arity = "1..*",
      description = "Raw three-component gathers with source and receiver positions.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "X.csv",
      description =
          "Gets x, y, z, h1_azimuth_deg, error_deg, shots and sense_known for each level.")
  private Path out = Path.of("");

  @Override
  void execute() throws IOException {
    Records records = TraceFiles.read(files, ReadOptions.NONE, Progress.NONE);
    records.warnings().forEach(this::warn);
    Traces traces = records.traces();
    List<LevelOrientation> levels =
        Formats.explained(files.get(0), () -> RawRecords.orient(traces, Progress.NONE));
    if (levels.isEmpty()) {
      throw new BadFileException(
          files.get(0), "no level shows a direct wave on three live components");
    }
    long places =
        SensorGroups.of(traces.headers()).stream()
            .flatMap(sensor -> ToolPlace.of(traces.headers(), sensor.third()).stream())
            .distinct()
            .count();
    if (levels.size() < places) {
      warn(
          (places - levels.size())
              + " of "
              + places
              + " levels are left out: they are dead or show no direct wave");
    }
    long unsure = levels.stream().filter(level -> !level.senseKnown()).count();
    if (unsure > 0) {
      warn(
          unsure
              + " levels may be half a turn out, as their direct waves run nearly square to the hole or along it; see sense_known");
    }
    CsvFile.write(
        out,
        List.of("x", "y", "z", "h1_azimuth_deg", "error_deg", "shots", "sense_known"),
        levels.stream().map(OrientCommand::row));
    tell("Oriented " + levels.size() + " levels.");
  }

  private static List<String> row(LevelOrientation level) {
    Point3 at = level.place().position();
    return Stream.concat(
            Stream.of(at.x(), at.y(), at.z(), level.azimuth(), level.error())
                .map(value -> CsvFile.number(value, 2)),
            Stream.of(
                Integer.toString(level.estimates().size()), Boolean.toString(level.senseKnown())))
        .toList();
  }
}
