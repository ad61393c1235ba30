package org.talik.model.project;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a layer's data came from.
 *
 * @param files absolute paths of the imported files
 * @param recipe how to read the files when the project opens; null if the project keeps the data
 *     itself, as it can for wells, cell models, surfaces and interpretations
 */
public record Origin(List<Path> files, @Nullable Recipe recipe) {
  public Origin {
    files = files.stream().map(file -> file.toAbsolutePath().normalize()).distinct().toList();
  }

  public static Origin linked(Path file, Recipe recipe) {
    return new Origin(List.of(file), recipe);
  }

  public static Origin stored(List<Path> sources) {
    return new Origin(sources, null);
  }
}
