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

  /** The index of the line with this number, or -1 if there is none. */
  public int indexOf(int number) {
    long from = (long) number - first;
    return from >= 0 && from % step == 0 && from / step < count ? (int) (from / step) : -1;
  }

  /** The index of the line nearest to a number, inside the range. */
  public int nearestIndex(double number) {
    return new Sampling(count, first, step).nearestIndex(number);
  }
}
