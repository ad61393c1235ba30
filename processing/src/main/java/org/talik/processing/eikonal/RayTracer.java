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
    for (int leg = 0; leg < mesh.x.length + 100; leg++) {
      choose(at, remaining);
      if (least == Double.POSITIVE_INFINITY) {
        choose(at, Double.POSITIVE_INFINITY);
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
    throw new IllegalArgumentException(
        "A ray did not find its way back to its source; check the positions, or use smaller cells.");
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
          offer((1 - 1e-9) * slowness * field.radius(at.x(), at.z()), here, -1, 0);
        }
        for (int tried = 0; tried < 4; tried++) {
          int a = mesh.node(tried == 1 ? column + 1 : column, tried == 3 ? row + 1 : row);
          int b = tried < 2 ? a + 1 : a + mesh.rows + 1;
          double time = field.via(a, b, at.x(), at.z(), slowness);
          if (time < least) {
            double there = field.along(a, b, field.crossing, slowness);
            if (there < before) {
              offer(time, here, tried, there);
            }
          }
        }
      }
    }
  }

  private void offer(double time, int through, int to, double there) {
    if (time < least) {
      least = time;
      cell = through;
      side = to;
      share = field.crossing;
      remaining = there;
    }
  }
}
