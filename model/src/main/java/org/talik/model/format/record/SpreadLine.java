package org.talik.model.format.record;

import org.talik.model.space.Point2;

/**
 * Where records go whose locations are distances along a tape, in project coordinates.
 *
 * @param zero the tape's zero, or the collar of a hole
 * @param azimuth in which the distances grow, in degrees clockwise from north
 * @param elevation of the ground in metres, which is added to any heights in the headers
 */
public record SpreadLine(Point2 zero, double azimuth, double elevation) {
  public SpreadLine {
    if (!Double.isFinite(zero.x() + zero.y() + azimuth + elevation)) {
      throw new IllegalArgumentException("A spread needs a finite position, azimuth and elevation");
    }
  }

  /** From one point towards another. */
  public static SpreadLine towards(Point2 zero, Point2 ahead, double elevation) {
    return new SpreadLine(
        zero, Math.toDegrees(Math.atan2(ahead.x() - zero.x(), ahead.y() - zero.y())), elevation);
  }

  Point2 place(Point2 local) {
    double turn = Math.toRadians(90 - azimuth);
    return new Point2(
        zero.x() + local.x() * Math.cos(turn) - local.y() * Math.sin(turn),
        zero.y() + local.x() * Math.sin(turn) + local.y() * Math.cos(turn));
  }
}
