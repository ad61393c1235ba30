package org.talik.devices.earth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Slides a ray's corners along their walls until its time is least (Fermat's principle), by Newton
 * steps that take each wall as locally flat. On planes the time is convex, so the result is exact.
 */
final class Bending {
  private static final int MOST_STEPS = 40;
  private static final double TOLERANCE = 1e-9;

  /** On a gridded wall the steps zigzag across its creases, for gains that no sample could show. */
  private static final double STALLED = 2e-6;

  /** Each corner couples only to its neighbours, so the Hessian has this many bands a side. */
  private static final int BANDS = 3;

  private Bending() {}

  static Ray quickest(Earth earth, Ray guess) {
    Ray ray = guess;
    for (int step = 0; step < MOST_STEPS && ray.legs().size() > 1; step++) {
      Vector3D[] move = newtonStep(ray);
      double before = ray.time();
      if (move.length == 0) {
        break;
      }
      double share = 1;
      Ray moved = moved(ray, move, share);
      while (!(moved.time() < before) && share > 1e-4) {
        share /= 3;
        moved = moved(ray, move, share);
      }
      if (!(moved.time() < before)) {
        break;
      }
      ray = moved;
      if (share < 1 && before - ray.time() < STALLED * before) {
        break;
      }
    }
    return Ray.through(earth, ray.corners(), ray.legs());
  }

  private static Ray moved(Ray ray, Vector3D[] move, double share) {
    List<Vector3D> corners = new ArrayList<>(ray.corners());
    for (int i = 0; i < move.length; i++) {
      Wall wall = ray.legs().get(i).end();
      if (wall != null) {
        corners.set(i + 1, wall.onto(corners.get(i + 1).add(share, move[i])));
      }
    }
    return new Ray(corners, ray.legs(), ray.slowness());
  }

  /** How to move each inner corner; empty if that would gain nothing. */
  private static Vector3D[] newtonStep(Ray ray) {
    int size = 2 * (ray.legs().size() - 1);
    Vector3D[] axes = new Vector3D[size];
    for (int i = 0; i < size; i += 2) {
      Wall wall = ray.legs().get(i / 2).end();
      Vector3D normal = wall == null ? Vector3D.ZERO : wall.normalAt(ray.corners().get(i / 2 + 1));
      axes[i] = wall == null ? normal : normal.orthogonal();
      axes[i + 1] = normal.crossProduct(axes[i]);
    }
    double[] downhill = new double[size];
    double[][] hessian = new double[size][size];
    for (int leg = 0; leg < ray.legs().size(); leg++) {
      Vector3D way = ray.direction(leg);
      double slowness = ray.slowness()[leg];
      double stiffness = slowness / Math.max(1e-6, ray.length(leg));
      int last = Math.min(size, 2 * leg + 2);
      for (int i = Math.max(0, 2 * leg - 2); i < last; i++) {
        double sign = i < 2 * leg ? -1 : 1;
        downhill[i] -= sign * slowness * dot(way, axes[i]);
        hessian[i][i] += 1e-9 * stiffness;
        for (int j = i; j < last; j++) {
          hessian[i][j] +=
              sign
                  * (j < 2 * leg ? -1 : 1)
                  * stiffness
                  * (dot(axes[i], axes[j]) - dot(way, axes[i]) * dot(way, axes[j]));
        }
      }
    }
    double[] step = solve(hessian, downhill.clone());
    double gain = 0;
    for (int i = 0; i < size; i++) {
      gain += step[i] * downhill[i];
    }
    Vector3D[] move = new Vector3D[gain > TOLERANCE * ray.time() ? size / 2 : 0];
    Arrays.setAll(
        move, i -> new Vector3D(step[2 * i], axes[2 * i], step[2 * i + 1], axes[2 * i + 1]));
    return move;
  }

  /** Vector3D's own is compensated for rounding, and ten times as slow. */
  static double dot(Vector3D a, Vector3D b) {
    return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
  }

  /** Gaussian elimination in place, on the upper bands of a positive definite matrix. */
  private static double[] solve(double[][] upper, double[] values) {
    int size = values.length;
    for (int i = 0; i < size; i++) {
      int last = Math.min(size - 1, i + BANDS);
      for (int row = i + 1; row <= last; row++) {
        double factor = upper[i][row] / upper[i][i];
        values[row] -= factor * values[i];
        for (int column = row; column <= last; column++) {
          upper[row][column] -= factor * upper[i][column];
        }
      }
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int column = i + 1; column <= Math.min(size - 1, i + BANDS); column++) {
        values[i] -= upper[i][column] * values[column];
      }
      values[i] /= upper[i][i];
    }
    return values;
  }
}
