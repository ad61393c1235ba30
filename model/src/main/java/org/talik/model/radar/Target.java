package org.talik.model.radar;

/**
 * Something at a known depth, such as a buried bar or a logged contact.
 *
 * @param depth in metres
 * @param time of its echo from time zero, in seconds
 */
public record Target(double depth, double time) {
  public Target {
    if (!(depth >= 0 && time > 0 && Double.isFinite(depth + time))) {
      throw new IllegalArgumentException(
          "A target needs a depth of zero or more and a time above zero.");
    }
  }
}
