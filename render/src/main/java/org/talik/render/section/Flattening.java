package org.talik.render.section;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.space.Interpolation;
import org.talik.render.drawing.Drawing;

/**
 * The level of the horizon that a section is flattened on, at each column.
 *
 * @param levels empty if the section is not flattened
 * @param bridged how many columns have no pick, and take their level from those beside them
 */
record Flattening(String name, double[] levels, int bridged) {
  static final Flattening NONE = new Flattening("", new double[0], 0);

  /** From levels with gaps, which are bridged straight and held level beyond the ends. */
  static Flattening on(String name, double[] picked) {
    int[] known = IntStream.range(0, picked.length).filter(k -> !Double.isNaN(picked[k])).toArray();
    if (known.length == 0) {
      return new Flattening(name, new double[0], 0);
    }
    double[] columns = Arrays.stream(known).asDoubleStream().toArray();
    double[] levels = Arrays.stream(known).mapToDouble(k -> picked[k]).toArray();
    return new Flattening(
        name,
        IntStream.range(0, picked.length)
            .mapToDouble(k -> Interpolation.clamped(columns, levels, k))
            .toArray(),
        picked.length - known.length);
  }

  boolean applies() {
    return levels.length > 0;
  }

  double at(double u) {
    if (!applies()) {
      return 0;
    }
    double held = Math.max(0, Math.min(levels.length - 1, u));
    int before = (int) held;
    return levels[before]
        + (levels[Math.min(levels.length - 1, before + 1)] - levels[before]) * (held - before);
  }

  /** The area that holds all of another once that is flattened. */
  Area around(Area upright) {
    return applies()
        ? new Area(
            upright.left(),
            upright.right(),
            upright.top() - Arrays.stream(levels).max().orElse(0),
            upright.bottom() - Arrays.stream(levels).min().orElse(0))
        : upright;
  }

  List<Drawing.Note> notes() {
    if (name.isEmpty()) {
      return List.of();
    }
    String gaps =
        bridged == 0
            ? ""
            : ", bridged over the "
                + Math.max(1, Math.round(100.0 * bridged / levels.length))
                + " % without picks";
    return List.of(
        new Drawing.Note(
            applies()
                ? "Flattened on " + name + gaps
                : "Not flattened: " + name + " has no picks here",
            true));
  }
}
