package org.talik.devices.demo;

import java.util.List;
import org.talik.devices.demo.LandslideFigures.Lithology;
import org.talik.devices.demo.LandslideFigures.Rock;

/**
 * The earth under one point. Elevations are in metres.
 *
 * @param strata from the ground down; the last has no base
 * @param rupture the elevation of the slide's floor; at or above the ground outside the slide
 * @param disturbance 1 in the slide and 0 on firm ground
 * @param subsidence how far the slide's blocks have sunk here
 */
record EarthColumn(
    List<Stratum> strata, double shaleTop, double rupture, double disturbance, double subsidence) {

  /** The velocity is the rock's own, lowered where it has slid. */
  record Stratum(Lithology lithology, Rock rock, double top, double velocity) {
    double impedance() {
      return velocity * rock.density();
    }
  }

  double ground() {
    return strata.get(0).top();
  }

  /** Above the ground this is the top stratum. */
  Stratum at(double elevation) {
    int index = 0;
    while (index + 1 < strata.size() && strata.get(index + 1).top() >= elevation) {
      index++;
    }
    return strata.get(index);
  }

  /** The vertical two-way time in seconds from the ground. */
  double twoWayTimeTo(double elevation) {
    double time = 0;
    for (int i = 0; i < strata.size() && strata.get(i).top() > elevation; i++) {
      double base =
          i + 1 < strata.size() ? Math.max(elevation, strata.get(i + 1).top()) : elevation;
      time += 2 * (strata.get(i).top() - base) / strata.get(i).velocity();
    }
    return time;
  }
}
