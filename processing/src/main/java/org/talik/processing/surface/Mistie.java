package org.talik.processing.surface;

import org.talik.model.space.Point2;

/**
 * The disagreement of two sets of picks where they meet.
 *
 * @param first the place of a set in its horizon's list
 * @param difference the first set's level less the second's
 */
public record Mistie(int first, int second, Point2 position, double difference) {
  /** What is left of it once each set has been shifted. */
  public double after(double[] shifts) {
    return difference + shifts[first] - shifts[second];
  }
}
