package org.talik.model.format.seismic;

import org.talik.model.seismic.LineRange;

/** Collects line numbers and finds the evenly stepped range that holds them all. */
final class LineNumbers {
  private long min = Long.MAX_VALUE;
  private long max = Long.MIN_VALUE;
  private long step;

  void add(int number) {
    if (min <= max) {
      long other = Math.abs(number - min);
      while (other != 0) {
        long rest = step % other;
        step = other;
        other = rest;
      }
    }
    min = Math.min(min, number);
    max = Math.max(max, number);
  }

  /** As a double, since junk can span more than an int holds. */
  double count() {
    return min > max ? 0 : (double) (max - min) / Math.max(1, step) + 1;
  }

  boolean fitsRange() {
    return min <= max && max - min < Integer.MAX_VALUE;
  }

  LineRange range() {
    return new LineRange((int) min, (int) Math.max(1, step), (int) count());
  }

  String label() {
    return min > max ? "0" : min + " to " + max;
  }
}
