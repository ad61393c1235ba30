package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.file.BadFileException;
import org.talik.model.format.seismic.SegyCopy;
import org.talik.model.format.seismic.SeismicDraft;
import org.talik.model.importing.ImportAnswers;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;
import org.talik.processing.flow.Operations;
import org.talik.processing.operation.Operation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Runs a flow or one operation on files of traces, and writes SEG-Y.",
    footer = {
      "",
      "Examples:",
      "  talik run envelope cube.sgy --out envelope.sgy",
      "  talik run coherence cube.sgy --set window=60 --out coherence.sgy",
      "  talik run flow.yaml line.sgy --out result.sgy"
    })
final class RunCommand extends Subcommand {
  private static final long REPORT_EVERY_NANOS = 5_000_000_000L;

  @Parameters(index = "0", paramLabel = "FLOW", description = "A flow file or an operation's name.")
  private String flowName = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "SEG-Y, SU or traces as text. Several are written one after another.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The SEG-Y file.")
  private Path out = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "A parameter; 2.NAME is that of step 2. Repeatable.")
  private Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--list", help = true, description = "Print the operations and their parameters.")
  private boolean list;

  @Mixin private TraceOptions options = new TraceOptions();

  private long lastReport = System.nanoTime();

  @Override
  void execute() throws IOException {
    if (list) {
      Operations.manual().lines().forEach(this::print);
      return;
    }
    ImportAnswers answers = option(options::answers);
    Flow flow = flow();
    checkOutput();
    List<Layer> inputs = new ArrayList<>();
    List<SeismicDraft> drafts = new ArrayList<>();
    for (Path file : files) {
      if (!(Formats.propose(file, Progress.NONE) instanceof SeismicDraft proposed)) {
        throw new BadFileException(file, "it holds no traces; give SEG-Y, SU or traces as text");
      }
      SeismicDraft draft =
          Formats.explained(file, () -> proposed.answering(answers, Progress.NONE));
      Imported imported =
          Formats.explained(file, () -> draft.addTo(Project.empty(""), Progress.NONE));
      imported.warnings().forEach(warning -> warn(file.getFileName() + ": " + warning));
      inputs.add(imported.project().layer(imported.layerId()).orElseThrow());
      drafts.add(draft);
    }
    Crs crs = drafts.get(0).frame().crs();
    boolean shared = drafts.stream().allMatch(draft -> Objects.equals(draft.frame().crs(), crs));
    new SegyCopy(inputs, flow.lines(), shared ? crs : null)
        .write(out, data -> flow.apply(data, Progress.NONE), this::report)
        .forEach(this::warn);
    print(out + ": " + String.join("; ", flow.lines()));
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
    Optional<Operation<?>> operation = Operations.named(flowName);
    if (operation.isPresent()) {
      return new Flow(List.of(operation.get().step()));
    }
    if (flowName.matches("[A-Za-z-]+") && !Files.isRegularFile(Path.of(flowName))) {
      throw usageError(
          "'%s' is neither a flow file nor an operation; the operations are %s"
              .formatted(flowName, Operations.names()));
    }
    return Flow.read(Path.of(flowName));
  }

  private void checkOutput() throws IOException {
    if (!String.valueOf(out.getFileName()).matches("(?i).+\\.(sgy|segy|seg)")) {
      throw usageError("--out takes a SEG-Y file, ending in .sgy or .segy");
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
    if (System.nanoTime() - lastReport > REPORT_EVERY_NANOS) {
      lastReport = System.nanoTime();
      tell(Math.round(100 * fraction) + " %");
    }
  }
}
