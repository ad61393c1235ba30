package org.talik.model.format.terrain;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.SourceFrame;
import org.talik.model.crs.StatedFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.file.FileNames;
import org.talik.model.importing.Draft;
import org.talik.model.importing.FileSummary;
import org.talik.model.importing.Format;
import org.talik.model.importing.ImportOrder;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

/**
 * A world file, {@code .prj} or {@code .aux.xml} given in its own right, as happens when a whole
 * folder's files are dropped. It stands for the file that it describes.
 */
final class CompanionFormat implements Format {
  private static final String WORLD_NAME = "(?i).*\\.(wld|\\w\\ww|(jpe?g|png|tiff?)w)";

  record Summary(@Nullable String describes, @Nullable Integer epsg, List<String> warnings)
      implements FileSummary {
    @Override
    public String kind() {
      return "companion";
    }
  }

  private record CompanionDraft(Path file, List<Format> formats) implements Draft {
    @Override
    public String description() {
      return "The position or coordinate system of another file";
    }

    @Override
    public SourceFrame frame() {
      return SourceFrame.UNSTATED;
    }

    @Override
    public Draft withFrame(SourceFrame frame) {
      return this;
    }

    @Override
    public ImportOrder order() {
      return ImportOrder.COMPANIONS;
    }

    @Override
    public boolean needsReview(Project project) {
      return false;
    }

    @Override
    public Imported addTo(Project project, Progress progress) throws IOException {
      List<Path> namesakes = namesakes(file);
      for (Layer layer : project.layers()) {
        if (layer.positioned() && !Collections.disjoint(layer.origin().files(), namesakes)) {
          return new Imported(project, layer.id(), List.of());
        }
      }
      for (Path namesake : namesakes) {
        FileHead head = FileHead.of(namesake);
        for (Format format : formats) {
          if (format.recognises(head)) {
            return format
                .propose(namesake, progress.stage(0, 0.8))
                .addTo(project, progress.stage(0.8, 1));
          }
        }
      }
      throw new BadFileException(
          file,
          "it only gives the position or coordinate system of another file; put it beside the"
              + " picture, grid or point cloud of the same name, and import that");
    }
  }

  private final List<Format> described;

  CompanionFormat(List<Format> described) {
    this.described = described;
  }

  @Override
  public String name() {
    return "World or projection file";
  }

  @Override
  public boolean recognises(FileHead head) {
    // Six numbers in a column could be any table, so here the name has a say.
    String name = String.valueOf(head.file().getFileName());
    return StatedFrame.isWkt(head.text())
        || head.text().stripLeading().startsWith("<PAMDataset")
        || (name.matches(WORLD_NAME) && Companions.worldTerms(head.text()).length == 6)
        || (name.matches("(?i).*\\.prj")
            && head.text().matches("(?is)\\s*(Projection\\s|\\+proj|EPSG).*"));
  }

  @Override
  public Summary summarise(Path file, Progress progress) throws IOException {
    StatedFrame stated = StatedFrame.beside(file);
    return new Summary(
        namesakes(file).stream()
            .findFirst()
            .map(path -> String.valueOf(path.getFileName()))
            .orElse(null),
        stated.epsg(),
        stated.warnings());
  }

  @Override
  public Draft propose(Path file, Progress progress) {
    return new CompanionDraft(file, described);
  }

  private static List<Path> namesakes(Path file) throws IOException {
    Path absolute = file.toAbsolutePath().normalize();
    String stem = FileNames.stem(file).replaceFirst("(?i)\\.aux$", "");
    try (Stream<Path> siblings = Files.list(absolute.resolveSibling(""))) {
      return siblings
          .filter(sibling -> !sibling.equals(absolute) && Files.isRegularFile(sibling))
          .filter(
              sibling ->
                  stem.equalsIgnoreCase(FileNames.stem(sibling))
                      || stem.equalsIgnoreCase(String.valueOf(sibling.getFileName())))
          .sorted()
          .toList();
    }
  }
}
