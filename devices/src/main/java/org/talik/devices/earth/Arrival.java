package org.talik.devices.earth;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.space.Point3;

/**
 * One wave at one sensor, for a source whose P wave is 1 at a metre.
 *
 * @param name such as "PS reflection, base of Till"
 * @param time seconds from the shot
 * @param motion east, north and up
 * @param quadrature the imaginary part of the motion, for spectra taken with exp(-i w t)
 * @param impedance the pressure in Pa that goes with 1 m/s of motion along its way; zero for S
 * @param absorption t*, the sum of time over Q
 * @param slowness its gradient of time at the sensor
 * @param path its ray, for drawing
 */
public record Arrival(
    Wave wave,
    String name,
    double time,
    Vector3D motion,
    Vector3D quadrature,
    double impedance,
    double absorption,
    Vector3D slowness,
    List<Point3> path) {
  /** The pressure in Pa that goes with 1 m/s in water, where a hydrophone hangs. */
  public static final double WATER_IMPEDANCE = 1.5e6;

  /** The kinds of wave that follow rays. */
  public enum Wave {
    DIRECT,
    HEAD,
    REFLECTED,
    CONVERTED,
    DIFFRACTED,
    AIR,
    TUBE,
    CASING
  }

  /** The size of its motion at a frequency, after absorption. */
  public double sizeAt(double hz) {
    return Math.sqrt(motion.getNormSq() + quadrature.getNormSq())
        * Math.exp(-Math.PI * hz * absorption);
  }
}
