package org.talik.processing.diffractor;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.talik.model.diffractor.EventPick;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point3;
import org.talik.processing.ray.Leg;

/**
 * How badly a diffractor explains some picks, and the descent to where it does so best. The
 * unknowns are x, y, z and the logarithms of factors on the P and S slownesses.
 *
 * @param sigma the error of a time, in seconds
 * @param robust whether large time residuals count less than their square
 */
record PickMisfit(
    List<EventPick> picks, WaveSpeeds speeds, boolean solveVelocity, double sigma, boolean robust) {
  static final int UNKNOWNS = 5;

  /** How far, as a fraction, the given velocities are believed to be off where they are solved. */
  private static final double VELOCITY_DOUBT = 0.2;

  /** The square of the residual, in errors, at which a robust residual has half its weight. */
  private static final double CAUCHY = 2.4 * 2.4;

  private static final int ROUNDS = 80;

  /** The cost at some unknowns, with its Gauss-Newton gradient and curvature (both halved). */
  static final class Fit {
    final double[] unknowns;
    final double[] residuals;
    final double[][] timeRows;
    final double[] gradient = new double[UNKNOWNS];
    final double[][] curvature = new double[UNKNOWNS][UNKNOWNS];
    double cost;

    private Fit(double[] unknowns, int picks) {
      this.unknowns = unknowns;
      residuals = new double[picks];
      timeRows = new double[picks][];
    }

    Point3 position() {
      return new Point3(unknowns[0], unknowns[1], unknowns[2]);
    }

    /** A direction that nothing constrains comes out at a thousand kilometres, not infinite. */
    RealMatrix covariance() {
      RealMatrix matrix = new Array2DRowRealMatrix(curvature);
      IntStream.range(0, UNKNOWNS).forEach(k -> matrix.addToEntry(k, k, 1e-12));
      return new LUDecomposition(matrix, 0).getSolver().getInverse();
    }

    private void add(double residual, double[] row, boolean robust) {
      double weight = robust ? 1 / (1 + residual * residual / CAUCHY) : 1;
      cost += robust ? -CAUCHY * Math.log(weight) : residual * residual;
      for (int i = 0; i < UNKNOWNS; i++) {
        gradient[i] += weight * residual * row[i];
        for (int j = 0; j < UNKNOWNS; j++) {
          curvature[i][j] += weight * row[i] * row[j];
        }
      }
    }
  }

  PickMisfit withPicks(List<EventPick> changed) {
    return new PickMisfit(changed, speeds, solveVelocity, sigma, robust);
  }

  Fit at(double[] unknowns) {
    Fit fit = new Fit(unknowns, picks.size());
    Point3 point = fit.position();
    WaveSpeeds.Stratum local = speeds.at(point.z());
    double[] factor = {Math.exp(unknowns[3]), Math.exp(unknowns[4])};
    for (int k = 0; k < picks.size(); k++) {
      EventPick pick = picks.get(k);
      double[] row = new double[UNKNOWNS];
      double time = 0;
      for (int end = 0; end < 2; end++) {
        boolean shear = end == 0 ? pick.mode().shearIn() : pick.mode().shearOut();
        Leg leg = Leg.between(speeds, shear, end == 0 ? pick.source() : pick.receiver(), point);
        double scale = factor[shear ? 1 : 0];
        double slowness = scale / local.velocity(shear) / sigma;
        time += scale * leg.time();
        row[0] += slowness * leg.arriving().getX();
        row[1] += slowness * leg.arriving().getY();
        row[2] += slowness * leg.arriving().getZ();
        row[shear ? 4 : 3] += solveVelocity ? scale * leg.time() / sigma : 0;
        if (end == 1 && pick.motion() != null) {
          addMotion(fit, pick.motion(), shear, leg.leaving(), pick.receiver().distanceTo(point));
        }
      }
      fit.residuals[k] = pick.time() - time;
      fit.timeRows[k] = row;
      fit.add(fit.residuals[k] / sigma, row, robust);
    }
    for (int k = 3; k < UNKNOWNS; k++) {
      double[] row = new double[UNKNOWNS];
      row[k] = 1 / VELOCITY_DOUBT;
      fit.add(-unknowns[k] / VELOCITY_DOUBT, row, false);
    }
    return fit;
  }

  /** Levenberg-Marquardt, damped alike in every direction so that it stays put along a ring. */
  Fit descend(double[] start) {
    Fit fit = at(start);
    double damping = 1e-2;
    for (int round = 0; round < ROUNDS && damping < 1e6; round++) {
      RealMatrix matrix = new Array2DRowRealMatrix(fit.curvature);
      double spatial = (fit.curvature[0][0] + fit.curvature[1][1] + fit.curvature[2][2]) / 3;
      for (int k = 0; k < UNKNOWNS; k++) {
        matrix.addToEntry(k, k, damping * (k < 3 ? spatial : fit.curvature[k][k]) + 1e-12);
      }
      Fit tried =
          at(
              new LUDecomposition(matrix, 0)
                  .getSolver()
                  .solve(new ArrayRealVector(fit.gradient))
                  .add(new ArrayRealVector(fit.unknowns))
                  .toArray());
      if (tried.cost <= fit.cost) {
        boolean settled = fit.cost - tried.cost < 1e-5 && damping < 1e-5;
        fit = tried;
        damping = Math.max(1e-10, damping / 8);
        if (settled) {
          break;
        }
      } else {
        damping *= 5;
      }
    }
    return fit;
  }

  /** P moves the ground along the ray and S across it. Another event may have turned the motion. */
  private static void addMotion(
      Fit fit, EventPick.Motion motion, boolean shear, Vector3D ray, double distance) {
    Vector3D axis = motion.axis().vector();
    double error = Math.toRadians(motion.error());
    for (Vector3D across :
        shear ? List.of(axis) : List.of(axis.orthogonal(), axis.crossProduct(axis.orthogonal()))) {
      double part = across.dotProduct(ray);
      Vector3D slope =
          across.subtract(part, ray).scalarMultiply(1 / (error * Math.max(1, distance)));
      fit.add(-part / error, new double[] {slope.getX(), slope.getY(), slope.getZ(), 0, 0}, true);
    }
  }
}
