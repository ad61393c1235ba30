package org.talik.processing.ray;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point3;

/**
 * The ray from one point to another through level layers. It is the transmitted ray: head waves are
 * not considered.
 *
 * @param time in seconds
 * @param leaving the unit direction at its start
 * @param arriving the unit direction at its end
 */
public record Leg(double time, Vector3D leaving, Vector3D arriving) {
  public static Leg between(WaveSpeeds speeds, boolean shear, Point3 from, Point3 to) {
    double east = to.x() - from.x();
    double north = to.y() - from.y();
    double up = to.z() - from.z();
    WaveSpeeds.Stratum first = speeds.at(from.z());
    WaveSpeeds.Stratum last = speeds.at(to.z());
    if (first.equals(last)) {
      double length = Math.sqrt(east * east + north * north + up * up);
      Vector3D direction =
          length == 0 ? Vector3D.MINUS_K : new Vector3D(east / length, north / length, up / length);
      return new Leg(length / first.velocity(shear), direction, direction);
    }
    List<WaveSpeeds.Stratum> strata = speeds.strata();
    double[] thickness = new double[strata.size()];
    double fastest = 0;
    for (int k = 0; k < thickness.length; k++) {
      double top =
          Math.min(
              Math.max(from.z(), to.z()), k == 0 ? Double.POSITIVE_INFINITY : strata.get(k).top());
      double base =
          Math.max(
              Math.min(from.z(), to.z()),
              k + 1 < thickness.length ? strata.get(k + 1).top() : Double.NEGATIVE_INFINITY);
      thickness[k] = Math.max(0, top - base);
      fastest = thickness[k] > 0 ? Math.max(fastest, strata.get(k).velocity(shear)) : fastest;
    }
    double offset = Math.sqrt(east * east + north * north);
    double tangent = tangentInFastest(strata, shear, thickness, fastest, offset);
    double slowness = tangent / Math.sqrt(1 + tangent * tangent) / fastest;
    double time = slowness * offset;
    for (int k = 0; k < thickness.length; k++) {
      time +=
          thickness[k]
              * Math.sqrt(
                  Math.max(0, Math.pow(strata.get(k).velocity(shear), -2) - slowness * slowness));
    }
    return new Leg(
        time,
        direction(east, north, up, slowness * first.velocity(shear)),
        direction(east, north, up, slowness * last.velocity(shear)));
  }

  /** The time in seconds by way of a scatterer. */
  public static double scatteredTime(
      WaveSpeeds speeds, WaveMode mode, Point3 source, Point3 scatterer, Point3 receiver) {
    return between(speeds, mode.shearIn(), source, scatterer).time()
        + between(speeds, mode.shearOut(), scatterer, receiver).time();
  }

  /** Offset is concave in this tangent, so Newton's method rises to it from zero without fail. */
  private static double tangentInFastest(
      List<WaveSpeeds.Stratum> strata,
      boolean shear,
      double[] thickness,
      double fastest,
      double offset) {
    double tangent = 0;
    for (int round = 0; round < 60; round++) {
      double reach = 0;
      double slope = 0;
      for (int k = 0; k < thickness.length; k++) {
        if (thickness[k] > 0) {
          double ratio = strata.get(k).velocity(shear) / fastest;
          double bend = 1 + (1 - ratio * ratio) * tangent * tangent;
          double part = thickness[k] * ratio / Math.sqrt(bend);
          reach += part * tangent;
          slope += part / bend;
        }
      }
      if (offset - reach < 1e-4) {
        break;
      }
      tangent += (offset - reach) / slope;
    }
    return tangent;
  }

  private static Vector3D direction(double east, double north, double up, double sine) {
    double level =
        Math.min(1, sine) / Math.max(Double.MIN_NORMAL, Math.sqrt(east * east + north * north));
    return new Vector3D(
        east * level, north * level, Math.signum(up) * Math.sqrt(Math.max(0, 1 - sine * sine)));
  }
}
