package org.talik.processing.elastic;

/**
 * An isotropic elastic material. Only ratios matter to a reflection, so any units will do that two
 * media share.
 *
 * @param vs zero in a fluid
 */
public record Medium(double vp, double vs, double density) {
  public Medium {
    if (!(vp > 0 && density > 0 && vs >= 0 && Double.isFinite(vp + density))) {
      throw new IllegalArgumentException(
          "Vp and density must be above zero, and Vs must not be below it.");
    }
    if (vs * vs >= 0.75 * vp * vp) {
      throw new IllegalArgumentException(
          "Vs must be under 0.866 of Vp, or the bulk modulus would be negative. The order is Vp, Vs, density.");
    }
  }

  public double impedance() {
    return vp * density;
  }
}
