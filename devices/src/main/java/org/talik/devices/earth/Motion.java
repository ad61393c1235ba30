package org.talik.devices.earth;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A complex vector of ground motion, for a time dependence of exp(-i w t). */
record Motion(Vector3D real, Vector3D imaginary) {
  static Motion of(Complex size, Vector3D way) {
    return new Motion(way.scalarMultiply(size.getReal()), way.scalarMultiply(size.getImaginary()));
  }

  Complex along(Vector3D way) {
    return new Complex(Bending.dot(real, way), Bending.dot(imaginary, way));
  }

  Motion plus(Motion other) {
    return new Motion(real.add(other.real), imaginary.add(other.imaginary));
  }

  Motion times(double factor) {
    return new Motion(real.scalarMultiply(factor), imaginary.scalarMultiply(factor));
  }
}
