package org.talik.model.survey;

import org.talik.model.space.Point2;

/** A straight line on the map, from an origin along an azimuth in degrees clockwise from north. */
public record Baseline(double x, double y, double azimuth) {
  public static final Baseline EASTWARD = new Baseline(0, 0, 90);

  public Baseline {
    Require.finite("the origin and azimuth", x, y, azimuth);
  }

  public static Baseline through(Point2 from, Point2 towards) {
    return new Baseline(
        from.x(),
        from.y(),
        (Math.toDegrees(Math.atan2(towards.x() - from.x(), towards.y() - from.y())) + 360) % 360);
  }

  /** The place so many metres along the line and to the left of it. */
  public Point2 at(double along, double left) {
    double east = Math.sin(Math.toRadians(azimuth));
    double north = Math.cos(Math.toRadians(azimuth));
    return new Point2(x + along * east - left * north, y + along * north + left * east);
  }
}
