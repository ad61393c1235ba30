package org.talik.model.space;

/** Evenly spaced values: {@code first + index * step} for {@code count} indices from zero. */
public record Sampling(int count, double first, double step) {
  public Sampling {
    if (count < 1 || !Double.isFinite(first) || !Double.isFinite(step) || step <= 0) {
      throw new IllegalArgumentException(
          "A sampling needs a count and a step above zero, not " + count + " and " + step);
    }
  }

  public double valueAt(double index) {
    return first + index * step;
  }

  public double last() {
    return valueAt(count - 1);
  }

  /** The fractional index of a value, which may lie outside the sampling. */
  public double indexOf(double value) {
    return (value - first) / step;
  }

  /** The nearest index inside the sampling. */
  public int nearestIndex(double value) {
    return (int) Math.max(0, Math.min(count - 1, Math.round(indexOf(value))));
  }
}
