package org.talik.model.format.radar;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.talik.model.seismic.TimeScale;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/**
 * What a person can decide about radar lines. A null goes by the files.
 *
 * @param velocity in m/s, to hang the lines by
 * @param separation of the antennas, in metres
 * @param gather whether they are CMP or WARR gathers
 * @param coordinates a table or GPS log for one line, or a folder of them named after the lines
 * @param layout where lines without map coordinates lie
 */
public record RadarChoices(
    @Nullable Double velocity,
    @Nullable Double separation,
    @Nullable Boolean gather,
    @Nullable Path coordinates,
    @Nullable Layout layout) {
  public static final RadarChoices NONE = new RadarChoices(null, null, null, null, null);

  public RadarChoices {
    if (velocity != null) {
      TimeScale.RADAR.typedVelocity(velocity / 1e9);
    }
    if (separation != null && !(separation >= 0 && Double.isFinite(separation))) {
      throw new IllegalArgumentException("The antenna separation cannot be negative.");
    }
  }

  /**
   * Parallel lines from a corner, each to the left of the one before. Where some names begin with X
   * and others with Y, the Y lines cross them from the same corner.
   *
   * @param azimuth of the first line, in degrees clockwise from north
   * @param zigzag whether every second line was walked backwards
   */
  public record Layout(Point3 corner, double azimuth, double spacing, boolean zigzag) {
    Point2 place(int line, boolean across, double along, double length) {
      double run = zigzag && line % 2 == 1 ? length - along : along;
      double forward = across ? line * spacing : run;
      double left = across ? run : line * spacing;
      double sin = Math.sin(Math.toRadians(azimuth));
      double cos = Math.cos(Math.toRadians(azimuth));
      return new Point2(
          corner.x() + forward * sin - left * cos, corner.y() + forward * cos + left * sin);
    }
  }
}
