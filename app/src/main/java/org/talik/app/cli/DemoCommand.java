package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talik.app.workbench.WorkbenchLauncher;
import org.talik.devices.demo.DemoSite;
import org.talik.devices.demo.DemoSites;
import org.talik.model.catalogue.Formats;
import org.talik.model.file.BadFileException;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "demo",
    description = "Opens a synthetic demo site, or writes it as a project.",
    footer = {"", "Example:", "  talik demo landslide --out landslide"})
final class DemoCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "SITE",
      description = "landslide (the default), hard-rock, river-flats, permafrost or crustal.")
  private String name = "landslide";

  @Option(
      names = "--out",
      paramLabel = "PROJECT",
      description = "Write the site to this new project folder and exit.")
  private @Nullable Path out;

  @Override
  void execute() throws IOException {
    DemoSite site =
        DemoSites.all().stream()
            .filter(known -> known.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    usageError(
                        "there is no demo site '"
                            + name
                            + "'; choose from: "
                            + DemoSites.all().stream()
                                .map(DemoSite::name)
                                .collect(Collectors.joining(", "))));
    if (out == null) {
      WorkbenchLauncher.run(workbench -> workbench.openDemo(site));
    } else {
      write(site, out);
    }
  }

  private void write(DemoSite site, Path location) throws IOException {
    if (ProjectFolder.holdsProject(location)) {
      throw new BadFileException(
          location, "it already holds a project; remove that or choose another folder");
    }
    if (Files.isRegularFile(location)) {
      throw new BadFileException(location, "a project is a folder, and this is a file");
    }
    ProjectFolder folder = new ProjectFolder(location);
    folder.save(Formats.explained(location, () -> site.build(folder.path(), Progress.NONE)));
    tell("Wrote the synthetic site '" + site.name() + "' to " + location);
  }
}
