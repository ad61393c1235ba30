package org.talik.model.seismic;

import org.talik.model.space.Sampling;

/** Ascending inline or crossline numbers. */
public record LineRange(int first, int step, int count) {
  public int numberAt(int index) {
    return first + index * step;
  }

  public int last() {
    return numberAt(count - 1);
  }

  /** The index of the line nearest to a number, inside the range. */
  public int nearestIndex(double number) {
    return new Sampling(count, first, step).nearestIndex(number);
  }
}
