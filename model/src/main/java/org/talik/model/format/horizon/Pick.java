package org.talik.model.format.horizon;

import org.talik.model.space.Point2;

/**
 * One row of a horizon table. What the table lacks is NaN, zero or empty.
 *
 * @param extras the values of the columns that become attributes
 */
record Pick(
    double x,
    double y,
    int inline,
    int crossline,
    String line,
    double value,
    float confidence,
    float[] extras) {
  Point2 position() {
    return new Point2(x, y);
  }

  Pick at(Point2 moved) {
    return new Pick(moved.x(), moved.y(), inline, crossline, line, value, confidence, extras);
  }
}
