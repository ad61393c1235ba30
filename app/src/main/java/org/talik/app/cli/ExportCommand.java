package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.talik.app.export.Exporter;
import org.talik.app.export.Exporters;
import org.talik.app.workbench.Showroom;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.store.ProjectFolder;
import org.talik.model.story.Story;
import org.talik.model.task.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Writes a project's story, scene, or lines and picks for people without Talik.",
    footer = {
      "",
      "Examples:",
      "  talik export site --out site.html",
      "  talik export site --out report.pdf",
      "  talik export site --out map.svg --view Map --scale 1:25000",
      "  talik export site --out scene.glb --view Overview"
    })
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "PROJECT", description = "The project folder.")
  private Path location = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The file to write. Its ending chooses the format.")
  private Path out = Path.of("");

  @Option(names = "--view", paramLabel = "NAME", description = "Only this saved view.")
  private @Nullable String view;

  @Mixin private FigureOptions figures = new FigureOptions();

  @Override
  void execute() throws IOException {
    Map<String, Exporter> exporters = exporters();
    String name = String.valueOf(out.getFileName()).toLowerCase(Locale.ROOT);
    String ending = name.substring(name.lastIndexOf('.') + 1);
    Exporter exporter = exporters.get(ending);
    if (exporter == null || !name.contains(".")) {
      throw usageError(
          "--out must end in ."
              + String.join(", .", exporters.keySet())
              + ", and '"
              + out
              + "' does not");
    }
    if (view != null && ending.equals("zip")) {
      throw usageError("A zip holds the whole project; leave --view out");
    }
    option(() -> figures.checked(ending, view != null));
    ProjectFolder.Opened opened = new ProjectFolder(location).open(Progress.NONE);
    Project project = opened.project();
    checkOutput(
        out,
        project.layers().stream()
            .flatMap(layer -> layer.origin().files().stream())
            .toArray(Path[]::new));
    if (view != null) {
      SavedView chosen = RenderCommand.savedView(location, project, view);
      project = Story.show(project, chosen).withViews(List.of(chosen));
    }
    opened.warnings().forEach(this::warn);
    exporter.write(project, out, Progress.NONE).forEach(this::warn);
  }

  /** By the ending of the file. */
  private Map<String, Exporter> exporters() {
    Map<String, Exporter> all = new LinkedHashMap<>();
    all.putAll(Exporters.byEnding(Showroom::offScreen, layer -> view == null || layer.visible()));
    all.putAll(figures.exporters(view != null));
    return all;
  }
}
