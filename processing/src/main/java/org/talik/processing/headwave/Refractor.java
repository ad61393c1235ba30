package org.talik.processing.headwave;

/**
 * One layer over a faster one, as its waves show it. Velocities are in m/s and times in seconds.
 *
 * @param intercept the mean time from the shot at which the head wave would reach zero offset
 * @param delay the time of the shot on the records
 */
public record Refractor(double topVelocity, double velocity, double intercept, double delay) {
  /** The velocity that turns an intercept into a depth as if it were a two-way time. */
  public double imageVelocity() {
    return topVelocity / Math.sqrt(1 - Math.pow(topVelocity / velocity, 2));
  }

  /** The depth in metres for an intercept, which is 2 z cos(critical angle) / v1. */
  public double depthAt(double time) {
    return time * imageVelocity() / 2;
  }

  /** In degrees. */
  public double criticalAngle() {
    return Math.toDegrees(Math.asin(topVelocity / velocity));
  }
}
