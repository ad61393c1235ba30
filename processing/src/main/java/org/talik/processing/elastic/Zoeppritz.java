package org.talik.processing.elastic;

import org.apache.commons.math3.complex.Complex;

/**
 * The exact displacement coefficients of a plane P wave that meets a plane contact from above, with
 * the signs of Aki and Richards, Quantitative Seismology, chapter 5. Past a critical angle they are
 * complex, for a time dependence of exp(-i omega t). Either medium may be a fluid.
 *
 * @param rpp reflected P
 * @param rps reflected S
 * @param tpp transmitted P
 * @param tps transmitted S
 */
public record Zoeppritz(Complex rpp, Complex rps, Complex tpp, Complex tps) {
  /** The solid's formulae reach a fluid's as Vs vanishes; this share of Vp errs by as much. */
  private static final double FLUID = 1e-10;

  /** The coefficients at an angle from the normal, of 0 to 90 degrees. */
  public static Zoeppritz at(Medium upper, Medium lower, double degrees) {
    if (!(degrees >= 0 && degrees <= 90)) {
      throw new IllegalArgumentException("The angle of incidence must be from 0 to 90 degrees.");
    }
    return forRay(upper, lower, Math.sin(Math.toRadians(degrees)) / upper.vp());
  }

  /** The coefficients for a ray parameter, the sine of the angle of incidence over the upper Vp. */
  public static Zoeppritz forRay(Medium upper, Medium lower, double p) {
    if (upper.equals(lower)) {
      return new Zoeppritz(Complex.ZERO, Complex.ZERO, Complex.ONE, Complex.ZERO);
    }
    double vs1 = Math.max(upper.vs(), FLUID * upper.vp());
    double vs2 = Math.max(lower.vs(), FLUID * lower.vp());
    // At grazing incidence between equal velocities every term would vanish.
    double ray = Math.min(p, (1 - 1e-15) / upper.vp());
    Complex p1 = verticalSlowness(upper.vp(), ray);
    Complex p2 = verticalSlowness(lower.vp(), ray);
    Complex s1 = verticalSlowness(vs1, ray);
    Complex s2 = verticalSlowness(vs2, ray);
    double pp = ray * ray;
    double d = 2 * (lower.density() * vs2 * vs2 - upper.density() * vs1 * vs1);
    double a = lower.density() - upper.density() - d * pp;
    double b = lower.density() - d * pp;
    double c = upper.density() + d * pp;
    Complex e = p1.multiply(b).add(p2.multiply(c));
    Complex f = s1.multiply(b).add(s2.multiply(c));
    Complex coupling = p1.multiply(s2).multiply(d);
    Complex g = coupling.negate().add(a);
    Complex h = p2.multiply(s1).multiply(-d).add(a);
    Complex determinant = e.multiply(f).add(g.multiply(h).multiply(pp));
    Complex common = p1.multiply(2 * upper.vp()).divide(determinant);
    Complex rpp =
        p1.multiply(b)
            .subtract(p2.multiply(c))
            .multiply(f)
            .subtract(coupling.add(a).multiply(h).multiply(pp))
            .divide(determinant);
    Complex rps = p2.multiply(s2).multiply(c * d).add(a * b).multiply(common).multiply(-ray / vs1);
    return new Zoeppritz(
        rpp,
        upper.vs() == 0 ? Complex.ZERO : rps,
        common.multiply(f).multiply(upper.density() / lower.vp()),
        lower.vs() == 0 ? Complex.ZERO : common.multiply(h).multiply(upper.density() * ray / vs2));
  }

  /** The angle past which no P wave is transmitted; NaN unless the lower medium is the faster. */
  public static double criticalDegrees(Medium upper, Medium lower) {
    return criticalFor(upper.vp(), lower.vp());
  }

  /** The angle past which no S wave is transmitted either; NaN if there is none. */
  public static double shearCriticalDegrees(Medium upper, Medium lower) {
    return criticalFor(upper.vp(), lower.vs());
  }

  private static double criticalFor(double incident, double transmitted) {
    return transmitted > incident ? Math.toDegrees(Math.asin(incident / transmitted)) : Double.NaN;
  }

  private static Complex verticalSlowness(double velocity, double p) {
    double square = (1 / velocity - p) * (1 / velocity + p);
    return square >= 0 ? new Complex(Math.sqrt(square)) : new Complex(0, Math.sqrt(-square));
  }
}
