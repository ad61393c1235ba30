package org.talik.render.colour;

import java.util.List;
import java.util.Map;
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
    return new ColourMap(name, words(name).stream().mapToInt(Tables::colour).toArray());
  }

  private static List<String> words(String name) {
    return Tables.read("colourmaps/" + name).stream().flatMap(List::stream).toList();
  }
}
