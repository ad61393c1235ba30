package org.talik.app.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.data.Dataset;
import org.talik.model.data.Volume;
import org.talik.model.file.BadFileException;
import org.talik.model.format.record.ReadOptions;
import org.talik.model.format.record.Records;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.format.record.WriteOptions;
import org.talik.model.format.seismic.ComputedLayer;
import org.talik.model.format.seismic.HeaderLayouts;
import org.talik.model.format.seismic.SegyCopy;
import org.talik.model.format.seismic.SeismicDraft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;
import org.talik.processing.attribute.Attributes;
import org.talik.processing.flow.Flow;
import org.talik.processing.flow.Operations;
import org.talik.processing.flow.Presets;
import org.talik.processing.flow.Rehearsal;
import org.talik.processing.operation.FlowContext;
import org.talik.processing.operation.Gathers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Runs a flow, a preset or one operation on files of traces.",
    footer = {
      "",
      "Examples:",
      "  talik run envelope cube.sgy --out envelope.sgy",
      "  talik run band-pass shot*.dat --set corners=10,20,80,120 --out shots.sgy",
      "  talik run flow.yaml line.sgy --set 2.enabled=false --out result.sgy"
    })
final class RunCommand extends Subcommand {
  private static final long REPORT_EVERY_NANOS = 5_000_000_000L;

