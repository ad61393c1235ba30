package org.talik.app.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. */
@Command(
    name = "talik",
    subcommands = {InfoCommand.class})
public final class TalikCommand {
  public static int run(String[] arguments, OutputStream out, OutputStream err) {
    return new CommandLine(new TalikCommand())
        .setOut(new PrintWriter(out, true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(err, true, StandardCharsets.UTF_8))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              command.getErr().println("talik: " + failure.getMessage());
              return 1;
            })
        .execute(arguments);
  }
}
