package org.talik.processing.polarization;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.processing.signal.WindowSums;

/**
 * The ellipsoid of motion in a window about every sample. Its axes come in closed form (Smith,
 * 1961), as a general solver is too slow to run at each sample of a survey.
 */
final class RunningEllipsoid {
  private final double[][] means = new double[3][];
  private final double[][][] products = new double[3][3][];

  /** The axis is a unit vector without a sign, or zero where no direction stands out. */
  record Shape(Vector3D axis, double rectilinearity) {}

  RunningEllipsoid(float[][] traces, int half) {
    for (int i = 0; i < 3; i++) {
      float[] one = traces[i];
      means[i] = means(IntStream.range(0, one.length).mapToDouble(k -> one[k]).toArray(), half);
      for (int j = i; j < 3; j++) {
        float[] other = traces[j];
        products[i][j] =
            means(
                IntStream.range(0, one.length)
                    .mapToDouble(k -> (double) one[k] * other[k])
                    .toArray(),
                half);
      }
    }
  }

  /** The mean of the values within {@code half} places of each. */
  static double[] means(double[] values, int half) {
    double[] sums = WindowSums.centred(values, half);
    Arrays.setAll(
        sums, k -> sums[k] / (Math.min(values.length - 1, k + half) - Math.max(0, k - half) + 1));
    return sums;
  }

  Shape at(int k) {
    double power = covariance(0, 0, k) + covariance(1, 1, k) + covariance(2, 2, k);
    if (!(power > 0)) {
      return new Shape(Vector3D.ZERO, 0);
    }
    double xy = covariance(0, 1, k) / power;
    double xz = covariance(0, 2, k) / power;
    double yz = covariance(1, 2, k) / power;
    Vector3D x = new Vector3D(covariance(0, 0, k) / power - 1 / 3.0, xy, xz);
    Vector3D y = new Vector3D(xy, covariance(1, 1, k) / power - 1 / 3.0, yz);
    Vector3D z = new Vector3D(xz, yz, covariance(2, 2, k) / power - 1 / 3.0);
    double spread = Math.sqrt((x.getNormSq() + y.getNormSq() + z.getNormSq()) / 6);
    if (spread < 1e-9) {
      return new Shape(Vector3D.ZERO, 0);
    }
    double cosine = x.dotProduct(y.crossProduct(z)) / (2 * spread * spread * spread);
    double angle = Math.acos(Math.max(-1, Math.min(1, cosine))) / 3;
    double largest = 2 * spread * Math.cos(angle);
    double middle = 2 * spread * Math.cos(angle - 2 * Math.PI / 3);
    x = x.subtract(largest, Vector3D.PLUS_I);
    y = y.subtract(largest, Vector3D.PLUS_J);
    z = z.subtract(largest, Vector3D.PLUS_K);
    Vector3D axis = longer(longer(x.crossProduct(y), y.crossProduct(z)), z.crossProduct(x));
    return new Shape(
        axis.getNorm() > 0 ? axis.normalize() : Vector3D.ZERO,
        Math.max(0, Math.min(1, (largest - middle) / (largest + 1 / 3.0))));
  }

  private double covariance(int i, int j, int k) {
    return products[i][j][k] - means[i][k] * means[j][k];
  }

  private static Vector3D longer(Vector3D one, Vector3D other) {
    return one.getNormSq() >= other.getNormSq() ? one : other;
  }
}
