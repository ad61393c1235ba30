package org.talik.app.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Numbers;
import org.talik.model.crs.Crs;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.seismic.Domain;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import picocli.CommandLine.Option;

/** The answers that the import dialog would ask for, as options. */
final class ImportOptions {
  @Option(
      names = "--crs",
      paramLabel = "EPSG:N",
      description = "The system of files that name none, and of a project that has none yet.")
  private @Nullable String crs;

  @Option(
      names = "--unit",
      paramLabel = "m|ft|us-ft",
      description = "The unit of lengths in files that name none.")
  private @Nullable String unit;

  @Option(
      names = "--interval",
      paramLabel = "MS",
      description = "The sample interval of traces: ms, or m on a depth axis.")
  private @Nullable Double interval;

  @Option(names = "--start", paramLabel = "MS", description = "The first sample's time or depth.")
  private @Nullable Double start;

  @Option(
      names = "--domain",
      paramLabel = "time|depth",
      description = "What the traces are sampled in.")
  private @Nullable Domain domain;

  @Option(
      names = "--velocity",
      paramLabel = "M/S",
      description = "The velocity that time data hangs by.")
  private @Nullable Double velocity;

  @Option(names = "--datum", paramLabel = "M", description = "The elevation of zero time or depth.")
  private @Nullable Double datum;

  @Option(
      names = "--bytes",
      paramLabel = "IL,XL,X,Y",
      description = "The trace header bytes of inline, crossline, x and y.")
  private @Nullable String bytes;

  @Option(
      names = "--line",
      paramLabel = "X,Y,X,Y...",
      description = "The map points that a section or a 2D line runs through.")
  private @Nullable String line;

  @Option(
      names = "--electrodes",
      paramLabel = "FILE",
      description = "A table of a section's electrode coordinates.")
  private @Nullable Path electrodes;

  @Option(names = "--drape", description = "Hang a section from the terrain.")
  private boolean drape;

  @Option(
      names = "--head",
      paramLabel = "X,Y,Z",
      description = "A well's head, in project coordinates.")
  private @Nullable String head;

  @Option(names = "--well", paramLabel = "NAME", description = "The well that the files belong to.")
  private @Nullable String well;

  @Option(
      names = "--table",
      paramLabel = "USE",
      description = "What a table holds, where Talik cannot tell.")
  private @Nullable String table;

  @Option(
      names = "--column",
      paramLabel = "ROLE=COLUMN",
      description = "A table's column, by name or by number from 1. Repeatable.")
  private Map<String, String> columns = new LinkedHashMap<>();

  static ImportOptions forTraces(
      @Nullable Double interval,
      @Nullable Double start,
      @Nullable Domain domain,
      @Nullable String bytes) {
    ImportOptions options = new ImportOptions();
    options.interval = interval;
    options.start = start;
    options.domain = domain;
    options.bytes = bytes;
    return options;
  }

  static ImportOptions forColumns(Map<String, String> columns) {
    ImportOptions options = new ImportOptions();
    options.columns = columns;
    return options;
  }

  /** The answers, or an {@link IllegalArgumentException} that names the option at fault. */
  ImportAnswers answers() {
    requirePositive("--interval", interval);
    requirePositive("--velocity", velocity);
    if ((start != null && !Double.isFinite(start)) || (datum != null && !Double.isFinite(datum))) {
      throw new IllegalArgumentException("--start and --datum take numbers");
    }
    double[] headerBytes = numbers("--bytes", bytes, count -> count == 4, "four byte positions");
    double[] path =
        numbers(
            "--line", line, count -> count >= 4 && count % 2 == 0, "two or more points as X,Y,X,Y");
    double[] place = numbers("--head", head, count -> count == 3, "X,Y,Z");
    return new ImportAnswers(
        crs == null ? null : Crs.parse(crs),
        lengthUnit(),
        interval,
        start,
        domain,
        velocity,
        datum,
        Arrays.stream(headerBytes).mapToObj(value -> (int) value).toList(),
        IntStream.range(0, path.length / 2)
            .mapToObj(i -> new Point2(path[2 * i], path[2 * i + 1]))
            .toList(),
        electrodes,
        drape,
        place.length == 0 ? null : new Point3(place[0], place[1], place[2]),
        well,
        table,
        columns);
  }

  private @Nullable LengthUnit lengthUnit() {
    if (unit == null) {
      return null;
    }
    return switch (unit.toLowerCase(Locale.ROOT)) {
      case "m" -> LengthUnit.METRE;
      case "ft" -> LengthUnit.FOOT;
      case "us-ft" -> LengthUnit.US_SURVEY_FOOT;
      default ->
          throw new IllegalArgumentException("--unit takes m, ft or us-ft, not '" + unit + "'");
    };
  }

  private static void requirePositive(String option, @Nullable Double value) {
    if (value != null && !(value > 0 && Double.isFinite(value))) {
      throw new IllegalArgumentException(option + " takes a number above zero");
    }
  }

  static double[] numbers(String option, @Nullable String text, IntPredicate fits, String form) {
    if (text == null) {
      return new double[0];
    }
    double[] values =
        Arrays.stream(text.strip().split("[,;\\s]+"))
            .mapToDouble(part -> Numbers.parse(part).orElse(Double.NaN))
            .toArray();
    if (!fits.test(values.length) || Arrays.stream(values).anyMatch(Double::isNaN)) {
      throw new IllegalArgumentException(option + " takes " + form + ", not '" + text + "'");
    }
    return values;
  }
}
