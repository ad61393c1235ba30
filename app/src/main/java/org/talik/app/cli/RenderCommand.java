package org.talik.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.talik.app.picture.FxToolkit;
import org.talik.app.picture.PictureFile;
import org.talik.app.picture.PictureSize;
import org.talik.app.workbench.Showroom;
import org.talik.model.data.Unavailable;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.SavedView;
import org.talik.model.project.ViewLayout;
import org.talik.model.store.ProjectFolder;
import org.talik.model.story.Story;
import org.talik.model.task.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "render",
    description = "Draws a project's 3D scene, or a saved view in its layout, as a PNG file.",
    footer = {"", "Example:", "  talik render site --out site.png --size 1920x1080"})
final class RenderCommand extends Subcommand {
  @Parameters(paramLabel = "PROJECT", description = "The project folder.")
  private Path location = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "X.png",
      description = "The picture to write.")
  private Path out = Path.of("");

  @Option(names = "--size", paramLabel = "WxH", description = "In pixels; 1600x1000 if not given.")
  private @Nullable String size;

  @Option(names = "--view", paramLabel = "NAME", description = "A view saved in the project.")
  private @Nullable String view;

  @Option(names = "--light", description = "Draw on a light background.")
  private boolean light;

  @Override
  void execute() throws IOException {
    String given = size;
    PictureSize pixels =
        given == null ? PictureSize.DEFAULT : option(() -> PictureSize.parse(given));
    if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw usageError("--out must name a .png file, not '" + out + "'");
    }
    ProjectFolder.Opened opened = new ProjectFolder(location).open(Progress.NONE);
    Project project =
        view == null
            ? opened.project()
            : Story.show(opened.project(), savedView(location, opened.project(), view));
    for (Layer layer : project.layers()) {
      // A picture that silently lacks a layer would mislead.
      if (layer.visible() && layer.data() instanceof Unavailable missing) {
        throw new BadFileException(
            location, "'" + layer.name() + "' cannot be drawn. " + missing.reason());
      }
    }
    opened.warnings().forEach(this::warn);
    if (view != null && Story.missingLayers(project, savedView(location, project, view)) > 0) {
      warn(
          "the view '"
              + view
              + "' shows data that has been removed or cannot be read; check the picture, and update the view");
    }

    FxToolkit.start();
    ViewLayout layout = project.layout();
    if (view == null || (!layout.section() && !layout.map() && layout.front().isEmpty())) {
      PictureFile.write(project, pixels, !light, out);
    } else {
      PictureFile.write(
          FxToolkit.await(Showroom.picture(project, pixels.width(), pixels.height(), !light)),
          pixels.width(),
          out);
    }
  }

  static SavedView savedView(Path location, Project project, String name) throws BadFileException {
    String known =
        project.views().stream()
            .map(saved -> "'" + saved.name() + "'")
            .collect(Collectors.joining(", "));
    return project.views().stream()
        .filter(saved -> saved.name().equalsIgnoreCase(name))
        .max(Comparator.comparing(saved -> saved.name().equals(name)))
        .orElseThrow(
            () ->
                new BadFileException(
                    location,
                    "it has no view named '"
                        + name
                        + "'; "
                        + (known.isEmpty() ? "none is saved" : "it has " + known)));
  }
}
