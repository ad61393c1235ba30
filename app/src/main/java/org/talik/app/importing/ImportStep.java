package org.talik.app.importing;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Dataset;
import org.talik.model.data.PointCloud;
import org.talik.model.file.BadFileException;
import org.talik.model.importing.Draft;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;
import org.talik.processing.terrain.BareEarth;
import org.talik.render.scene.SceneView;

/** Adds one file to a project, the same way for the workbench and the command line. */
public final class ImportStep {
  private static final int MOST_FILES = 5000;
  private static final int FOLDER_DEPTH = 3;

  private ImportStep() {}

  public static Imported add(Draft draft, Project project, Progress progress)
      throws BadFileException {
    Imported imported =
        Formats.explained(
            draft.file(),
            () ->
                draft.order() == ImportOrder.POINTS
                    ? withGround(
                        draft.addTo(project, progress.stage(0, 0.5)), progress.stage(0.5, 1))
                    : draft.addTo(project, progress));
    return new Imported(
        withFittingExaggeration(project, Uncovering.apply(project, imported.project())),
        imported.layerId(),
        imported.warnings());
  }

  /**
   * A cloud with classed ground brings its bare-earth surface, for sections and photos to lie on.
   */
  private static Imported withGround(Imported imported, Progress progress) throws IOException {
    Dataset data = imported.project().layer(imported.layerId()).map(Layer::data).orElse(null);
    if (!(data instanceof PointCloud cloud) || !BareEarth.hasGround(cloud)) {
      return imported;
    }
    List<String> warnings = new ArrayList<>(imported.warnings());
    Project project = imported.project();
    try {
      Imported gridded =
          BareEarth.addTo(project, imported.layerId(), BareEarth.proposedCellSize(cloud), progress);
      project = gridded.project();
      warnings.addAll(gridded.warnings());
    } catch (IllegalArgumentException e) {
      warnings.add("No bare-earth surface was made. " + e.getMessage());
    }
    return new Imported(project, imported.layerId(), warnings);
  }

  /** Follows the data until the person has chosen an exaggeration of their own. */
  private static Project withFittingExaggeration(Project before, Project after) {
    boolean untouched =
        before.scene().exaggeration()
            == (before.layers().isEmpty() ? 1 : SceneView.suggestedExaggeration(before));
    return untouched
        ? after.withScene(after.scene().withExaggeration(SceneView.suggestedExaggeration(after)))
        : after;
  }

  /** The given files, and those in the given folders but for hidden files and read-me notes. */
  public static List<Path> filesIn(List<Path> paths) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        files.addAll(Formats.explained(path, () -> listing(path)));
      } else {
        files.add(path);
      }
    }
    return files.stream().distinct().toList();
  }

  private static List<Path> listing(Path folder) throws IOException {
    try (Stream<Path> tree = Files.walk(folder, FOLDER_DEPTH, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          tree.filter(Files::isRegularFile)
              .filter(
                  file ->
                      !folder
                          .relativize(file)
                          .toString()
                          .matches("(?i)(.*[/\\\\])?(\\.|readme|licen[cs]e|thumbs\\.db).*"))
              .limit(MOST_FILES + 1)
              .sorted()
              .toList();
      if (files.isEmpty() || files.size() > MOST_FILES) {
        throw new BadFileException(
            folder,
            files.isEmpty()
                ? "the folder holds no files"
                : "the folder holds over " + MOST_FILES + " files; choose the ones to import");
      }
      return files;
    }
  }
}
