package org.talik.processing.elastic;

/**
 * Density = 310 Vp^0.25 in kg/m3 and m/s, after Gardner, Gardner and Gregory (1974). It is an
 * average for brine-filled sediments, and poor in salt, coal, ore and dry soil.
 */
public final class Gardner {
  private static final double FACTOR = 310;

  private Gardner() {}

  public static double density(double vp) {
    return FACTOR * Math.pow(vp, 0.25);
  }

  public static double velocity(double density) {
    return Math.pow(density / FACTOR, 4);
  }
}
