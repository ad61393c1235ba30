package org.talik.model.seismic;

import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The unit vectors (east, north, up) along which a three-component tool measures. */
public record ToolFrame(Vector3D axial, Vector3D h1, Vector3D h2) {
  /**
   * The frame of a tool that is turned while upright, so that H1 has the given azimuth, and then
   * tilted into the hole by the shortest way. Angles are in degrees.
   */
  public static ToolFrame of(double holeAzimuth, double holeInclination, double h1Azimuth) {
    Rotation tilt =
        new Rotation(
            level(holeAzimuth + 90),
            Math.toRadians(holeInclination),
            RotationConvention.VECTOR_OPERATOR);
    return new ToolFrame(
        tilt.applyTo(Vector3D.MINUS_K),
        tilt.applyTo(level(h1Azimuth)),
        tilt.applyTo(level(h1Azimuth + 90)));
  }

  /** The level unit vector of an azimuth in degrees. */
  public static Vector3D level(double azimuth) {
    return new Vector3D(Math.sin(Math.toRadians(azimuth)), Math.cos(Math.toRadians(azimuth)), 0);
  }
}
