package org.talik.processing.eikonal;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Follows a time field back to its source, from side to side of the cells. */
final class RayTracer {
  private final TimeField field;
  private final Mesh mesh;

  private double least;
  private int cell;
  private int side;
  private double share;
  private double remaining;

  RayTracer(TimeField field) {
    this.field = field;
    mesh = field.mesh;
  }

  double timeAt(Mesh.Place place) {
    choose(place, Double.POSITIVE_INFINITY);
    return least;
  }

  Ray trace(Mesh.Place start) {
    DoubleStream.Builder x = DoubleStream.builder().add(start.x());
    DoubleStream.Builder z = DoubleStream.builder().add(start.z());
    IntStream.Builder cells = IntStream.builder();
    Mesh.Place at = start;
    remaining = Double.POSITIVE_INFINITY;
    // In very skewed cells interpolated times can hold a pit, which the ray leaves by the nodes.
    double pit = Double.NaN;
    for (int leg = 0; ; leg++) {
      boolean byNodes = remaining >= pit || leg > mesh.x.length;
      if (!byNodes) {
        choose(at, remaining);
        if (least == Double.POSITIVE_INFINITY) {
          pit = remaining;
          byNodes = true;
        }
      }
      if (byNodes) {
        chooseEarliestCorner(at);
      }
      if (leg > 2 * mesh.x.length + 2) {
        throw new IllegalArgumentException(
            "A ray is lost; each slowness must be finite and above zero.");
      }
      cells.add(cell);
      if (side < 0) {
        x.add(field.source.x());
        z.add(field.source.z());
        return new Ray(x.build().toArray(), z.build().toArray(), cells.build().toArray());
      }
      int column = cell / mesh.rows;
      int row = cell % mesh.rows;
      at =
          side < 2
              ? mesh.place(column, row, side, share)
              : mesh.place(column, row, share, side - 2);
      x.add(at.x());
      z.add(at.z());
    }
  }

  /** Finds the quickest leg to a point earlier than a time. Side -1 is the source itself. */
  private void choose(Mesh.Place at, double before) {
    least = Double.POSITIVE_INFINITY;
    for (int column = at.firstColumn(); column <= at.lastColumn(); column++) {
      for (int row = at.firstRow(); row <= at.lastRow(); row++) {
        int here = column * mesh.rows + row;
        double slowness = field.slowness[here];
        if (field.source.touches(column, row)) {
          // Rounding must not make a detour by a side look quicker.
          offer((1 - 1e-9) * slowness * field.radius(at.x(), at.z()), here, -1, 0, 0);
        }
        for (int tried = 0; tried < 4; tried++) {
          int a = mesh.node(tried == 1 ? column + 1 : column, tried == 3 ? row + 1 : row);
          int b = tried < 2 ? a + 1 : a + mesh.rows + 1;
          double time = field.via(a, b, at.x(), at.z(), slowness);
          if (time < least) {
            double there = field.along(a, b, field.crossing, slowness);
            if (there < before) {
              offer(time, here, tried, field.crossing, there);
            }
          }
        }
      }
    }
  }

  private void chooseEarliestCorner(Mesh.Place at) {
    least = Double.POSITIVE_INFINITY;
    for (int column = at.firstColumn(); column <= at.lastColumn(); column++) {
      for (int row = at.firstRow(); row <= at.lastRow(); row++) {
        int here = column * mesh.rows + row;
        if (field.source.touches(column, row)) {
          offer(-1, here, -1, 0, 0);
        }
        for (int corner = 0; corner < 4; corner++) {
          double time = field.times[mesh.node(column + corner / 2, row + corner % 2)];
          offer(time, here, corner < 2 ? 0 : 1, corner % 2, time);
        }
      }
    }
  }

  private void offer(double time, int through, int to, double where, double there) {
    if (time < least) {
      least = time;
      cell = through;
      side = to;
      share = where;
      remaining = there;
    }
  }
}
