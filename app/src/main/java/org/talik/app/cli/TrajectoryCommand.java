package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.talik.model.catalogue.Formats;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.format.well.DeviationSurvey;
import org.talik.model.table.TableFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "trajectory",
    description = "Computes a hole's path from a deviation survey, by minimum curvature.",
    footer = {"", "Example:", "  talik trajectory survey.csv --out path.csv"})
final class TrajectoryCommand extends Subcommand {
  private static final int DECIMALS = 5;

  @Parameters(
      paramLabel = "SURVEY",
      description = "A table of measured depth, inclination or dip, and azimuth.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "X.csv",
      description = "The table to write, in the survey's own depth unit.")
  private Path out = Path.of("");

  @Option(
      names = "--well",
      paramLabel = "NAME",
      description = "The one hole to take from a table of many.")
  private @Nullable String well;

  @Option(
      names = "--column",
      paramLabel = "ROLE=COLUMN",
      description = "The column of md, inclination, dip or azimuth, by name or by number from 1.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(names = "--json", description = "Print the counts and the warnings as one JSON object.")
  private boolean json;

  private record Outcome(
      int stations,
      long wells,
      @Nullable String unit,
      List<String> assumptions,
      List<String> warnings) {}

  @Override
  void execute() throws IOException {
    if (!(Formats.recognise(file) instanceof TableFormat)) {
      throw new BadFileException(
          file, "it is not a table; give measured depth, inclination and azimuth in columns");
    }
    if (Files.exists(out) && Files.isSameFile(file, out)) {
      throw usageError("--out names the input file");
    }
    DeviationSurvey survey =
        Formats.explained(
            file, () -> DeviationSurvey.read(file, ImportOptions.forColumns(columns).answers()));
    List<DeviationSurvey.Position> positions =
        survey.positions().stream()
            .filter(at -> well == null || at.well().equalsIgnoreCase(well))
            .toList();
    if (positions.isEmpty()) {
      throw new BadFileException(
          file,
          well == null
              ? "it has no station at or below the collar"
              : "it has no hole called '" + well + "'");
    }
    long wells = positions.stream().map(DeviationSurvey.Position::well).distinct().count();
    int width = wells > 1 ? 5 : 4;
    CsvFile.write(
        out,
        List.of("md", "tvd", "north", "east", "well").subList(0, width),
        positions.stream().map(at -> cells(at).subList(0, width)));
    survey.assumptions().forEach(assumption -> tell("note: " + assumption));
    survey.warnings().forEach(this::warn);
    String unit = survey.unit() == null ? null : survey.unit().symbol();
    print(
        json
            ? new Report(
                    "trajectory",
                    new Outcome(
                        positions.size(), wells, unit, survey.assumptions(), survey.warnings()))
                .json()
            : "Wrote %s stations into %s, in %s"
                .formatted(positions.size(), out, unit == null ? "the survey's depth unit" : unit));
  }

  private static List<String> cells(DeviationSurvey.Position at) {
    return List.of(
        CsvFile.number(at.measuredDepth(), DECIMALS),
        CsvFile.number(at.verticalDepth(), DECIMALS),
        CsvFile.number(at.north(), DECIMALS),
        CsvFile.number(at.east(), DECIMALS),
        CsvFile.text(at.well()));
  }
}
