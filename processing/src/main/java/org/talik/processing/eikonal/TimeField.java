package org.talik.processing.eikonal;

import java.util.Arrays;

/**
 * First-arrival times from one source: the eikonal equation, solved by marching a front through
 * cells of constant slowness. A node takes the least time by way of any point on the far sides of
 * its cells, which holds for slanted cells, head waves and diffractions alike. Times along a side
 * are interpolated with the curvature of a circle about the source taken out.
 *
 * <p>One thread at a time may use it.
 */
public final class TimeField {
  /** A node goes back on the front only if its time falls below this much of what it was. */
  private static final double GAIN = 1 - 1e-5;

  /** Within this many lengths of a side from the source, the front is far from plane. */
  private static final double NEAR = 8;

  final Mesh mesh;
  final double[] slowness;
  final Mesh.Place source;
  private final double sourceSlowness;
  final double[] times;
  private final double[] radii;
  private final Front front;

  /** Where on its side the last {@link #via} crossed, from 0 to 1. */
  double crossing;

  /**
   * Solves for a source at a distance and an elevation.
   *
   * @param slowness of each cell in s/m, finite and above zero
   */
  public TimeField(Mesh mesh, double[] slowness, double distance, double elevation) {
    this.mesh = mesh;
    this.slowness = slowness;
    source = mesh.place(distance, elevation);
    sourceSlowness = slowness[source.firstColumn() * mesh.rows + source.firstRow()];
    times = new double[mesh.x.length];
    radii = new double[times.length];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    for (int node = 0; node < radii.length; node++) {
      radii[node] = radius(mesh.x[node], mesh.z[node]);
    }
    front = new Front(times);
    for (int column = source.firstColumn(); column <= source.lastColumn(); column++) {
      for (int row = source.firstRow(); row <= source.lastRow(); row++) {
        for (int corner = 0; corner < 4; corner++) {
          int node = mesh.node(column + corner / 2, row + corner % 2);
          lower(node, radii[node] * slowness[column * mesh.rows + row]);
        }
      }
    }
    while (!front.isEmpty()) {
      spreadFrom(front.take());
    }
  }

  /** The time at a point in s. */
  public double timeAt(double distance, double elevation) {
    return new RayTracer(this).timeAt(mesh.place(distance, elevation));
  }

  /** The ray from a point back to the source. */
  public Ray rayFrom(double distance, double elevation) {
    return new RayTracer(this).trace(mesh.place(distance, elevation));
  }

  /** The quickest ray from this source to another's by way of the bottom of their mesh. */
  public Ray reflectedTo(TimeField other) {
    int steps = 8;
    double least = Double.POSITIVE_INFINITY;
    int best = 0;
    for (int step = 0; step < steps * mesh.columns; step++) {
      double share = (step % steps + 0.5) / steps;
      double time = onBottom(step / steps, share) + other.onBottom(step / steps, share);
      if (time < least) {
        least = time;
        best = step;
      }
    }
    Mesh.Place bounce = mesh.place(best / steps, mesh.rows - 1, (best % steps + 0.5) / steps, 1);
    return new RayTracer(this).trace(bounce).reversedThen(new RayTracer(other).trace(bounce));
  }

  private double onBottom(int column, double share) {
    return along(
        mesh.node(column, mesh.rows),
        mesh.node(column + 1, mesh.rows),
        share,
        slowness[(column + 1) * mesh.rows - 1]);
  }

  private void spreadFrom(int node) {
    int levels = mesh.rows + 1;
    int edge = node / levels;
    int level = node - edge * levels;
    for (int column = Math.max(0, edge - 1); column <= Math.min(edge, mesh.columns - 1); column++) {
      int beside = column < edge ? node - levels : node + levels;
      for (int row = Math.max(0, level - 1); row <= Math.min(level, mesh.rows - 1); row++) {
        int down = row < level ? -1 : 1;
        double cell = slowness[column * mesh.rows + row];
        reach(node + down, node, beside, cell);
        reach(beside + down, node, beside, cell);
        reach(beside, node, node + down, cell);
        reach(beside + down, node, node + down, cell);
      }
    }
  }

  private void reach(int target, int from, int other, double cell) {
    if (times[other] <= times[from]) {
      if (times[target] > times[other]) {
        // Every node keeps an earlier neighbour, so that a ray can always find the source.
        double time = via(from, other, mesh.x[target], mesh.z[target], cell);
        lower(target, Math.max(time, (1 + 1e-9) * times[other]));
      }
    } else if (times[target] > times[from]) {
      double length = Mesh.length(mesh.x[target] - mesh.x[from], mesh.z[target] - mesh.z[from]);
      lower(target, times[from] + cell * length);
    }
  }

  private void lower(int node, double time) {
    if (time < GAIN * times[node]) {
      times[node] = time;
      front.offer(node);
    }
  }

  /** The least time at a point by way of the side between two nodes; infinite if it is on it. */
  double via(int a, int b, double x, double z, double cell) {
    double sideX = mesh.x[b] - mesh.x[a];
    double sideZ = mesh.z[b] - mesh.z[a];
    double toX = x - mesh.x[a];
    double toZ = z - mesh.z[a];
    double square = sideX * sideX + sideZ * sideZ;
    double off = Math.abs(toX * sideZ - toZ * sideX);
    if (off < 1e-8 * square) {
      return Double.POSITIVE_INFINITY;
    }
    double rise = times[b] - times[a];
    double room = cell * cell * square - rise * rise;
    double share =
        room <= 0
            ? (rise > 0 ? 0 : 1)
            : (toX * sideX + toZ * sideZ - off * rise / Math.sqrt(room)) / square;
    crossing = Mesh.snapped(share, 1e-3);
    double least = through(a, b, crossing, x, z, cell);
    if (radii[a] * radii[a] < NEAR * NEAR * square) {
      double rayX = source.x() - x;
      double rayZ = source.z() - z;
      double straight =
          Mesh.snapped((toX * rayZ - toZ * rayX) / (sideX * rayZ - sideZ * rayX), 1e-3);
      double time = through(a, b, straight, x, z, cell);
      if (time < least) {
        crossing = straight;
        return time;
      }
    }
    return least;
  }

  private double through(int a, int b, double share, double x, double z, double cell) {
    return along(a, b, share, cell)
        + cell * Mesh.length(x - between(mesh.x, a, b, share), z - between(mesh.z, a, b, share));
  }

  /** The time at a share of the way along a side. */
  double along(int a, int b, double share, double cell) {
    if (share == 0 || share == 1) {
      return times[share == 0 ? a : b];
    }
    double bulge =
        between(radii, a, b, share)
            - radius(between(mesh.x, a, b, share), between(mesh.z, a, b, share));
    // The mean slowness from the source bounds the correction, which keeps times above zero.
    double time = between(times, a, b, share);
    double mean = time / between(radii, a, b, share);
    double least = cell < sourceSlowness ? cell : sourceSlowness;
    return time - bulge * (mean < least ? mean : least);
  }

  double radius(double x, double z) {
    return Mesh.length(x - source.x(), z - source.z());
  }

  private static double between(double[] values, int a, int b, double share) {
    return values[a] + share * (values[b] - values[a]);
  }
}
