package org.talik.devices.earth;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * How a source radiates.
 *
 * @param pressure its P wave in all directions alike
 * @param force the way it pushes, with the strength of the P wave along that way
 * @param air its air wave
 * @param dominantHz sets the strength of head waves and of scattering, which depend on wavelength
 */
public record Radiation(double pressure, Vector3D force, double air, double dominantHz) {}
