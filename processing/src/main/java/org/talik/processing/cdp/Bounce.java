package org.talik.processing.cdp;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.cdp.CdpSettings;
import org.talik.model.diffractor.Reflector;
import org.talik.model.space.Point3;

/**
 * A straight ray's reflection from a plane.
 *
 * @param time in seconds
 * @param motion the unit direction in which the reflected wave moves the receiver
 */
record Bounce(Point3 point, double time, Vector3D motion) {
  /** The reflections between one source and one receiver, from planes of one attitude. */
  static final class Pair {
    private final CdpSettings settings;
    private final Vector3D source;
    private final Vector3D normal;
    private final Vector3D toward;
    private final double apart;
    private final double rise;

    Pair(CdpSettings settings, Point3 source, Point3 receiver) {
      this.settings = settings;
      this.source = source.vector();
      Reflector plane = settings.through(source);
      normal = plane.normal();
      rise = plane.heightOf(receiver);
      Vector3D sideways = receiver.vector().subtract(source.vector()).subtract(rise, normal);
      apart = sideways.getNorm();
      toward = apart > 0 ? sideways.normalize() : plane.downDip();
    }

    /**
     * From the plane this far under the source, or over it if negative; empty if the plane parts
     * source and receiver.
     */
    Optional<Bounce> from(double under) {
      if (!(under * (under + rise) > 0)) {
        return Optional.empty();
      }
      double down = Math.abs(under);
      double up = Math.abs(under + rise);
      double back = settings.converted() ? settings.vs() : settings.vp();
      double ratio = back / settings.vp();
      // The distance covered is concave in the incident tangent, so Newton's method cannot
      // overshoot.
      double tangent = 0;
      for (int round = 0; round < 30; round++) {
        double bend = 1 + (1 - ratio * ratio) * tangent * tangent;
        double part = up * ratio / Math.sqrt(bend);
        double missing = apart - (down + part) * tangent;
        if (missing < 1e-3) {
          break;
        }
        tangent += missing / (down + part / bend);
      }
      double before = down * tangent;
      double after = apart - before;
      double last = Math.sqrt(after * after + up * up);
      double side = Math.signum(under);
      return Optional.of(
          new Bounce(
              Point3.of(new Vector3D(1, source, before, toward, -under, normal)),
              Math.sqrt(before * before + down * down) / settings.vp() + last / back,
              settings.converted()
                  ? new Vector3D(up / last, toward, -side * after / last, normal)
                  : new Vector3D(after / last, toward, side * up / last, normal)));
    }
  }
}
