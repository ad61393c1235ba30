package org.talik.model.project;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.talik.model.data.Dataset;
import org.talik.model.task.Progress;

/**
 * Every choice needed to read a linked file again just as it was imported. Each is a record that is
 * saved in the manifest under its {@code @JsonTypeName}, so its fields are part of the project
 * format.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public interface Recipe {
  Dataset read(Path file, Progress progress) throws IOException;

  /** Reads a layer from all of its files. Most layers need only the first. */
  default Dataset readAll(List<Path> files, Progress progress) throws IOException {
    return read(files.get(0), progress);
  }
}
