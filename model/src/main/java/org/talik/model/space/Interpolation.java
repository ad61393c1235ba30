package org.talik.model.space;

import java.util.Arrays;

/** Piecewise linear look-up in a table whose keys ascend. */
public final class Interpolation {
  private Interpolation() {}

  /** Carries the first and the last segment on beyond the table. */
  public static double extended(double[] keys, double[] values, double key) {
    if (keys.length == 1) {
      return values[0];
    }
    int found = Arrays.binarySearch(keys, key);
    if (found >= 0) {
      return values[found];
    }
    int low = Math.max(0, Math.min(keys.length - 2, -found - 2));
    double span = keys[low + 1] - keys[low];
    return span == 0
        ? values[low]
        : values[low] + (values[low + 1] - values[low]) * (key - keys[low]) / span;
  }

  /** Holds the first and the last value beyond the table. */
  public static double clamped(double[] keys, double[] values, double key) {
    return extended(keys, values, Math.max(keys[0], Math.min(keys[keys.length - 1], key)));
  }
}
