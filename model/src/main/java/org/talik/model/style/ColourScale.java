package org.talik.model.style;

/**
 * How values become colours.
 *
 * @param map the name of a colour map
 */
public record ColourScale(
    String map, double min, double max, boolean logarithmic, boolean reversed) {
  public ColourScale {
    if (!(min < max) || !Double.isFinite(max - min) || (logarithmic && min <= 0)) {
      throw new IllegalArgumentException(
          min < max && logarithmic
              ? "A log scale must start above zero"
              : "The lower end of the range must be below the upper end");
    }
  }

  /** Where a value lies along the bar: 0 at min, 1 at max, and NaN for a missing value. */
  public double fractionOf(double value) {
    return logarithmic
        ? Math.log(Math.max(value, Double.MIN_NORMAL) / min) / Math.log(max / min)
        : (value - min) / (max - min);
  }

  /** The inverse of {@link #fractionOf}. */
  public double valueAt(double fraction) {
    return logarithmic ? min * Math.pow(max / min, fraction) : min + fraction * (max - min);
  }

  public ColourScale withMap(String name) {
    return new ColourScale(name, min, max, logarithmic, reversed);
  }

  public ColourScale withRange(double low, double high) {
    return new ColourScale(map, low, high, logarithmic, reversed);
  }

  public ColourScale withReversed(boolean flag) {
    return new ColourScale(map, min, max, logarithmic, flag);
  }
}
