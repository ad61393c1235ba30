package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.devices.geometry.Assignment;
import org.talik.devices.geometry.GeometryPlan;
import org.talik.devices.geometry.GeometrySource;
import org.talik.devices.geometry.Loudness;
import org.talik.devices.geometry.ShotNumbering;
import org.talik.devices.geometry.Siting;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileNames;
import org.talik.model.format.record.ReadOptions;
import org.talik.model.format.record.Records;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.format.record.WriteOptions;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.survey.Baseline;
import org.talik.model.survey.ExplicitLayout;
import org.talik.model.survey.Require;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyFile;
import org.talik.model.task.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "geometry",
    description =
        "Gives field records their geometry from tables, a regular spread or their own headers.",
    footer = {
      "",
      "Examples:",
      "  talik geometry *.seg2 --stations receivers.geo --shots shots.geo --out line.sgy",
      "  talik geometry *.dat --spread 0,5,-2.5,5 --fit gps.txt --fit-line L3 --out line.sgy"
    })
final class GeometryCommand extends Subcommand {
  @Parameters(paramLabel = "RECORD", arity = "1..*", description = "Shot records.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--stations",
      paramLabel = "FILE",
      description = "A table or SPS file of receiver stations.")
  private @Nullable Path stations;

  @Option(names = "--shots", paramLabel = "FILE", description = "One of shot points.")
  private @Nullable Path shots;

  @Option(
      names = "--relations",
      paramLabel = "FILE",
      description = "One of each record's channels and stations.")
  private @Nullable Path relations;

  @Option(
      names = "--log",
      paramLabel = "FILE",
      description = "An observer's log, with shot points and void shots.")
  private @Nullable Path log;

  @Option(
      names = "--crs",
      paramLabel = "EPSG:N",
      description = "The system of the tables' coordinates.")
  private @Nullable String crs;

  @Option(
      names = "--fill",
      description = "Put stations that are not listed between those that are.")
  private boolean fill;

  @Option(
      names = "--spread",
      paramLabel = "M",
      split = ",",
      description =
          "Instead of tables: first receiver, its spacing, first shot, its spacing and, if any, the roll.")
  private List<Double> spread = new ArrayList<>();

  @Option(
      names = "--number-by",
      paramLabel = "point|record|file|order",
      description = "What gives a record's shot point.")
  private @Nullable ShotNumbering numbering;

  @Option(
      names = "--shot-point",
      paramLabel = "NAME=N|void",
      description = "Correct or void one record, named like its file.")
  private Map<String, String> corrections = new LinkedHashMap<>();

  @Option(
      names = "--along",
      paramLabel = "X,Y,AZIMUTH",
      split = ",",
      hideParamSyntax = true,
      description = "Put the first station here, and the spread in this direction.")
  private List<Double> along = new ArrayList<>();

  @Option(
      names = "--fit",
      paramLabel = "FILE",
      description = "Fit the spread to the map coordinates of some stations.")
  private @Nullable Path fit;

  @Option(names = "--fit-line", paramLabel = "NAME", description = "Which line of that file.")
  private String fitLine = "";

  @Option(names = "--elevation", paramLabel = "M", description = "Level ground at this elevation.")
  private @Nullable Double elevation;

  @Option(
      names = "--terrain",
      paramLabel = "FILE",
      description = "Take elevations from this terrain.")
  private @Nullable Path terrain;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The records with their geometry (.sgy, .su). Without it, only report.")
  private @Nullable Path out;

  @Option(names = "--survey-file", paramLabel = "X.yaml", description = "Also write the survey.")
  private @Nullable Path surveyFile;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  private record Entry(String name, String shotPoint, String status, int placed, String remarks) {}

  private record Result(
      int traces, int placed, List<Entry> records, List<String> notes, List<String> warnings) {}

  @Override
  void execute() throws IOException {
    GeometrySource source = option(this::source);
    Siting siting = option(this::siting);
    for (Path written :
        Stream.of(out, surveyFile).filter(Objects::nonNull).filter(Files::exists).toList()) {
      for (Path read :
          Stream.concat(files.stream(), Stream.of(stations, shots, relations, log, fit, terrain))
              .filter(Objects::nonNull)
              .filter(Files::exists)
              .toList()) {
        if (Files.isSameFile(read, written)) {
          throw usageError(written + " is an input; write to another file");
        }
      }
    }
    Records read = TraceFiles.read(files, ReadOptions.NONE, Progress.NONE);
    Traces traces = read.traces();
    GeometryPlan plan =
        option(
            () ->
                new GeometryPlan(
                    source,
                    log,
                    numbering == null ? ShotNumbering.likely(traces) : numbering,
                    corrections(traces),
                    siting,
                    terrain != null,
                    elevation));
    Project project =
        Project.empty("").withCrs(source instanceof GeometrySource.Headers ? read.crs() : null);
    if (terrain != null) {
      Path file = terrain;
      Project empty = project;
      project =
          Formats.explained(
              file,
              () -> Formats.propose(file, Progress.NONE).addTo(empty, Progress.NONE).project());
    }
    try {
      report(
          read,
          new Assignment(
              project,
              Layer.stored(FileNames.stem(out == null ? files.get(0) : out), traces)
                  .withPositioned(read.positioned()),
              plan,
              Loudness.of(traces, Progress.NONE),
              Progress.NONE));
    } catch (IllegalArgumentException e) {
      throw BadFileException.explaining(files.get(0), e);
    }
  }

