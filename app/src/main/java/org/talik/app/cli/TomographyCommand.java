package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.talik.model.catalogue.Formats;
import org.talik.model.ert.UnusableRow;
import org.talik.model.file.BadFileException;
import org.talik.model.format.section.SectionWriter;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.section.Guides;
import org.talik.model.task.Progress;
import org.talik.model.tomography.TomographyPlan;
import org.talik.model.traveltime.TravelTimes;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.Iteration;
import org.talik.processing.tomography.PlannedInversion;
import org.talik.processing.tomography.TomographyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "tomography",
    description =
        "Inverts the travel times of a line into a velocity section, with its topography.",
    footer = {"", "Example:", "  talik tomography line.sgt --error-ms 1 --out line.vtk --json"})
final class TomographyCommand extends Subcommand {
  private static final TomographyPlan USUAL = TomographyPlan.of("");

  @Parameters(paramLabel = "PICKS", description = "Unified (.sgt), SeisImager (.vs) or a table.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "X.vtk",
      description = "The section, as VTK; or, named .xyz, as cell centres.")
  private Path out = Path.of("");

  @Option(
      names = "--error-ms",
      paramLabel = "E",
      description =
          "The error of every pick. Without it, the file's own, or else 1.5 %% of the longest time.")
  private @Nullable Double errorMs;

  @Option(
      names = "--cell-width",
      paramLabel = "M",
      description = "By default it goes by the geophone spacing.")
  private double cellWidth;

  @Option(
      names = "--depth",
      paramLabel = "M",
      description = "Of the section; by default it goes by the longest offset.")
  private double depth;

  @Option(names = "--blocky", description = "Favour even blocks with sharp sides.")
  private boolean blocky;

  @Option(
      names = "--vertical-ratio",
      paramLabel = "R",
      description = "Vertical against horizontal smoothing (${DEFAULT-VALUE}).")
  private double verticalRatio = USUAL.smoothing().verticalRatio();

  @Option(
      names = "--damping",
      paramLabel = "LAMBDA",
      description = "A fixed damping; by default it is automatic.")
  private double damping;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "The most iterations (${DEFAULT-VALUE}).")
  private int iterations = USUAL.smoothing().iterations();

  @Option(
      names = "--anneal",
      description = "Use simulated annealing, which also gives an uncertainty.")
  private boolean anneal;

  @Option(names = "--runs", paramLabel = "N", description = "Of annealing (${DEFAULT-VALUE}).")
  private int runs = USUAL.ensemble().runs();

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "In each run of annealing (${DEFAULT-VALUE}).")
  private int steps = USUAL.ensemble().steps();

  @Option(names = "--seed", paramLabel = "N", description = "Of annealing (${DEFAULT-VALUE}).")
  private int seed = USUAL.ensemble().seed();

  @Option(
      names = "--layers",
      paramLabel = "N",
      description = "Invert for so many layers, with any reflection times.")
  private @Nullable Integer layers;

  @Option(
      names = "--reflections",
      paramLabel = "PICKS",
      description = "With --layers: a second file, of reflection times.")
  private @Nullable Path reflections;

  @Option(
      names = "--reflector",
      paramLabel = "K",
      description = "The layer whose base gave them (${DEFAULT-VALUE}).")
  private int reflector = USUAL.layering().reflector();

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  private record Outcome(
      double chi2,
      double rmsMs,
      int iterations,
      int picksUsed,
      boolean stalled,
      String message,
      int cells,
      List<String> method,
      List<UnusableRow> picksLeftOut,
      List<String> warnings) {}

  @Override
  void execute() throws IOException {
    PlannedInversion inversion = option(() -> new PlannedInversion(plan()));
    Imported imported = TimesInput.read(file);
    Layer layer = imported.project().layer(imported.layerId()).orElseThrow();
    List<String> warnings = new ArrayList<>(imported.warnings());
    TravelTimes times = withReflections(inversion, TimesInput.times(imported), warnings);
    checkOutput(out, file, reflections);
    warnings.forEach(this::warn);
    TomographyResult result =
        Formats.explained(
            file, () -> inversion.invert(times, Constraints.NONE, this::tellOf, Progress.NONE));
    SectionWriter writer = new SectionWriter(result.section(), layer.positioned());
    if (out.toString().matches("(?i).*\\.xyz")) {
      writer.xyz(out);
    } else {
      writer.vtk(out, imported.project().crs(), layer.synthetic());
    }
    List<String> late = new ArrayList<>();
    if (!result.leftOut().isEmpty()) {
      late.add(result.pickCount());
    }
    if (result.state() != Iteration.State.FITTED) {
      late.add(result.message());
    }
    result.suspectShots().ifPresent(late::add);
    late.forEach(this::warn);
    warnings.addAll(late);
    Report report =
        new Report(
            result.section().kind(),
            new Outcome(
                result.chi2(),
                1000 * result.rms(),
                result.iterations(),
                result.arrivals().size(),
                result.state() == Iteration.State.STALLED,
                result.message(),
                result.section().cells().length,
                result.method(),
                result.leftOut(),
                warnings));
    print(json ? report.json() : report.text());
  }

  private TravelTimes withReflections(
      PlannedInversion inversion, TravelTimes first, List<String> warnings)
      throws BadFileException {
    Path second = reflections;
    if (second == null) {
      return first;
    }
    Imported read = TimesInput.read(second);
    warnings.addAll(read.warnings());
    return Formats.explained(
        second, () -> inversion.withReflections(first, TimesInput.times(read)));
  }

  private void tellOf(TomographyResult now) {
    tell(
        String.format(
            Locale.ROOT,
            "iteration %d: chi2 %.2f, RMS %.2f ms",
            now.iterations(),
            now.chi2(),
            1000 * now.rms()));
  }

  private TomographyPlan plan() {
    if (errorMs != null && !(errorMs > 0)) {
      throw new IllegalArgumentException("--error-ms must be above zero");
    }
    if (anneal && layers != null) {
      throw new IllegalArgumentException("give --anneal or --layers, not both");
    }
    if (reflections != null && (layers == null || reflector >= layers)) {
      throw new IllegalArgumentException(
          "--reflections needs --layers, with more layers than --reflector");
    }
    return new TomographyPlan(
        "",
        anneal
            ? TomographyPlan.Method.ANNEALING
            : layers != null ? TomographyPlan.Method.LAYERS : TomographyPlan.Method.TOMOGRAPHY,
        errorMs == null ? 0 : errorMs / 1000,
        new TomographyPlan.Cells(cellWidth, depth),
        new TomographyPlan.Smoothing(blocky, verticalRatio, damping, iterations),
        new TomographyPlan.Ensemble(runs, steps, seed),
        new TomographyPlan.Layering(
            Objects.requireNonNullElse(layers, USUAL.layering().layers()), "", reflector),
        Guides.NONE);
  }
}
