package org.talik.model.velocity;

/**
 * The stacking velocity of one reflection.
 *
 * @param time two-way, at zero offset, in seconds
 * @param velocity in m/s
 */
public record VelocityPick(double time, double velocity) {
  public VelocityPick {
    if (!(time >= 0 && velocity > 0 && Double.isFinite(time + velocity))) {
      throw new IllegalArgumentException(
          "a pick needs a time from zero up and a velocity above zero");
    }
  }

  /** The velocity between this pick and a later one (Dix 1955); NaN if no real one fits. */
  public double intervalTo(VelocityPick later) {
    double square = (later.moment() - moment()) / (later.time - time);
    return square > 0 && Double.isFinite(square) ? Math.sqrt(square) : Double.NaN;
  }

  double moment() {
    return velocity * velocity * time;
  }
}
