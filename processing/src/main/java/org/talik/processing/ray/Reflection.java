package org.talik.processing.ray;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.diffractor.Reflector;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point3;

/**
 * Where and when a ray is reflected by a plane.
 *
 * @param time in seconds from source to receiver
 */
public record Reflection(Point3 point, double time) {
  private static final int ROUNDS = 60;

  /**
   * The path of least time by way of the plane; empty if source and receiver are on opposite sides.
   * The plane only reflects: it does not bound the layers.
   */
  public static Optional<Reflection> of(
      WaveSpeeds speeds, WaveMode mode, Reflector plane, Point3 source, Point3 receiver) {
    double sourceHeight = plane.heightOf(source);
    double receiverHeight = plane.heightOf(receiver);
    if (!(sourceHeight * receiverHeight > 0)) {
      return Optional.empty();
    }
    double share = sourceHeight / (sourceHeight + receiverHeight);
    Vector3D between = new Vector3D(1 - share, source.vector(), share, receiver.vector());
    Point3 mirror = Point3.of(between.subtract(plane.heightOf(Point3.of(between)), plane.normal()));
    Reflection best =
        new Reflection(mirror, Leg.scatteredTime(speeds, mode, source, mirror, receiver));
    for (int round = 0; round < ROUNDS; round++) {
      Vector3D step = newtonStep(speeds, mode, plane, source, best.point, receiver);
      Reflection before = best;
      for (; step.getNorm() > 1e-4 && best.equals(before); step = step.scalarMultiply(0.5)) {
        Point3 tried = Point3.of(before.point.vector().add(step));
        double time = Leg.scatteredTime(speeds, mode, source, tried, receiver);
        best = time < before.time ? new Reflection(tried, time) : before;
      }
      if (best.equals(before)) {
        break;
      }
    }
    return Optional.of(best);
  }

  /** The gradient is exact; the curvature is that of straight rays. */
  private static Vector3D newtonStep(
      WaveSpeeds speeds,
      WaveMode mode,
      Reflector plane,
      Point3 source,
      Point3 at,
      Point3 receiver) {
    Vector3D strike = plane.alongStrike();
    Vector3D dip = plane.downDip();
    double[] gradient = new double[2];
    double[] curvature = new double[3];
    for (int end = 0; end < 2; end++) {
      boolean shear = end == 0 ? mode.shearIn() : mode.shearOut();
      Point3 from = end == 0 ? source : receiver;
      Vector3D ray = Leg.between(speeds, shear, from, at).arriving();
      double slowness = 1 / speeds.at(at.z()).velocity(shear);
      double along = ray.dotProduct(strike);
      double down = ray.dotProduct(dip);
      double bend = slowness / from.distanceTo(at);
      gradient[0] += slowness * along;
      gradient[1] += slowness * down;
      curvature[0] += bend * (1 - along * along);
      curvature[1] -= bend * along * down;
      curvature[2] += bend * (1 - down * down);
    }
    double determinant = curvature[0] * curvature[2] - curvature[1] * curvature[1];
    return determinant > 0
        ? new Vector3D(
            (curvature[1] * gradient[1] - curvature[2] * gradient[0]) / determinant, strike,
            (curvature[1] * gradient[0] - curvature[0] * gradient[1]) / determinant, dip)
        : Vector3D.ZERO;
  }
}
