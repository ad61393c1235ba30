package org.talik.app.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.talik.app.importing.ImportStep;
import org.talik.model.catalogue.Formats;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.format.seismic.SeismicDraft;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.PickSet;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.Imported;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;
import org.talik.processing.horizon.PickEdits;
import org.talik.processing.horizon.Tracker;
import org.talik.processing.horizon.TrackingSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "track",
    description = "Tracks a horizon from seeds, through a cube or along a single line.",
    footer = {
      "",
      "Example:",
      "  talik track cube.sgy --seed 150,340,512 --seed 150,500,548 --event peak --out top.csv"
    })
final class TrackCommand extends Subcommand {
  @Parameters(paramLabel = "CUBE", description = "SEG-Y, SU or a text matrix of traces.")
  private Path file = Path.of("");

  @Option(
      names = "--seed",
      required = true,
      paramLabel = "IL,XL,MS",
      description = "A point on the horizon; give one in each fault block. Repeatable.")
  private List<String> seeds = new ArrayList<>();

  @Option(
      names = "--event",
      paramLabel = "EVENT",
      description = "peak (the default), trough, rising-zero, falling-zero or none.")
  private String event = "peak";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "X.csv",
      description = "The table to write.")
  private Path out = Path.of("");

  @Option(
      names = "--correlation",
      paramLabel = "0..1",
      description = "The least correlation between neighbours (${DEFAULT-VALUE}).")
  private double correlation = TrackingSettings.DEFAULT.leastCorrelation();

  @Option(
      names = "--window",
      paramLabel = "CYCLES",
      description = "The length of waveform compared (${DEFAULT-VALUE}).")
  private double window = TrackingSettings.DEFAULT.windowCycles();

  @Option(
      names = "--step",
      paramLabel = "CYCLES",
      description = "How far the event may stray from its dip in one trace (${DEFAULT-VALUE}).")
  private double step = TrackingSettings.DEFAULT.stepCycles();

  @Mixin private TraceOptions options = new TraceOptions();

  @Option(names = "--json", description = "Print the counts and the warnings as one JSON object.")
  private boolean json;

  private final List<String> warnings = new ArrayList<>();

  private record Seed(String text, int inline, int crossline, double level) {}

  private record Outcome(int picks, int traces, List<String> warnings) {}

  @Override
  void execute() throws IOException {
    List<Seed> given = seeds.stream().map(this::seedOf).toList();
    EventType type = eventType();
    TrackingSettings settings = option(() -> new TrackingSettings(correlation, window, step));
    SeismicDraft draft = draft(option(options::answers));
    Imported imported = ImportStep.add(draft, Project.empty(""), Progress.NONE);
    Layer layer = imported.project().layer(imported.layerId()).orElseThrow();
    StationNumbers numbers =
        Formats.explained(file, () -> StationNumbers.of(draft, layer.data(), warnings::add));
    Tracker tracker = new Tracker(imported.project(), layer, type, settings);
    PickSet seeded = seeded(layer, tracker, numbers, given);
    PickSet picks = Formats.explained(file, () -> tracker.growth(seeded).run(Progress.NONE));
    try {
      AtomicFile.write(out, temporary -> write(temporary, picks, numbers, layer.positioned()));
    } catch (IOException e) {
      throw BadFileException.explaining(out, e);
    }
    warnings.addAll(layer.positioned() ? imported.warnings() : draft.doubts());
    if (!layer.positioned()) {
      warnings.add("It has no map coordinates, so x and y are NaN.");
    }
    if (picks.carrier().domain() == Domain.DEPTH) {
      warnings.add("Its axis is depth, so the seeds and the time_ms column are in metres.");
    }
    warnings.forEach(this::warn);
    Outcome outcome = new Outcome(picks.pickCount(), numbers.count(), warnings);
    print(
        json
            ? new Report("horizon", outcome).json()
            : "Tracked %s of %s traces into %s".formatted(outcome.picks, outcome.traces, out));
  }

  private SeismicDraft draft(ImportAnswers answers) throws IOException {
    if (!(Formats.propose(file, Progress.NONE) instanceof SeismicDraft draft)) {
      throw new BadFileException(file, "it holds no traces; give SEG-Y, SU or a text matrix");
    }
    if (Files.exists(out) && Files.isSameFile(file, out)) {
      throw usageError("--out names the input file");
    }
    return Formats.explained(file, () -> draft.answering(answers, Progress.NONE));
  }

  private PickSet seeded(Layer layer, Tracker tracker, StationNumbers numbers, List<Seed> given)
      throws BadFileException {
    Carrier carrier = Carriers.of(layer).orElseThrow();
    PickSet picks = PickSet.empty(carrier, Carriers.stationsOf(layer.data()).orElseThrow());
    for (Seed seed : given) {
      try {
        int station = numbers.stationAt(seed.inline, seed.crossline);
        double level = tracker.seedLevel(station, seed.level / unitsPerLevel(carrier));
        picks = PickEdits.seed(picks, station, level);
      } catch (IllegalArgumentException e) {
        throw new BadFileException(file, "--seed " + seed.text + ": " + e.getMessage(), e);
      }
    }
    return picks;
  }

  private static void write(Path table, PickSet picks, StationNumbers numbers, boolean positioned)
      throws IOException {
    try (Writer writer = Files.newBufferedWriter(table)) {
      writer.write("inline,crossline,x,y,time_ms,confidence\n");
      for (int station = 0; station < numbers.count(); station++) {
        if (picks.isPicked(station)) {
          Point2 position = picks.stations().positionOf(station);
          writer.write(
              String.join(
                  ",",
                  Integer.toString(numbers.inline().applyAsInt(station)),
                  Integer.toString(numbers.crossline().applyAsInt(station)),
                  positioned ? fixed(position.x(), 2) : "NaN",
                  positioned ? fixed(position.y(), 2) : "NaN",
                  fixed(picks.levels()[station] * unitsPerLevel(picks.carrier()), 3),
                  fixed(picks.confidence()[station], 3) + "\n"));
        }
      }
    }
  }

  private static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals).toPlainString();
  }

  private static double unitsPerLevel(Carrier carrier) {
    return carrier.domain() == Domain.TIME ? 1000 : 1;
  }

  private Seed seedOf(String text) {
    double[] parts =
        option(() -> ImportOptions.numbers("--seed", text, count -> count == 3, "IL,XL,MS"));
    if (parts[0] != (int) parts[0] || parts[1] != (int) parts[1]) {
      throw usageError("--seed takes whole inline and crossline numbers, not '" + text + "'");
    }
    return new Seed(text, (int) parts[0], (int) parts[1], parts[2]);
  }

  private EventType eventType() {
    return Arrays.stream(EventType.values())
        .filter(type -> type.name().equalsIgnoreCase(event.replace('-', '_')))
        .findFirst()
        .orElseThrow(
            () ->
                usageError(
                    "--event takes peak, trough, rising-zero, falling-zero or none, not '"
                        + event
                        + "'"));
  }
}
