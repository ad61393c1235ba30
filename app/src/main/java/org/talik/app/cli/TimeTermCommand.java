package org.talik.app.cli;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.catalogue.Formats;
import org.talik.model.format.section.SectionWriter;
import org.talik.model.importing.Imported;
import org.talik.model.task.Progress;
import org.talik.model.traveltime.LayerSettings;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.refraction.LayeredModel;
import org.talik.processing.refraction.Materials;
import org.talik.processing.refraction.Mistrigger;
import org.talik.processing.refraction.TimeTerm;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "time-term",
    description = "Inverts first breaks for two or three layers by the time-term method.",
    footer = {"", "Example:", "  talik time-term line.sgt --layers 3 --json"})
final class TimeTermCommand extends Subcommand {
  @Parameters(
      paramLabel = "PICKS",
      description = "A .sgt or .vs file, or a table with source_x_m, receiver_x_m and time_ms.")
  private Path file = Path.of("");

  @Option(names = "--layers", paramLabel = "N", description = "2 or 3 (${DEFAULT-VALUE}).")
  private int layers = LayerSettings.DEFAULT.layers();

  @Option(
      names = "--smoothing",
      paramLabel = "S",
      description = "Of the refractors; more is smoother (${DEFAULT-VALUE}).")
  private double smoothing = LayerSettings.DEFAULT.smoothing();

  @Option(names = "--out", paramLabel = "X.vtk", description = "Also write the section.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  private record Suggestion(int layer, List<String> materials) {}

  private record Outcome(
      @JsonProperty("velocities_m_s") double[] velocities,
      double[] meanThicknessesM,
      double rmsMs,
      int picksUsed,
      List<Suggestion> suggestions,
      List<String> notes,
      List<String> warnings) {}

  @Override
  void execute() throws IOException {
    LayerSettings settings =
        option(() -> LayerSettings.DEFAULT.withLayers(layers).withSmoothing(smoothing));
    Imported read = TimesInput.read(file);
    if (out != null && Files.exists(out) && Files.isSameFile(file, out)) {
      throw usageError("--out names the input file");
    }
    TravelTimes times = TimesInput.times(read).withSettings(settings);
    LayeredModel model = Formats.explained(file, () -> TimeTerm.invert(times, Progress.NONE));
    List<String> warnings = new ArrayList<>(read.warnings());
    Mistrigger.find(times).forEach(shot -> warnings.add(shot.describe(times)));
    warnings.addAll(model.warnings());
    warnings.forEach(this::warn);
    if (out != null) {
      new SectionWriter(
              model.section(), read.project().layer(read.layerId()).orElseThrow().positioned())
          .vtk(out, read.project().crs(), false);
    }
    Report report =
        new Report(
            "layered-model",
            new Outcome(
                model.velocities(),
                model.meanThicknesses(),
                1000 * model.rms(times),
                model.picksUsed(),
                IntStream.range(0, layers)
                    .mapToObj(
                        k ->
                            new Suggestion(
                                k + 1,
                                Materials.at(model.velocities()[k]).stream()
                                    .map(Materials.Range::name)
                                    .toList()))
                    .toList(),
                model.notes(),
                warnings));
    print(json ? report.json() : report.text());
  }
}
