package org.talik.render.layer;

import java.util.List;

/** Reads a box's opacities, which stand at even steps along its colour scale. */
public final class OpacityCurve {
  private OpacityCurve() {}

  /** Linear between the steps, and held beyond the ends. */
  public static double at(List<Double> opacities, double fraction) {
    if (opacities.isEmpty()) {
      return 0;
    }
    double place = Math.max(0, Math.min(1, fraction)) * (opacities.size() - 1);
    double below = opacities.get((int) place);
    return Math.max(0, below + (place % 1) * (opacities.get((int) Math.ceil(place)) - below));
  }
}
