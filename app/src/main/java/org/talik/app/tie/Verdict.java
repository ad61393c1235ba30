package org.talik.app.tie;

import org.talik.render.text.Figures;

/**
 * A tie's correlation beside what chance gives.
 *
 * @param chance the figure that unrelated seismic passes 1 time in 20; NaN while it is worked out
 */
record Verdict(double correlation, double chance) {
  private static final double CLEAR_MARGIN = 0.1;

  boolean isClear() {
    return correlation >= chance + CLEAR_MARGIN;
  }

  String words() {
    if (Double.isNaN(correlation)) {
      return "The window has left the seismic";
    }
    if (Double.isNaN(chance)) {
      return "Testing against chance…";
    }
    return (isClear() ? "Well above" : correlation > chance ? "Barely above" : "No better than")
        + " chance ("
        + Figures.fixed(chance, 2)
        + ")";
  }
}
