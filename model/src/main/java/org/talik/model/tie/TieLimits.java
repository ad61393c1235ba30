package org.talik.model.tie;

/**
 * How far a tie may go.
 *
 * @param velocityChange the share by which a stretch may change an interval velocity
 * @param shift how far the automatic tie looks up and down, in seconds
 * @param pinSpacing the least time between the automatic tie's pins, in seconds
 * @param freePhase whether the automatic tie may rotate the wavelet
 */
public record TieLimits(double velocityChange, double shift, double pinSpacing, boolean freePhase) {
  public TieLimits {
    Limits.require("The velocity change", 100 * velocityChange, 1, 30, "%");
    Limits.require("The search", 1000 * shift, 0.1, 1000, "ms");
    Limits.require("The spacing of pins", 1000 * pinSpacing, 0.1, 10_000, "ms");
  }

  /** Looks one period of a frequency in Hz up and down, with pins three periods apart. */
  public static TieLimits around(double frequency) {
    return new TieLimits(0.1, Math.min(1, 1 / frequency), Math.min(10, 3 / frequency), true);
  }

  public TieLimits withVelocityChange(double changed) {
    return new TieLimits(changed, shift, pinSpacing, freePhase);
  }

  public TieLimits withShift(double changed) {
    return new TieLimits(velocityChange, changed, pinSpacing, freePhase);
  }

  public TieLimits withPinSpacing(double changed) {
    return new TieLimits(velocityChange, shift, changed, freePhase);
  }

  public TieLimits withFreePhase(boolean changed) {
    return new TieLimits(velocityChange, shift, pinSpacing, changed);
  }
}
