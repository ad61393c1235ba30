package org.talik.processing.flow;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.talik.model.file.BadFileException;

/** The flows that come with Talik. Each is a file under assets/flows, listed in index.txt there. */
public final class Presets {
  private static final String FOLDER = "/org/talik/assets/flows/";

  private Presets() {}

  public static List<String> names() {
    return text("index.txt").lines().map(String::strip).filter(name -> !name.isEmpty()).toList();
  }

  public static Optional<Flow> named(String name) {
    return names().stream().filter(name::equalsIgnoreCase).findFirst().map(Presets::read);
  }

  /** What a preset is for: the comment on its first line. */
  public static String description(String name) {
    return text(name + ".yaml")
        .lines()
        .limit(1)
        .filter(line -> line.startsWith("#"))
        .map(line -> line.substring(1).strip())
        .findFirst()
        .orElse("");
  }

  private static Flow read(String name) {
    try {
      return Flow.parse(text(name + ".yaml"), name);
    } catch (BadFileException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String text(String file) {
    try (InputStream in =
        Objects.requireNonNull(Presets.class.getResourceAsStream(FOLDER + file), file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
