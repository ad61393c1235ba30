package org.talik.devices.earth;

import org.apache.commons.math3.complex.Complex;
import org.talik.model.survey.Material;

/**
 * What a plane contact makes of an S wave that stays S, with the signs of Aki and Richards,
 * Quantitative Seismology, chapter 5.
 */
record ShearContact(Complex sv, Complex sh) {
  /**
   * The coefficients for a slowness along the contact, for the reflected wave or the transmitted.
   */
  static ShearContact of(Material near, Material far, double p, boolean reflected) {
    Complex nearS = normalSlowness(near.vs(), Math.min(p, (1 - 1e-12) / near.vs()));
    Complex farS = normalSlowness(far.vs(), p);
    Complex nearP = normalSlowness(near.vp(), p);
    Complex farP = normalSlowness(far.vp(), p);
    double nearRigidity = near.density() * near.vs() * near.vs();
    double farRigidity = far.density() * far.vs() * far.vs();
    Complex sh =
        nearS
            .multiply(2 * nearRigidity)
            .divide(nearS.multiply(nearRigidity).add(farS.multiply(farRigidity)));
    double d = 2 * (farRigidity - nearRigidity);
    double b = far.density() - d * p * p;
    double c = near.density() + d * p * p;
    double a = b - near.density();
    Complex e = nearP.multiply(b).add(farP.multiply(c));
    Complex g = nearP.multiply(farS).multiply(-d).add(a).multiply(p * p);
    Complex coupling = farP.multiply(nearS).multiply(d);
    Complex determinant =
        e.multiply(nearS.multiply(b).add(farS.multiply(c)))
            .add(g.multiply(coupling.negate().add(a)));
    Complex sv =
        reflected
            ? g.multiply(coupling.add(a))
                .subtract(e.multiply(nearS.multiply(b).subtract(farS.multiply(c))))
            : nearS.multiply(e).multiply(2 * near.density() * near.vs() / far.vs());
    return new ShearContact(sv.divide(determinant), reflected ? sh.subtract(1) : sh);
  }

  private static Complex normalSlowness(double velocity, double p) {
    double square = 1 / (velocity * velocity) - p * p;
    return new Complex(Math.sqrt(Math.max(0, square)), Math.sqrt(Math.max(0, -square)));
  }
}
