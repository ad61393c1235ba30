package org.talik.processing.diffractor;

import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point3;
import org.talik.processing.ray.Leg;

/** Rays from every place at one elevation to one station, by their distance on the map. */
final class RayTable {
  private final double step;
  private final double[] times;
  private final double[] sines;
  private final double[] rises;

  /**
   * With {@code toStation} the direction is that at the station; else the ray runs the other way.
   */
  RayTable(
      WaveSpeeds speeds,
      boolean shear,
      Point3 station,
      boolean toStation,
      double elevation,
      ScanGrid grid) {
    double reach = grid.mapReachFrom(station);
    step = Math.max(grid.east().step() / 2, reach / 4000);
    times = new double[(int) (reach / step) + 3];
    sines = new double[times.length];
    rises = new double[times.length];
    for (int k = 0; k < times.length; k++) {
      Leg leg =
          Leg.between(
              speeds,
              shear,
              new Point3(0, 0, toStation ? elevation : station.z()),
              new Point3(k * step, 0, toStation ? station.z() : elevation));
      times[k] = leg.time();
      sines[k] = leg.arriving().getX();
      rises[k] = leg.arriving().getZ();
    }
  }

  double time(double offset) {
    double place = offset / step;
    int below = (int) place;
    return times[below] + (place - below) * (times[below + 1] - times[below]);
  }

  /** The level part of the unit ray where it ends. */
  double sine(double offset) {
    return sines[(int) (offset / step + 0.5)];
  }

  /** The upward part of the unit ray where it ends. */
  double rise(double offset) {
    return rises[(int) (offset / step + 0.5)];
  }
}
