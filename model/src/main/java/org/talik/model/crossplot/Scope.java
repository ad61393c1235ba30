package org.talik.model.crossplot;

import java.util.List;

/**
 * Which samples a crossplot takes.
 *
 * @param hiddenWells by name
 * @param top the least measured depth in metres; NaN for no limit
 * @param base the greatest measured depth in metres; NaN for no limit
 * @param reach how far in metres a sample may lie from a section and still be compared with it
 * @param showDoubtful whether cells that their data does not constrain are shown faded rather than
 *     left out
 */
public record Scope(
    List<String> hiddenWells, double top, double base, double reach, boolean showDoubtful) {
  public static final Scope DEFAULT = new Scope(List.of(), Double.NaN, Double.NaN, 10, true);

  public Scope {
    hiddenWells = List.copyOf(hiddenWells);
    if (top >= base) {
      throw new IllegalArgumentException("The first depth must be less than the second.");
    }
    if (!(reach >= 0)) {
      throw new IllegalArgumentException("The distance from a section cannot be negative.");
    }
  }

  public Scope withHiddenWells(List<String> changed) {
    return new Scope(changed, top, base, reach, showDoubtful);
  }

  public Scope withDepths(double from, double to) {
    return new Scope(hiddenWells, from, to, reach, showDoubtful);
  }

  public Scope withReach(double changed) {
    return new Scope(hiddenWells, top, base, changed, showDoubtful);
  }

  public Scope withDoubtful(boolean show) {
    return new Scope(hiddenWells, top, base, reach, show);
  }
}
