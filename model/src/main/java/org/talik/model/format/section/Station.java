package org.talik.model.format.section;

import org.talik.model.space.Point2;

/**
 * A known point of a survey line, such as an electrode. What is not known of it is NaN.
 *
 * @param distance where it is along the section
 * @param number its count along the line, from 1
 */
public record Station(double x, double y, double elevation, double distance, double number) {
  public static Station at(Point2 point) {
    return new Station(point.x(), point.y(), Double.NaN, Double.NaN, Double.NaN);
  }

  public Point2 onMap() {
    return new Point2(x, y);
  }
}
