package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.importing.FileSummary;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "info",
    description = "Says what a file or a project holds, over its values as stored.",
    footer = {"", "Example:", "  talik info cube.sgy --json"})
final class InfoCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A data file or a project folder.")
  private Path file = Path.of("");

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  private record ProjectSummary(
      String name,
      @Nullable String crs,
      @Nullable Integer epsg,
      List<ProjectFolder.Listing> datasets,
      List<String> views) {}

  @Override
  void execute() throws IOException {
    Report report =
        Files.isDirectory(file) || ProjectFolder.holdsProject(file) ? ofProject() : ofFile();
    print(json ? report.json() : report.text());
  }

  private Report ofProject() throws IOException {
    ProjectFolder.Contents contents = new ProjectFolder(file).contents();
    Crs crs = contents.crs();
    return new Report(
        "project",
        new ProjectSummary(
            contents.name(),
            crs == null ? null : crs.name(),
            crs == null ? null : crs.epsg(),
            contents.datasets(),
            contents.views()));
  }

  private Report ofFile() throws IOException {
    FileSummary summary = Formats.summarise(file, Progress.NONE);
    summary.warnings().forEach(warning -> warn(file + ": " + warning));
    return new Report(summary.kind(), summary);
  }
}
