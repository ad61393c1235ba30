package org.talik.model.diffractor;

import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point3;

/**
 * The time of a scattered wave at one receiver.
 *
 * @param gather the name of its hole and shot
 * @param time in seconds from the shot
 * @param motion the line along which the ground moved, if that was measured
 */
public record EventPick(
    String gather,
    Point3 source,
    Point3 receiver,
    WaveMode mode,
    double time,
    @Nullable Motion motion) {
  /**
   * A unit vector (east, north, up) whose sign means nothing.
   *
   * @param error a standard deviation, in degrees
   */
  public record Motion(Point3 axis, double error) {}

  public EventPick withoutMotion() {
    return new EventPick(gather, source, receiver, mode, time, null);
  }
}
