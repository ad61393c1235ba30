package org.talik.devices.earth;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.devices.earth.Arrival.Wave;
import org.talik.model.space.Point3;
import org.talik.model.survey.Borehole;
import org.talik.model.survey.Relief;
import org.talik.model.survey.Require;

/**
 * The waves that a hole guides: tube waves, which the direct P wave squeezes out of fractures and
 * off the bottom, and the ringing of steel casing. They move along the hole and do not spread.
 */
public final class HoleWaves {
  private static final double STEEL_VELOCITY = 5200;
  private static final double TUBE_Q = 90;
  private static final double CASING_Q = 20;

  /**
   * The motion that a guided wave gives a clamped sensor, over that of the P wave that set it off.
   */
  private static final double SHARE = 0.25;

  /** The fluid moves this much more than the wall, which is why hydrophones see little else. */
  private static final double FLUID_OVER_WALL = 40;

  private static final double BOTTOM_REFLECTS = -0.7;

  private final Borehole hole;
  private final DoubleFunction<Point3> course;
  private final Map<Double, Arrival> origins = new TreeMap<>();
  private final Arrival atCollar;

  public HoleWaves(Borehole hole, Relief ground, SeismicRays rays) {
    this.hole = hole;
    course = hole.course(ground);
    atCollar = rays.direct(course.apply(0));
    if (hole.tubeVelocity() > 0) {
      Stream.concat(hole.fractures().stream(), Stream.of(hole.depth()))
          .forEach(depth -> origins.put(depth, rays.direct(course.apply(depth))));
    }
  }

  /** The waves at a measured depth. */
  public List<Arrival> arrivals(double depth) {
    List<Arrival> arrivals = new ArrayList<>();
    origins.forEach(
        (origin, cause) -> {
          boolean bottom = origin == hole.depth();
          String name =
              bottom ? "Tube wave from the bottom" : Require.words("Tube wave from {} m", origin);
          arrivals.add(guided(Wave.TUBE, name, cause, SHARE, origin, depth));
          if (!bottom) {
            arrivals.add(
                guided(
                    Wave.TUBE,
                    name + ", off the bottom",
                    cause,
                    -SHARE * BOTTOM_REFLECTS,
                    origin,
                    hole.depth(),
                    depth));
          }
        });
    if (depth <= hole.casing()) {
      arrivals.add(guided(Wave.CASING, "Casing wave", atCollar, SHARE / 5, 0, depth));
    }
    return arrivals;
  }

  private Arrival guided(Wave wave, String name, Arrival cause, double share, double... depths) {
    double velocity = wave == Wave.TUBE ? hole.tubeVelocity() : STEEL_VELOCITY;
    List<Point3> path = new ArrayList<>(cause.path());
    double time = 0;
    for (int i = 1; i < depths.length; i++) {
      time += Math.abs(depths[i] - depths[i - 1]) / velocity;
      for (int part = 1; part <= 4; part++) {
        path.add(course.apply(depths[i - 1] + (depths[i] - depths[i - 1]) * part / 4));
      }
    }
    double end = depths[depths.length - 1];
    Vector3D down =
        course.apply(end + 0.1).vector().subtract(course.apply(end).vector()).normalize();
    Vector3D way = end > depths[depths.length - 2] ? down : down.negate();
    return new Arrival(
        wave,
        name,
        cause.time() + time,
        way.scalarMultiply(share * cause.sizeAt(0)),
        Vector3D.ZERO,
        wave == Wave.TUBE ? FLUID_OVER_WALL * 1000 * velocity : 0,
        cause.absorption() + time / (wave == Wave.TUBE ? TUBE_Q : CASING_Q),
        way.scalarMultiply(1 / velocity),
        path);
  }
}
