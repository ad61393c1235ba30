package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.BadFileException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: results go to standard output and all else to standard error. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  abstract void execute() throws IOException;

  @Override
  public final Integer call() throws IOException {
    execute();
    return 0;
  }

  final void print(String line) {
    commandLine().getOut().println(line);
  }

  final void tell(String line) {
    commandLine().getErr().println(line);
  }

  final void warn(String warning) {
    tell("warning: " + warning);
  }

  final ParameterException usageError(String message) {
    return new ParameterException(commandLine(), message);
  }

  /** Reads an option's value; an {@link IllegalArgumentException} is bad usage. */
  final <T> T option(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (IllegalArgumentException e) {
      throw usageError(String.valueOf(e.getMessage()));
    }
  }

  private CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }

  /** Refuses, before long work, an output that is an input or that cannot be written. */
  final void checkOutput(Path out, @Nullable Path... inputs) throws IOException {
    for (Path input : inputs) {
      if (input != null
          && Files.exists(out)
          && Files.exists(input)
          && Files.isSameFile(input, out)) {
        throw usageError("--out names an input file");
      }
    }
    if (Files.isDirectory(out) || !Files.isDirectory(out.toAbsolutePath().resolveSibling("."))) {
      throw new BadFileException(out, "it cannot be written; name a file in a folder that exists");
    }
  }
}