  private void report(Records read, Assignment assignment) throws IOException {
    List<String> warnings =
        new ArrayList<>(
            read.warnings().stream()
                .filter(
                    words -> (stations == null && spread.isEmpty()) || !words.contains("geometry"))
                .toList());
    warnings.addAll(assignment.warnings());
    assignment.records().stream()
        .filter(record -> !record.remarks().isEmpty())
        .forEach(
            record -> warnings.add(record.name() + ": " + String.join("; ", record.remarks())));
    warnings.forEach(this::warn);
    Traces placed = assignment.traces();
    Survey survey = assignment.survey();
    if (out != null) {
      WriteOptions options = read.writeOptions();
      TraceFiles.write(
              out,
              placed,
              new WriteOptions(
                  Stream.concat(options.text().stream(), assignment.notes().stream()).toList(),
                  assignment.crs(),
                  options.synthetic(),
                  assignment.positioned(),
                  options.layout()),
              Progress.NONE)
          .forEach(this::warn);
    }
    if (surveyFile != null && survey.layout() instanceof ExplicitLayout tied) {
      Path file = surveyFile;
      Formats.explained(
          file,
          () -> {
            SurveyFile.write(
                file,
                survey.withLayout(
                    new ExplicitLayout(
                        tied.stations(), tied.shots(), tied.relations(), false, "")));
            return file;
          });
    }
    Report report =
        new Report(
            "geometry",
            new Result(
                placed.geometry().traceCount(),
                assignment.placed(),
                assignment.records().stream()
                    .map(
                        record ->
                            new Entry(
                                record.name(),
                                record.point() == null ? "" : record.point().label(),
                                record.status().name().toLowerCase(Locale.ROOT),
                                record.placed(),
                                String.join("; ", record.remarks())))
                    .toList(),
                assignment.notes(),
                warnings));
    print(json ? report.json() : report.text());
  }

  private GeometrySource source() {
    Require.that(
        stations != null || (shots == null && relations == null && crs == null && !fill),
        "--shots, --relations, --crs and --fill need --stations");
    Require.that(stations == null || spread.isEmpty(), "give --stations or --spread, not both");
    if (stations != null) {
      return new GeometrySource.Tables(
          stations, shots, relations, crs == null ? null : Crs.parse(crs), fill);
    }
    if (spread.isEmpty()) {
      return new GeometrySource.Headers();
    }
    Require.that(
        spread.size() == 4 || spread.size() == 5,
        "--spread takes four or five figures, such as 0,5,-2.5,5");
    return new GeometrySource.Regular(
        spread.get(0),
        spread.get(1),
        spread.get(2),
        spread.get(3),
        spread.size() == 5 ? spread.get(4) : 0);
  }

  private Siting siting() {
    Require.that(terrain == null || elevation == null, "give --terrain or --elevation, not both");
    Require.that(fit != null || fitLine.isEmpty(), "--fit-line needs --fit");
    Require.that(
        along.isEmpty() || (along.size() == 3 && fit == null),
        "--along takes X,Y,AZIMUTH, and cannot go with --fit");
    return fit != null
        ? new Siting.Fitted(fit, fitLine)
        : along.isEmpty()
            ? new Siting.AsGiven()
            : new Siting.Along(new Baseline(along.get(0), along.get(1), along.get(2)));
  }

  private Map<Integer, Double> corrections(Traces traces) {
    List<String> names = traces.geometry().gatherNames();
    Map<Integer, Double> byGather = new HashMap<>();
    corrections.forEach(
        (name, point) -> {
          int gather =
              names.indexOf(names.contains(name) ? name : name.replaceFirst("\\.\\w+$", ""));
          Require.that(
              gather >= 0,
              "--shot-point: no record is called '{}'; the first is '{}'",
              name,
              names.get(0));
          byGather.put(gather, GeometryPlan.correction(point));
        });
    return byGather;
  }
}