  @Parameters(
      index = "0",
      paramLabel = "FLOW",
      description = "A flow file, or the name of a preset or an operation.")
  private String flowName = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "Files of traces. Several are one survey, in the order given.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The result: .sgy, .su or .sg2.")
  private Path out = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter; 2.NAME is that of step 2. Repeatable.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description = "The layout of the input's trace headers.")
  private @Nullable String layout;

  @Option(names = "--out-layout", paramLabel = "NAME", description = "That of the result's.")
  private @Nullable String outLayout;

  @Option(names = "--list", help = true, description = "Print the operations and their parameters.")
  private boolean list;

  @Option(names = "--show", help = true, description = "Print the flow as YAML, and run nothing.")
  private boolean show;

  @Mixin private TraceOptions options = new TraceOptions();

  private long lastReport = System.nanoTime();
  private double reported;

  /** A file as the workbench would import it. */
  private record Source(Layer layer, @Nullable Crs crs, List<String> warnings) {}

  @Override
  void execute() throws IOException {
    if (list || show) {
      Presets.names().stream()
          .filter(name -> !list && name.equalsIgnoreCase(flowName))
          .forEach(name -> print("# " + Presets.description(name)));
      (list ? Operations.manual() : flow().yaml()).lines().forEach(this::print);
      return;
    }
    ImportAnswers answers = option(options::answers);
    Flow flow = flow();
    checkOutput();
    FlowContext context =
        new FlowContext(
            Project.empty(""),
            Path.of(""),
            note -> tell((note.warning() ? "warning: " : "") + note));
    List<Source> sources = layout == null ? imported(answers) : List.of();
    if (canCopy(flow, sources, context)) {
      copy(flow, sources, context);
    } else if (sources.size() == 1
        && (sources.get(0).layer().data() instanceof Volume || options.needsImport())) {
      Source source = sources.get(0);
      source.warnings().forEach(this::warn);
      write(flow, source.layer().data(), WriteOptions.of(source.layer(), source.crs()), context);
    } else if (options.needsImport()) {
      throw usageError(
          "with this flow, --domain and --bytes take one SEG-Y or SU file and no --layout");
    } else {
      ReadOptions reading =
          option(options::reading).withLayout(layout == null ? null : HeaderLayouts.named(layout));
      Records records = TraceFiles.read(files, reading, Progress.NONE);
      records.warnings().forEach(this::warn);
      write(flow, records.traces(), records.writeOptions(), context);
    }
    print(out + ": " + String.join("; ", flow.lines()));
  }

  /** Empty unless all files are SEG-Y, SU or text. */
  private List<Source> imported(ImportAnswers answers) throws BadFileException {
    List<Source> sources = new ArrayList<>();
    for (Path file : files) {
      if (!(Formats.propose(file, Progress.NONE) instanceof SeismicDraft proposed)) {
        return List.of();
      }
      SeismicDraft draft =
          Formats.explained(file, () -> proposed.answering(answers, Progress.NONE));
      Imported imported =
          Formats.explained(file, () -> draft.addTo(Project.empty(""), Progress.NONE));
      sources.add(
          new Source(
              imported.project().layer(imported.layerId()).orElseThrow(),
              draft.frame().crs(),
              imported.warnings().stream()
                  .map(warning -> file.getFileName() + ": " + warning)
                  .toList()));
    }
    return sources;
  }

  /** Whether only samples change, and file by file, so that every byte of the headers can stay. */
  private boolean canCopy(Flow flow, List<Source> sources, FlowContext context) {
    List<Dataset> inputs = sources.stream().map(source -> source.layer().data()).toList();
    boolean apart =
        inputs.size() == 1
            || inputs.stream().allMatch(Volume.class::isInstance)
            || flow.steps().stream().allMatch(step -> Attributes.ALL.contains(step.operation()));
    return !inputs.isEmpty()
        && apart
        && outLayout == null
        && kind() == TraceFiles.Kind.SEGY
        && inputs.stream()
            .allMatch(
                input ->
                    Rehearsal.of(flow.steps(), input, context)
                        .changesOnlySamples(flow.steps().size()));
  }

  private void copy(Flow flow, List<Source> sources, FlowContext context) throws BadFileException {
    sources.forEach(source -> source.warnings().forEach(this::warn));
    Crs crs = sources.get(0).crs();
    boolean shared = sources.stream().allMatch(source -> Objects.equals(source.crs(), crs));
    new SegyCopy(sources.stream().map(Source::layer).toList(), flow.lines(), shared ? crs : null)
        .write(out, data -> flow.apply(data, context, Progress.NONE), this::report)
        .forEach(this::warn);
  }

  private void write(Flow flow, Dataset input, WriteOptions standing, FlowContext context)
      throws IOException {
    WriteOptions laidOut =
        outLayout == null ? standing : standing.withLayout(HeaderLayouts.named(outLayout));
    String from =
        files.get(0).getFileName()
            + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
    Dataset result;
    try {
      result = flow.apply(input, context, fraction -> report(fraction / 2));
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw BadFileException.explaining(files.get(0), e);
    }
    // Only steps that pass over all the data have reported so far.
    Progress writing = ((Progress) this::report).stage(reported, 1);
    if (result instanceof Volume && kind() == TraceFiles.Kind.SEGY) {
      Layer source =
          Layer.stored(from, input)
              .withSynthetic(standing.synthetic())
              .withPositioned(standing.positioned());
      new ComputedLayer(source, flow.lines(), standing.crs()).export(out, result, writing);
      return;
    }
    List<String> text = new ArrayList<>(List.of("Computed by Talik from " + from));
    flow.lines().forEach(line -> text.add("Step " + text.size() + ": " + line));
    TraceFiles.write(out, Gathers.of(result), laidOut.withText(text), writing).forEach(this::warn);
  }

  private Flow flow() throws BadFileException {
    Flow flow = namedFlow();
    for (Map.Entry<String, String> setting : settings.entrySet()) {
      try {
        flow = flow.with(setting.getKey(), setting.getValue());
      } catch (IllegalArgumentException e) {
        throw usageError("--set " + setting.getKey() + ": " + e.getMessage());
      }
    }
    return flow;
  }

  private Flow namedFlow() throws BadFileException {
    Optional<Flow> named =
        Presets.named(flowName)
            .or(
                () ->
                    Operations.named(flowName)
                        .map(operation -> new Flow(List.of(operation.step()))));
    if (named.isPresent()) {
      return named.get();
    }
    if (flowName.matches("[A-Za-z-]*") && !Files.isRegularFile(Path.of(flowName))) {
      throw usageError(
          "'%s' is not a flow file, a preset or an operation; the presets are %s; the operations are %s"
              .formatted(flowName, String.join(", ", Presets.names()), Operations.names()));
    }
    return Flow.read(Path.of(flowName)).withFilesFrom(Path.of(flowName));
  }

  private TraceFiles.Kind kind() {
    return TraceFiles.Kind.of(out)
        .orElseThrow(() -> usageError("--out takes a file ending in .sgy, .segy, .su or .sg2"));
  }

  private void checkOutput() throws IOException {
    if (kind() != TraceFiles.Kind.SEGY && outLayout != null) {
      throw usageError("--out-layout is for SEG-Y");
    }
    for (Path file : files) {
      if (Files.exists(out) && Files.exists(file) && Files.isSameFile(file, out)) {
        throw usageError("--out is also an input; give another name");
      }
    }
    if (Files.isDirectory(out)) {
      throw new BadFileException(out, "it is a folder; give a file's name");
    }
  }

  private void report(double fraction) {
    reported = fraction;
    if (System.nanoTime() - lastReport > REPORT_EVERY_NANOS) {
      lastReport = System.nanoTime();
      tell(Math.round(100 * fraction) + " %");
    }
  }
}
