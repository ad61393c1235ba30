package org.talik.model.log;

/**
 * Statistics of a log over a stretch of hole. Without samples the figures are NaN.
 *
 * @param deviation the standard deviation of the values themselves, with no correction for their
 *     number
 * @param coverage the share of the stretch that has values, from 0 to 1; NaN for scattered points
 */
public record Spread(
    int count, double mean, double deviation, double min, double max, double coverage) {
  /** Sums about the first value, so that a large mean costs the deviation no digits. */
  static final class Sum {
    private int count;
    private double origin;
    private double weights;
    private double first;
    private double second;
    private double min = Double.NaN;
    private double max = Double.NaN;

    void add(double value, double weight) {
      if (count++ == 0) {
        origin = value;
        min = value;
        max = value;
      }
      weights += weight;
      first += weight * (value - origin);
      second += weight * (value - origin) * (value - origin);
      min = Math.min(min, value);
      max = Math.max(max, value);
    }

    Spread spread(double length) {
      double shift = first / weights;
      return new Spread(
          count,
          origin + shift,
          Math.sqrt(Math.max(0, second / weights - shift * shift)),
          min,
          max,
          Math.min(1, weights / length));
    }
  }
}
