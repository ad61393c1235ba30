package org.talik.devices.earth;

import static org.talik.devices.earth.Bending.dot;

import java.util.Objects;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.survey.EarthModel;
import org.talik.model.survey.Material;
import org.talik.processing.elastic.Medium;
import org.talik.processing.elastic.Zoeppritz;

/** Follows the motion, the curvature and the absorption of one wave along its ray, leg by leg. */
final class Wavefront {
  /**
   * The cosine of the flattest angle at which a wave leaves or meets the ground. In a uniform layer
   * a grazing P wave would vanish, but real soil stiffens downward and turns it.
   */
  private static final double FLATTEST = 0.35;

  /**
   * A force's S wave over its P wave. Theory gives (vp / vs)^2, which soft soil would absorb at
   * once.
   */
  private static final double SHEAR_SHARE = 2;

  private final Earth earth;
  private final Ray ray;
  private final Radiation radiation;
  private Motion motion;
  private int leg;
  private double radiusInPlane;
  private double radiusAcross;

  /** The wave at the end of the first leg. Nearer than a tenth of a wavelength it grows no more. */
  Wavefront(Earth earth, Ray ray, Radiation radiation) {
    this.earth = earth;
    this.ray = ray;
    this.radiation = radiation;
    Vector3D way = ray.direction(0);
    Vector3D force = radiation.force();
    Vector3D leaving =
        ray.legs().get(0).mode() == Mode.S
            ? force.subtract(dot(force, way), way).scalarMultiply(SHEAR_SHARE)
            : way.scalarMultiply(radiation.pressure() + dot(force, steepened(way, -1)));
    radiusInPlane = Math.max(ray.length(0), 0.1 * wavelength(0));
    radiusAcross = radiusInPlane;
    motion = new Motion(leaving.scalarMultiply(1 / radiusAcross), Vector3D.ZERO);
  }

  /** Crosses contacts until the end of a leg. */
  Wavefront passTo(int last) {
    while (leg < last) {
      meet(materialAt(leg + 1, leg + 1), false);
    }
    return this;
  }

  Wavefront reflectFrom(Material beyond) {
    meet(beyond, true);
    return this;
  }

  private void meet(Material beyond, boolean reflected) {
    Vector3D normal =
        Objects.requireNonNull(ray.legs().get(leg).end()).normalAt(ray.corners().get(leg + 1));
    Vector3D in = ray.direction(leg);
    Vector3D out = ray.direction(leg + 1);
    Vector3D tangent = tangent(in, normal);
    Material near = materialAt(leg, leg + 1);
    Mode mode = ray.legs().get(leg).mode();
    double p = Math.min(1, Math.max(0, dot(in, tangent))) / mode.velocityIn(near);
    if (mode == Mode.S) {
      ShearContact contact = ShearContact.of(near, beyond, p, reflected);
      Vector3D across = normal.crossProduct(tangent);
      motion =
          Motion.of(
                  motion.along(sv(in, tangent, normal)).multiply(contact.sv()),
                  sv(out, tangent, normal))
              .plus(Motion.of(motion.along(across).multiply(contact.sh()), across));
    } else {
      Zoeppritz contact = Zoeppritz.forRay(medium(near), medium(beyond), p);
      motion =
          ray.legs().get(leg + 1).mode() == Mode.S
              ? Motion.of(
                  motion.along(in).multiply(reflected ? contact.rps() : contact.tps()),
                  sv(out, tangent, normal))
              : Motion.of(
                  motion.along(in).multiply(reflected ? contact.rpp() : contact.tpp()), out);
    }
    double speedRatio = ray.slowness()[leg + 1] / ray.slowness()[leg];
    double cosineRatio =
        Math.max(1e-4, Math.abs(dot(out, normal))) / Math.max(1e-4, Math.abs(dot(in, normal)));
    radiusAcross *= speedRatio;
    radiusInPlane *= speedRatio * cosineRatio * cosineRatio;
    double length = ray.length(++leg);
    motion =
        motion.times(
            Math.sqrt(
                radiusInPlane
                    * radiusAcross
                    / ((radiusInPlane + length) * (radiusAcross + length))));
    radiusInPlane += length;
    radiusAcross += length;
  }

  /**
   * Runs along a refractor and back up through the layer above it. The strength is that of a
   * fluid's head wave, 2 n (rho1 / rho2) / (k (1 - n^2) sqrt(x) L^1.5), but falls no faster than 1
   * / x: real refractors stiffen downward, which feeds it.
   */
  Wavefront refract() {
    Material upper = materialAt(leg, leg + 1);
    Material lower = materialAt(leg + 1, leg + 1);
    double index = Math.min(1, ray.slowness()[leg + 1] / ray.slowness()[leg]);
    double glide = ray.length(leg + 1) + wavelength(leg);
    double offset = glide + ray.length(leg) + ray.length(leg + 2);
    double strength =
        2
            * index
            * upper.density()
            / lower.density()
            / Math.max(0.3, 1 - index * index)
            * Math.max(0.08, wavelength(leg) / (2 * Math.PI * glide))
            * Math.sqrt(radiusInPlane * radiusAcross / (offset * glide));
    Vector3D in = ray.direction(leg);
    Vector3D out = ray.direction(leg + 2);
    Vector3D tangent = tangent(ray.direction(leg + 1), Vector3D.PLUS_K);
    Vector3D across = Vector3D.PLUS_K.crossProduct(tangent);
    motion =
        (ray.legs().get(leg).mode() == Mode.P
                ? Motion.of(motion.along(in), out)
                : Motion.of(
                        motion.along(sv(in, tangent, Vector3D.PLUS_K)),
                        sv(out, tangent, Vector3D.PLUS_K))
                    .plus(Motion.of(motion.along(across), across)))
            .times(strength);
    leg += 2;
    radiusAcross = offset;
    // A head wave's front is a cone.
    radiusInPlane = 1e3 * offset;
    return this;
  }

