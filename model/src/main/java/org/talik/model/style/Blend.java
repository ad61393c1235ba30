package org.talik.model.style;

/**
 * A second volume on the same grid, shown on the slices of the first in its own colours.
 *
 * @param weight from 0, the first alone, to 1
 * @param multiply whether the second darkens the first, as suits coherence, or is mixed with it
 */
public record Blend(String layerId, double weight, boolean multiply) {
  /** Blends two ARGB colours. Where either is transparent, the first stands. */
  public int apply(int first, int second) {
    if (first >>> 24 == 0 || second >>> 24 == 0) {
      return first;
    }
    int result = first & 0xFF000000;
    for (int shift = 0; shift < 24; shift += 8) {
      int own = first >> shift & 0xFF;
      int other = second >> shift & 0xFF;
      result |=
          (int) Math.round(own + weight * ((multiply ? own * other / 255.0 : other) - own))
              << shift;
    }
    return result;
  }
}
