package org.talik.model.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The way from a project folder to an imported file.
 *
 * @param path relative to the folder, with forward slashes
 * @param absolute tried if the project was moved away from its data
 * @param size in bytes when last saved, or -1 if the file was missing
 */
record SourceLink(String path, String absolute, long size) {
  static SourceLink to(Path file, Path folder) throws IOException {
    boolean present = Files.exists(file);
    Path real = present ? file.toRealPath() : file;
    // On Windows there is no relative path to another drive.
    Path way = Objects.equals(real.getRoot(), folder.getRoot()) ? folder.relativize(real) : real;
    return new SourceLink(
        way.toString().replace(File.separatorChar, '/'),
        real.toString(),
        present ? Files.size(real) : -1);
  }

  Path resolve(Path folder) {
    Path relative = folder.resolve(path).normalize();
    return Files.exists(relative) || !Files.exists(Path.of(absolute))
        ? relative
        : Path.of(absolute);
  }
}
