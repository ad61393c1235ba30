package org.talik.render.colour;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;

/**
 * Colours for named classes: customary ones for rocks and soils, and distinct ones for the rest.
 */
public final class ClassColours {
  private static final int[] DISTINCT = {
    0x4e9bd6, 0xf08f3c, 0x59b36b, 0xe0605e, 0xa583d1, 0xe8ce4d, 0x4cc3bd, 0xe88ac0, 0x9c7455,
    0xa9c95a, 0x5d6cc9, 0xb0b7c0
  };
  private static final Map<String, Integer> LITHOLOGIES = lithologies();
  private static final int TOO_ALIKE = 36;

  private ClassColours() {}

  /** One of a dozen colours that are easily told apart. */
  public static int distinct(int index) {
    return Argb.OPAQUE | DISTINCT[Math.floorMod(index, DISTINCT.length)];
  }

  /** A colour for each label, in the same order. Earlier labels have the first choice. */
  public static Map<String, Integer> of(List<String> labels) {
    Map<String, Integer> colours = new LinkedHashMap<>();
    for (String label : labels) {
      OptionalInt customary = customary(label);
      int colour = 0;
      for (int attempt = 0; attempt < 3 * DISTINCT.length; attempt++) {
        colour =
            customary.isPresent() && attempt < 7
                ? tinted(customary.getAsInt(), attempt)
                : tinted(
                    distinct(label.hashCode() % DISTINCT.length + attempt),
                    attempt / DISTINCT.length * 3);
        int candidate = colour;
        if (colours.values().stream().limit(100).noneMatch(taken -> alike(taken, candidate))) {
          break;
        }
      }
      colours.put(label, colour);
    }
    return colours;
  }

  /** The last rock named before any qualifier rules: "silty sand with clay" is a sand. */
  public static OptionalInt customary(String label) {
    for (String phrase : label.toLowerCase(Locale.ROOT).split("[,;(/]| with | and | mit ", -1)) {
      OptionalInt last =
          Arrays.stream(phrase.split("\\P{L}+", -1))
              .flatMapToInt(word -> colourOfWord(word).stream())
              .reduce((first, second) -> second);
      if (last.isPresent()) {
        return last;
      }
    }
    return OptionalInt.empty();
  }

  private static OptionalInt colourOfWord(String word) {
    return LITHOLOGIES.entrySet().stream()
        .filter(
            entry ->
                entry.getKey().length() > 3
                    ? word.contains(entry.getKey())
                    : word.equals(entry.getKey()))
        .max(Comparator.comparingInt(entry -> entry.getKey().length()))
        .stream()
        .mapToInt(Map.Entry::getValue)
        .findFirst();
  }

  /** The colour itself, then darker and lighter by turns. */
  private static int tinted(int colour, int turn) {
    int strength = (turn + 1) / 2;
    return Argb.mix(colour, turn % 2 == 1 ? Argb.OPAQUE : 0xffffffff, strength * 0.18);
  }

  private static boolean alike(int a, int b) {
    return Math.abs(Argb.red(a) - Argb.red(b))
            + Math.abs(Argb.green(a) - Argb.green(b))
            + Math.abs(Argb.blue(a) - Argb.blue(b))
        < TOO_ALIKE;
  }

  private static Map<String, Integer> lithologies() {
    Map<String, Integer> colours = new LinkedHashMap<>();
    for (List<String> row : Tables.read("lithology")) {
      row.stream().skip(1).forEach(word -> colours.put(word, Tables.colour(row.get(0))));
    }
    return colours;
  }
}
