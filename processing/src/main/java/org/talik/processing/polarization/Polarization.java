package org.talik.processing.polarization;

import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * The ellipsoid of particle motion in a window, from the covariance of three components.
 *
 * @param axis the unit vector of the strongest motion, by the components' order; it has no sign
 * @param largest the variance along the axis
 * @param error how far the axis may be off, as a standard deviation in degrees
 */
public record Polarization(
    Vector3D axis, double largest, double middle, double least, double error) {
  /**
   * Of the samples from {@code from} up to but not including {@code to}; empty if nothing moves.
   */
  public static Optional<Polarization> of(float[][] components, int from, int to) {
    int first = Math.max(0, from);
    int count = Math.min(components[0].length, to) - first;
    if (count < 3) {
      return Optional.empty();
    }
    double[][] motion = new double[3][];
    for (int part = 0; part < 3; part++) {
      float[] trace = components[part];
      double mean = IntStream.range(first, first + count).mapToDouble(k -> trace[k]).sum() / count;
      motion[part] =
          IntStream.range(first, first + count).mapToDouble(k -> trace[k] - mean).toArray();
    }
    double[][] covariance = new double[3][3];
    double roughness = 0;
    for (int k = 0; k < count; k++) {
      for (int i = 0; i < 3; i++) {
        roughness += k == 0 ? 0 : Math.pow(motion[i][k] - motion[i][k - 1], 2) / count;
        for (int j = 0; j < 3; j++) {
          covariance[i][j] += motion[i][k] * motion[j][k] / count;
        }
      }
    }
    double power = covariance[0][0] + covariance[1][1] + covariance[2][2];
    if (!(power > 0 && Double.isFinite(power))) {
      return Optional.empty();
    }
    EigenDecomposition axes =
        new EigenDecomposition(new Array2DRowRealMatrix(covariance).scalarMultiply(1 / power));
    double largest = axes.getRealEigenvalue(0);
    double middle = Math.max(0, axes.getRealEigenvalue(1));
    // Neighbouring samples are alike: there are about two independent ones to a cycle.
    double independent = Math.max(1, count * Math.sqrt(roughness / power) / Math.PI - 1);
    // Anderson's (1963) variance of an eigenvector.
    double error = Math.toDegrees(Math.sqrt(largest * middle / independent) / (largest - middle));
    return Optional.of(
        new Polarization(
            new Vector3D(axes.getEigenvector(0).toArray()),
            largest * power,
            middle * power,
            Math.max(0, axes.getRealEigenvalue(2)) * power,
            Math.min(90, error)));
  }

  /** 1 for motion along a line and 0 for a circle. */
  public double rectilinearity() {
    return 1 - middle / largest;
  }

  /** 1 for motion within a plane and 0 for a sphere (Jurkevics, 1988). */
  public double planarity() {
    return 1 - 2 * least / (largest + middle);
  }
}
