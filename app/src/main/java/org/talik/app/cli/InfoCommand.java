package org.talik.app.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.talik.model.catalogue.Formats;
import org.talik.model.importing.FileSummary;
import org.talik.model.task.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "info")
@SuppressWarnings("NullAway.Init")
final class InfoCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Parameters Path file;

  @Option(names = "--json")
  boolean json;

  @Override
  public Integer call() throws IOException {
    FileSummary summary = Formats.summarise(file, Progress.NONE);
    ObjectNode keys =
        new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .valueToTree(summary);
    keys.put("kind", summary.kind());
    spec.commandLine().getOut().println(json ? keys.toString() : keys.toPrettyString());
    return 0;
  }
}
