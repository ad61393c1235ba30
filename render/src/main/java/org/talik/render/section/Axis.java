package org.talik.render.section;

import java.util.function.DoubleUnaryOperator;
import org.talik.model.seismic.LineRange;

/**
 * The numbers along one side of a section.
 *
 * @param valueAt the number at a value of u or v
 * @param placeOf its inverse
 * @param finest the least step between marks
 */
record Axis(String title, DoubleUnaryOperator valueAt, DoubleUnaryOperator placeOf, double finest) {
  static Axis linear(String title, double first, double perUnit, double finest) {
    return new Axis(
        title, place -> first + place * perUnit, value -> (value - first) / perUnit, finest);
  }

  static Axis ofLines(String title, LineRange lines, boolean backwards) {
    return linear(
        title,
        backwards ? lines.last() : lines.first(),
        backwards ? -lines.step() : lines.step(),
        1);
  }

  static Axis ofDistance(Traverse traverse) {
    return new Axis("Distance (m)", traverse::distanceAt, traverse::columnAt, 0);
  }
}
