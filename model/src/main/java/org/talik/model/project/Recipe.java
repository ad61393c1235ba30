package org.talik.model.project;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.io.IOException;
import java.nio.file.Path;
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
}
