package org.talik.app.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.talik.app.workbench.WorkbenchLauncher;
import org.talik.model.file.BadFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The command line. Exit status: 0 done, 1 bad input, 2 bad usage. */
@Command(
    name = "talik",
    mixinStandardHelpOptions = true,
    version = "Talik 0.1.0",
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpAutoWidth = true,
    description = "Opens the workbench, on a project or with files to import.",
    footer = {"", "Example:", "  talik cube.sgy terrain.tif wells/*.las"},
    subcommands = {
      DemoCommand.class,
      PickCommand.class,
      TimeTermCommand.class,
      ErtForwardCommand.class,
      ErtInvertCommand.class,
      TomographyCommand.class,
      GeometryCommand.class,
      InfoCommand.class,
      ImportCommand.class,
      LocateCommand.class,
      OrientCommand.class,
      RenderCommand.class,
      ExportCommand.class,
      ScanCommand.class,
      ReplayCommand.class,
      RunCommand.class,
      TrackCommand.class,
      TrajectoryCommand.class,
      ZoeppritzCommand.class
    })
public final class TalikCommand extends Subcommand {
  @Parameters(paramLabel = "PROJECT | FILE", description = "A project folder, or data files.")
  private List<Path> paths = new ArrayList<>();

  private TalikCommand() {}

  /** Runs a command and gives its exit status. */
  public static int run(String[] arguments, OutputStream out, OutputStream err) {
    return new CommandLine(new TalikCommand())
        .setOut(new PrintWriter(out, true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(err, true, StandardCharsets.UTF_8))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((problem, given) -> explainUsage(problem))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              command
                  .getErr()
                  .println(
                      "talik: "
                          + Objects.requireNonNullElse(failure.getMessage(), failure.toString()));
              return 1;
            })
        .execute(arguments);
  }

  @Override
  void execute() throws IOException {
    for (Path path : paths) {
      if (Files.exists(path)) {
        continue;
      }
      if (path.equals(paths.get(0)) && path.toString().matches("[a-z-]+")) {
        throw usageError("'" + path + "' is neither a command nor a file");
      }
      throw new BadFileException(path, "no such file or folder");
    }
    WorkbenchLauncher.run(workbench -> workbench.open(paths));
  }

  private static int explainUsage(ParameterException problem) {
    CommandLine command = problem.getCommandLine();
    command.getErr().println("talik: " + problem.getMessage());
    command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return 2;
  }
}
