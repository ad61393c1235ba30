package org.talik.render.colour;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Reads the colour tables among the assets. */
final class Tables {
  private Tables() {}

  /** The words of each line that is not a comment. */
  static List<List<String>> read(String name) {
    String resource = "/org/talik/assets/" + name + ".txt";
    try (InputStream stream = Tables.class.getResourceAsStream(resource)) {
      return new String(
              Objects.requireNonNull(stream, resource).readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> List.of(line.strip().split(" +")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static int colour(String hex) {
    return Argb.OPAQUE | Integer.parseInt(hex, 16);
  }
}
