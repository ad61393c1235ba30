package org.talik.model.panel;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.talik.model.well.Top;
import org.talik.model.well.Well;

/** Changes to the tops of wells. Tops of one name, in any letter case, are one boundary. */
public final class TopEdits {
  private TopEdits() {}

  /** Adds a top, or moves the one of that name that is nearest. */
  public static Well placed(Well well, String name, double depth) {
    String clean = checked(name);
    return well.tops().stream()
        .filter(top -> top.name().equalsIgnoreCase(clean))
        .min(Comparator.comparingDouble(top -> Math.abs(top.measuredDepth() - depth)))
        .map(top -> moved(well, top, depth))
        .orElseGet(
            () ->
                well.withTops(
                    Stream.concat(
                            well.tops().stream(), Stream.of(new Top(clean, inside(well, depth))))
                        .toList()));
  }

  public static Well moved(Well well, Top top, double depth) {
    Top moved = new Top(top.name(), inside(well, depth));
    return well.withTops(
        well.tops().stream().map(other -> other.equals(top) ? moved : other).toList());
  }

  public static Well removed(Well well, Top top) {
    return well.withTops(well.tops().stream().filter(other -> !other.equals(top)).toList());
  }

  /** Renames the tops of a name, unless the well has another by the new one. */
  public static Well renamed(Well well, String from, String to) {
    String clean = checked(to);
    if (well.top(from).isPresent()
        && !clean.equalsIgnoreCase(from)
        && well.top(clean).isPresent()) {
      throw new IllegalArgumentException(well.name() + " already has a top called " + clean + ".");
    }
    return well.withTops(
        well.tops().stream()
            .map(
                top ->
                    top.name().equalsIgnoreCase(from) ? new Top(clean, top.measuredDepth()) : top)
            .toList());
  }

  /** The names of the wells' tops, each once. */
  public static List<String> names(List<Well> wells) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    return wells.stream()
        .flatMap(well -> well.tops().stream())
        .map(Top::name)
        .filter(seen::add)
        .toList();
  }

  private static double inside(Well well, double depth) {
    if (!(depth >= 0 && depth <= well.totalDepth())) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "A top in %s must lie between 0 and %.1f m.",
              well.name(),
              well.totalDepth()));
    }
    return depth;
  }

  private static String checked(String name) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("Give the top a name.");
    }
    return name.strip();
  }
}
