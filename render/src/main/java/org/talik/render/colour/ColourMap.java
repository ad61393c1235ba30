package org.talik.render.colour;

import org.talik.model.style.ColourScale;

/** A ramp of colours. Colours are ARGB; a missing value is transparent. */
public final class ColourMap {
  /** Odd, so that the middle of a diverging map is a level of its own. */
  public static final int LEVELS = 511;

  private final String name;
  private final int[] levels = new int[LEVELS];

  ColourMap(String name, int[] stops) {
    this.name = name;
    for (int level = 0; level < LEVELS; level++) {
      double place = level * (stops.length - 1.0) / (LEVELS - 1);
      int below = Math.min((int) place, stops.length - 2);
      levels[level] = Argb.mix(stops[below], stops[below + 1], place - below);
    }
  }

  public String name() {
    return name;
  }

  /** The colour at a fraction of the ramp, which is held between 0 and 1. */
  public int argb(double fraction) {
    return Double.isNaN(fraction) ? 0 : levels[levelOf(fraction)];
  }

  /** The colour of a value, honouring the scale's range, logarithm and direction. */
  public int argb(ColourScale scale, double value) {
    double fraction = scale.fractionOf(value);
    return argb(scale.reversed() ? 1 - fraction : fraction);
  }

  /** The nearest of the {@link #LEVELS} to a fraction. */
  public static int levelOf(double fraction) {
    return (int) (Math.max(0, Math.min(1, fraction)) * (LEVELS - 1) + 0.5);
  }
}
