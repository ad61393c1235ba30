package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.format.record.ReadOptions;
import org.talik.model.format.record.Records;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.format.traveltime.TimesWriter;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.firstbreak.FirstBreakPicker;
import org.talik.processing.firstbreak.HeaderPicks;
import org.talik.processing.firstbreak.PickerSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "pick",
    description = "Picks the first breaks of shot records, each with its error.",
    footer = {"", "Example:", "  talik pick shots/*.seg2 --delay -0.2 --out picks.csv"})
final class PickCommand extends Subcommand {
  @Parameters(
      paramLabel = "RECORD",
      arity = "1..*",
      description = "SEG-2, SEG-Y, SU or DSISoft records.")
  private List<Path> files = List.of();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "X.csv",
      description =
          "A table of file, trace, time_ms and error_ms; or, named .sgt or .vs, travel times at the headers' positions.")
  private Path out = Path.of("");

  @Option(
      names = "--delay",
      paramLabel = "S",
      description =
          "The time of the first sample in seconds, negative before the shot. It overrides the header.")
  private @Nullable Double delay;

  @Option(
      names = "--frequency",
      paramLabel = "HZ",
      description = "Of the first arrivals; by default it is measured.")
  private @Nullable Double frequency;

  @Option(
      names = "--earliest",
      paramLabel = "MS",
      description = "No break comes before this; by default the shot.")
  private @Nullable Double earliest;

  @Option(names = "--latest", paramLabel = "MS", description = "No break comes after this.")
  private @Nullable Double latest;

  @Option(
      names = "--fastest",
      paramLabel = "M/S",
      description = "No break comes sooner than its offset, by the headers, over this speed.")
  private @Nullable Double fastest;

  @Option(names = "--json", description = "Print the counts as one JSON object.")
  private boolean json;

  private record Outcome(int traces, int picks, List<String> warnings) {}

  @Override
  void execute() throws IOException {
    PickerSettings settings =
        option(
            () ->
                new PickerSettings(
                    given(frequency), given(earliest), given(latest), given(fastest)));
    ReadOptions options = option(() -> ReadOptions.NONE.withStart(delay));
    for (Path file : files) {
      if (Files.exists(out) && Files.exists(file) && Files.isSameFile(file, out)) {
        throw usageError("--out names an input file");
      }
    }
    Set<String> warnings = new LinkedHashSet<>();
    List<List<String>> rows = new ArrayList<>();
    List<Gather> picked = new ArrayList<>();
    boolean namesDiffer =
        files.stream().map(Path::getFileName).distinct().count()
            == files.stream().distinct().count();
    // One file at a time, since they need not share a length or a sample interval.
    for (Path file : files) {
      Records records = TraceFiles.read(List.of(file), options, Progress.NONE);
      warnings.addAll(records.warnings());
      if (records.traces().axis().domain() != Domain.TIME) {
        throw new BadFileException(
            file, "its traces are in depth; first breaks need records in time");
      }
      TraceTable headers =
          Formats.explained(
              file, () -> FirstBreakPicker.pick(records.traces(), settings, Progress.NONE));
      TraceGeometry geometry = records.traces().geometry();
      for (int gather = 0; gather < geometry.gatherCount(); gather++) {
        TraceTable own =
            headers.select(
                IntStream.range(geometry.gatherStarts()[gather], geometry.gatherEnd(gather))
                    .toArray());
        picked.add(new Gather("", new Sampling(1, 0, 1), own, new float[own.count()][1]));
      }
      int before = rows.size();
      for (int i = 0; i < headers.count(); i++) {
        if (Double.isFinite(headers.get(TraceField.FIRST_BREAK, i))) {
          rows.add(
              List.of(
                  CsvFile.text(String.valueOf(namesDiffer ? file.getFileName() : file)),
                  String.valueOf(i + 1),
                  CsvFile.number(1000 * headers.get(TraceField.FIRST_BREAK, i), 4),
                  CsvFile.significant(1000 * headers.get(TraceField.FIRST_BREAK_ERROR, i), 3)));
        }
      }
      if (rows.size() - before < headers.count()) {
        warnings.add(
            file.getFileName()
                + ": "
                + (headers.count() - rows.size() + before)
                + " of "
                + headers.count()
                + " traces have no pick, being dead, flat, auxiliary or outside the time searched.");
      }
      if (FirstBreakPicker.isDoubtful(headers)) {
        warnings.add(
            file.getFileName()
                + ": many of its picks are unsure, from noise or a trigger pulse in the traces; check them in the workbench.");
      }
      lateStart(headers).ifPresent(warning -> warnings.add(file.getFileName() + ": " + warning));
    }
    if (rows.isEmpty()) {
      throw new BadFileException(
          files.get(0),
          "no trace could be picked; check that the traces are live and that --delay is in seconds");
    }
    Traces all = Traces.of(picked);
    if (out.toString().matches("(?i).*\\.(sgt|vs)")) {
      warnings.addAll(Formats.explained(out, () -> TimesWriter.write(out, HeaderPicks.times(all))));
    } else {
      CsvFile.write(out, List.of("file", "trace", "time_ms", "error_ms"), rows.stream());
    }
    warnings.forEach(this::warn);
    Report report =
        new Report(
            "first-breaks", new Outcome(all.headers().count(), rows.size(), List.copyOf(warnings)));
    print(json ? report.json() : report.text());
  }

  /** A shot within its spread should break next to it long before it does at the far end. */
  private static Optional<String> lateStart(TraceTable headers) {
    double[] times =
        Arrays.stream(headers.column(TraceField.FIRST_BREAK)).filter(Double::isFinite).toArray();
    DoubleSummaryStatistics range = Arrays.stream(times).summaryStatistics();
    boolean within =
        times.length >= 8
            && Math.min(times[0], times[times.length - 1]) - range.getMin()
                > 0.3 * (range.getMax() - range.getMin());
    return within && !headers.has(TraceField.MEASURED_DEPTH) && range.getMin() > range.getMax() / 2
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "its earliest break, inside the spread, is at %.1f ms; unless the shot was well off the line, it is mistriggered or --delay is wrong.",
                1000 * range.getMin()))
        : Optional.empty();
  }

  private static OptionalDouble given(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
