package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.UnusableRow;
import org.talik.model.file.BadFileException;
import org.talik.model.format.ert.ErtDraft;
import org.talik.model.format.section.SectionWriter;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;
import org.talik.processing.ert.ErtInversion;
import org.talik.processing.ert.ErtResult;
import org.talik.processing.ert.ErtSettings;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.inversion.InversionSettings;
import org.talik.processing.inversion.Iteration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "ert-invert",
    description = "Inverts a line of resistivity readings into a section, with its topography.",
    footer = {
      "",
      "Example:",
      "  talik ert-invert line.dat --error-percent 3 --out line.vtk --json"
    })
final class ErtInvertCommand extends Subcommand {
  private static final InversionSettings USUAL = InversionSettings.DEFAULT;

  @Parameters(
      paramLabel = "DATA",
      description = "Res2DInv, unified, SuperSting, Syscal or Terrameter LS readings.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "X.vtk",
      description = "The section, as VTK; or, named .xyz, as cell centres.")
  private Path out = Path.of("");

  @Option(
      names = "--error-percent",
      paramLabel = "E",
      description = "The error of every reading. Without it, the file's own errors, or else 3.")
  private @Nullable Double errorPercent;

  @Option(
      names = "--robust",
      description =
          "Robust data and model norms: forgives bad readings and gives sharp boundaries.")
  private boolean robust;

  @Option(
      names = "--vertical-ratio",
      paramLabel = "R",
      description = "Vertical against horizontal smoothing (${DEFAULT-VALUE}).")
  private double verticalRatio = USUAL.verticalRatio();

  @Option(
      names = "--damping",
      paramLabel = "LAMBDA",
      description = "A fixed damping; by default it is automatic.")
  private double damping = USUAL.damping();

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "The most iterations (${DEFAULT-VALUE}).")
  private int iterations = USUAL.mostIterations();

  @Option(
      names = "--depth",
      paramLabel = "M",
      description = "Of the section; by default it goes by the readings.")
  private double depth;

  @Option(
      names = "--doi",
      description = "Take confidence from a depth-of-investigation index, not from sensitivity.")
  private boolean doi;

  @Option(
      names = "--spacing",
      paramLabel = "A",
      description = "The true electrode spacing in m, where the instrument was set to another.")
  private double spacing = Double.NaN;

  @Option(
      names = "--electrodes",
      paramLabel = "TABLE",
      description = "Surveyed electrode coordinates.")
  private @Nullable Path electrodes;

  @Option(names = "--crs", paramLabel = "EPSG:N", description = "Of the coordinates.")
  private @Nullable String crs;

  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  private record Outcome(
      double chi2,
      double rmsPercent,
      int iterations,
      int readingsUsed,
      double meanAbsolutePercent,
      boolean stalled,
      String message,
      int cells,
      List<UnusableRow> readingsLeftOut,
      List<String> warnings) {}

  @Override
  void execute() throws IOException {
    ErtSettings settings = option(this::settings);
    Imported imported = read();
    Layer layer = imported.project().layer(imported.layerId()).orElseThrow();
    ErtReadings survey = (ErtReadings) layer.data();
    List<String> warnings = new ArrayList<>(imported.warnings());
    warnings.removeIf(warning -> warning.startsWith("It has no position"));
    warnings.forEach(this::warn);
    ErtResult result =
        Formats.explained(
            file,
            () ->
                ErtInversion.invert(
                    survey,
                    settings,
                    Constraints.NONE,
                    now ->
                        tell(
                            String.format(
                                Locale.ROOT,
                                "iteration %d: chi2 %.2f, RMS %.2f %%",
                                now.iterations(),
                                now.chi2(),
                                now.rmsPercent())),
                    Progress.NONE));
    SectionWriter writer = new SectionWriter(result.section(), layer.positioned());
    if (out.toString().matches("(?i).*\\.xyz")) {
      writer.xyz(out);
    } else {
      writer.vtk(out, imported.project().crs(), false);
    }
    if (result.state() != Iteration.State.FITTED) {
      warn(result.message());
      warnings.add(result.message());
    }
    Report report =
        new Report(
            result.section().kind(),
            new Outcome(
                result.chi2(),
                result.rmsPercent(),
                result.iterations(),
                result.readingsUsed(),
                result.meanAbsolutePercent(),
                result.state() == Iteration.State.STALLED,
                result.message(),
                result.section().cells().length,
                leftOut(survey, result),
                warnings));
    print(json ? report.json() : report.text());
  }

  private ErtSettings settings() {
    if (spacing <= 0) {
      throw new IllegalArgumentException("--spacing must be above zero");
    }
    InversionSettings inversion =
        new InversionSettings(
            USUAL.dataNorm(), USUAL.modelNorm(), verticalRatio, damping, iterations);
    return new ErtSettings(
        errorPercent == null ? ErtSettings.DEFAULT.error() : errorPercent / 100,
        errorPercent == null,
        ErtSettings.CellWidth.AUTOMATIC,
        depth,
        doi ? ErtSettings.Fade.DEPTH_OF_INVESTIGATION : ErtSettings.Fade.SENSITIVITY,
        robust
            ? inversion.withNorms(
                InversionSettings.DataNorm.ROBUST, InversionSettings.ModelNorm.ROBUST)
            : inversion);
  }

  private Imported read() throws IOException {
    String named = crs;
    ImportAnswers answers =
        new ImportAnswers(
            named == null ? null : option(() -> Crs.parse(named)),
            null,
            null,
            null,
            null,
            null,
            null,
            List.of(),
            List.of(),
            electrodes,
            false,
            null,
            null,
            null,
            Map.of());
    if (!(Formats.propose(file, Progress.NONE) instanceof ErtDraft draft)) {
      throw new BadFileException(
          file,
          "it holds no resistivity readings; give a Res2DInv, unified, SuperSting, Syscal or Terrameter LS file");
    }
    checkOutput(out, file, electrodes);
    return Formats.explained(
        file,
        () ->
            draft
                .withSpacing(spacing)
                .answering(answers, Progress.NONE)
                .addTo(Project.empty(""), Progress.NONE));
  }

  private static List<UnusableRow> leftOut(ErtReadings survey, ErtResult result) {
    List<UnusableRow> rows = new ArrayList<>(survey.unusable());
    Stream.concat(
            survey.readings().stream(),
            result.leftOut().stream()
                .map(out -> survey.readings().get(out.reading()).withOff(out.cause())))
        .filter(reading -> !reading.inUse())
        .forEach(
            reading ->
                rows.add(
                    new UnusableRow("electrodes " + reading.quadrupole().label(), reading.off())));
    return rows;
  }
}
