package org.talik.model.seismic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** The units that people read times and velocities in. Data always holds seconds and m/s. */
public enum TimeScale {
  SEISMIC("ms", 1e3, "m/s", 1),
  RADAR("ns", 1e9, "m/ns", 1e9);

  /** Nothing but radar is sampled this finely, in seconds. */
  private static final double RADAR_STEP = 1e-7;

  /** Far above any elastic wave and far below radar in water, in m/s. */
  private static final double RADAR_SPEED = 1e6;

  private final String time;
  private final double perSecond;
  private final String velocity;
  private final double metresPerSecond;

  TimeScale(String time, double perSecond, String velocity, double metresPerSecond) {
    this.time = time;
    this.perSecond = perSecond;
    this.velocity = velocity;
    this.metresPerSecond = metresPerSecond;
  }

  public static TimeScale of(VerticalAxis axis) {
    return axis.domain() == Domain.TIME ? ofInterval(axis.sampling().step()) : SEISMIC;
  }

  /** For times that have no axis of their own, such as a horizon's. */
  public static TimeScale of(Hanging hanging) {
    return ofVelocity(hanging.velocity().surfaceVelocity());
  }

  public static TimeScale ofInterval(double seconds) {
    return seconds < RADAR_STEP ? RADAR : SEISMIC;
  }

  public static TimeScale ofVelocity(double metresPerSecond) {
    return metresPerSecond > RADAR_SPEED ? RADAR : SEISMIC;
  }

  public String timeUnit() {
    return time;
  }

  /** How many of its time units make a second. */
  public double perSecond() {
    return perSecond;
  }

  public String velocityUnit() {
    return velocity;
  }

  /** What one of its velocity units is worth. */
  public double metresPerSecond() {
    return metresPerSecond;
  }

  /** Such as "2000 m/s" or "0.1 m/ns". */
  public String velocityText(double speed) {
    return (this == SEISMIC
            ? String.format(Locale.ROOT, "%.0f", speed)
            : new BigDecimal(speed / metresPerSecond)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString())
        + " "
        + velocity;
  }

  /**
   * A velocity typed in this scale's unit, in m/s.
   *
   * @throws IllegalArgumentException if no such wave travels so
   */
  public double typedVelocity(double typed) {
    if (this == RADAR && !(typed >= 0.01 && typed <= 0.3)) {
      throw new IllegalArgumentException("A radar velocity lies between 0.01 and 0.3 m/ns.");
    }
    if (!(typed > 0)) {
      throw new IllegalArgumentException("The velocity must be above zero.");
    }
    return typed * metresPerSecond;
  }
}
