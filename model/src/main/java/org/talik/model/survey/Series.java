package org.talik.model.survey;

/** Evenly spaced values. */
public record Series(double first, double step, int count) {
  public Series {
    Require.finite("the first value and the step", first, step);
    Require.within("the count", count, 1, Layout.MOST_STATIONS);
  }

  public double at(int index) {
    return first + index * step;
  }
}
