package org.talik.render.colour;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** The colour maps among the assets. */
public final class ColourMaps {
  private static final List<String> NAMES = words("index");
  private static final Map<String, ColourMap> LOADED = new ConcurrentHashMap<>();

  private ColourMaps() {}

  /** In the order to offer them. */
  public static List<String> names() {
    return NAMES;
  }

  /** The map of this name, or viridis if there is none. */
  public static ColourMap byName(String name) {
    return LOADED.computeIfAbsent(NAMES.contains(name) ? name : "viridis", ColourMaps::load);
  }

  private static ColourMap load(String name) {
    return new ColourMap(
        name,
        words(name).stream().mapToInt(hex -> Argb.OPAQUE | Integer.parseInt(hex, 16)).toArray());
  }

  private static List<String> words(String name) {
    String resource = "/org/talik/assets/colourmaps/" + name + ".txt";
    try (InputStream stream = ColourMaps.class.getResourceAsStream(resource)) {
      return new String(
              Objects.requireNonNull(stream, resource).readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .flatMap(line -> Arrays.stream(line.strip().split(" +")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
