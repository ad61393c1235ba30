package org.talik.processing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** Finds the public field files, which are not part of the project. */
public final class SharedData {
  private SharedData() {}

  /** A file under {@code shared/data}; the test is skipped where that folder is absent. */
  public static Path file(String name) {
    Path folder = Path.of(System.getProperty("talik.shared", "../../shared"), "data");
    Assumptions.assumeTrue(Files.isDirectory(folder), "Skipped: no field data at " + folder);
    return folder.resolve(name).toAbsolutePath().normalize();
  }
}
