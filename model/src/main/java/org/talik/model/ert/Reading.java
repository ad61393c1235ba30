package org.talik.model.ert;

/**
 * One measurement of resistance. What was not recorded is NaN.
 *
 * @param resistance voltage over current in ohms, with its sign
 * @param error the standard error as a fraction of the resistance
 * @param deviation the instrument's spread between stacks, as a fraction
 * @param current in amperes
 * @param chargeability in mV/V; it is kept and not inverted
 * @param off why it is switched off; empty while it is in use
 */
public record Reading(
    Quadrupole quadrupole,
    double resistance,
    double error,
    double deviation,
    double current,
    double chargeability,
    String off) {

  public static Reading of(Quadrupole quadrupole, double resistance) {
    return new Reading(quadrupole, resistance, Double.NaN, Double.NaN, Double.NaN, Double.NaN, "");
  }

  public boolean inUse() {
    return off.isEmpty();
  }

  /** In volts. */
  public double voltage() {
    return resistance * current;
  }

  public Reading withQuadrupole(Quadrupole changed) {
    return new Reading(changed, resistance, error, deviation, current, chargeability, off);
  }

  public Reading withResistance(double changed) {
    return new Reading(quadrupole, changed, error, deviation, current, chargeability, off);
  }

  public Reading withError(double changed) {
    return new Reading(quadrupole, resistance, changed, deviation, current, chargeability, off);
  }

  /** An empty reason switches it on. */
  public Reading withOff(String reason) {
    return new Reading(quadrupole, resistance, error, deviation, current, chargeability, reason);
  }
}