  /**
   * Rayleigh scattering of P by a small sphere (Wu and Aki 1985), at the dominant frequency, and
   * held once the sphere is as large as the wavelength over 2 pi.
   */
  Wavefront scatterFrom(EarthModel.Scatterer body) {
    Material host = materialAt(leg, leg + 1);
    Material own = body.material();
    Vector3D in = ray.direction(leg);
    Vector3D out = ray.direction(leg + 1);
    double cosine = dot(in, out);
    double density = own.density() / host.density() - 1;
    double modulus = (1 + density) * Math.pow(own.vp() / host.vp(), 2) - 1;
    double rigidity = (1 + density) * Math.pow(own.vs() / host.vs(), 2) - 1;
    double ratio = host.vs() / host.vp();
    double size = Math.pow(2 * Math.PI * body.radius() / wavelength(leg), 2);
    Vector3D pattern =
        ray.legs().get(leg + 1).mode() == Mode.S
            ? in.subtract(cosine, out)
                .scalarMultiply(
                    limited(density - 2 * ratio * rigidity * cosine)
                        * Math.min(4, 1 / (ratio * ratio)))
            : out.scalarMultiply(
                limited(
                    density * cosine
                        - modulus
                        + 2 * ratio * ratio * rigidity * (1 - cosine * cosine)));
    radiusAcross = Math.max(body.radius(), ray.length(++leg));
    radiusInPlane = radiusAcross;
    motion =
        Motion.of(
            motion.along(in).multiply(body.radius() / 3 * size / (1 + size) / radiusAcross),
            pattern);
    return this;
  }

  /**
   * The Born approximation grows without bound with the contrast, which a real body's echo cannot.
   */
  private static double limited(double contrast) {
    return contrast / Math.sqrt(1 + contrast * contrast / 4);
  }

  /**
   * Goes on to the sensor. At the ground, the motion includes the waves that are reflected there.
   */
  Arrival arrive(Arrival.Wave wave, String name, boolean atSurface) {
    passTo(ray.legs().size() - 1);
    Material here = materialAt(leg, leg + 1);
    boolean shear = ray.legs().get(leg).mode() == Mode.S;
    Vector3D way = ray.direction(leg);
    Motion felt = !atSurface ? motion : shear ? shearAtSurface(way) : pressureAtSurface(way, here);
    double absorption = 0;
    for (int i = 0; i <= leg; i++) {
      double q = earth.model().layers().get(ray.legs().get(i).layer()).material().q();
      absorption += q == 0 ? 0 : ray.length(i) * ray.slowness()[i] / q;
    }
    return new Arrival(
        wave,
        name,
        ray.time(),
        felt.real(),
        felt.imaginary().negate(),
        shear ? 0 : Arrival.WATER_IMPEDANCE,
        absorption,
        way.scalarMultiply(ray.slowness()[leg]),
        ray.points());
  }

  /** The free surface's answer to P (Aki and Richards, problem 5.6). */
  private Motion pressureAtSurface(Vector3D way, Material here) {
    double cosine = Math.max(FLATTEST, way.getZ());
    double ratio = here.vs() / here.vp();
    double shearSine = ratio * Math.sqrt(Math.max(0, 1 - cosine * cosine));
    double shearCosine = Math.sqrt(1 - shearSine * shearSine);
    double doubled = 1 - 2 * shearSine * shearSine;
    double rayleigh = doubled * doubled + 4 * ratio * shearSine * shearSine * cosine * shearCosine;
    Complex size = motion.along(way).multiply(2 * cosine / rayleigh);
    return Motion.of(
        size,
        new Vector3D(
            2 * shearSine * shearCosine, tangent(way, Vector3D.PLUS_K), doubled, Vector3D.PLUS_K));
  }

  /** SH doubles. SV doubles when it is steep and fades as it grazes. */
  private Motion shearAtSurface(Vector3D way) {
    Vector3D across = Vector3D.PLUS_K.crossProduct(tangent(way, Vector3D.PLUS_K));
    Vector3D upright = way.crossProduct(across);
    return Motion.of(motion.along(across).multiply(2), across)
        .plus(Motion.of(motion.along(upright).multiply(2 * Math.max(0.1, way.getZ())), upright));
  }

  private Material materialAt(int ofLeg, int corner) {
    Vector3D at = ray.corners().get(corner);
    return earth.material(ray.legs().get(ofLeg).layer(), at.getX(), at.getY());
  }

  private double wavelength(int ofLeg) {
    return 1 / (ray.slowness()[ofLeg] * radiation.dominantHz());
  }

  private static Vector3D steepened(Vector3D way, double sign) {
    return Math.abs(way.getZ()) >= FLATTEST
        ? way
        : new Vector3D(
            Math.sqrt(1 - FLATTEST * FLATTEST),
            tangent(way, Vector3D.PLUS_K),
            sign * FLATTEST,
            Vector3D.PLUS_K);
  }

  private static Vector3D tangent(Vector3D way, Vector3D normal) {
    Vector3D along = way.subtract(dot(way, normal), normal);
    return along.getNorm() < 1e-9 ? normal.orthogonal() : along.normalize();
  }

  /** The way that a positive SV wave moves: forward along the contact, whichever way it crosses. */
  private static Vector3D sv(Vector3D way, Vector3D tangent, Vector3D normal) {
    double steep = dot(way, normal);
    return tangent
        .scalarMultiply(Math.abs(steep))
        .subtract(Math.copySign(1, steep) * dot(way, tangent), normal);
  }

  private static Medium medium(Material material) {
    return new Medium(material.vp(), material.vs(), material.density());
  }
}
