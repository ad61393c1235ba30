package org.talik.model.format.terrain;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.Orthophoto;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Surface;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;

/**
 * Moves data from one set of coordinates to another. A raster keeps its cells where a new lattice
 * puts each within a twentieth of a cell of its place, and is otherwise resampled north up.
 */
record Warp(UnaryOperator<Point2> forward, UnaryOperator<Point2> back, double heightScale) {
  private static final double TOLERANCE_IN_CELLS = 0.05;
  private static final int SAMPLES_A_SIDE = 9;
  private static final int EXACT_EVERY = 16;
  private static final int MAX_RESAMPLED_CELLS = 25_000_000;

  @FunctionalInterface
  private interface Sampler {
    void fill(int index, double x, double y);
  }

  PointCloud apply(PointCloud cloud, Progress progress) {
    Point3 origin = forward.apply(cloud.origin().onMap()).at(cloud.origin().z() * heightScale);
    float[] east = new float[cloud.size()];
    float[] north = new float[cloud.size()];
    float[] up = new float[cloud.size()];
    for (int i = 0; i < east.length; i++) {
      if (i % 65_536 == 0) {
        progress.report((double) i / east.length);
      }
      Point2 point = forward.apply(cloud.pointAt(i).onMap());
      east[i] = (float) (point.x() - origin.x());
      north[i] = (float) (point.y() - origin.y());
      up[i] = (float) (cloud.up()[i] * heightScale);
    }
    return new PointCloud(
        origin,
        east,
        north,
        up,
        cloud.classes(),
        cloud.colours(),
        cloud.intensities(),
        cloud.pointsInFile());
  }

  Surface apply(Surface grid, Progress progress) {
    Raster source = new Raster(grid.columns(), grid.rows(), grid.lattice());
    Lattice fitted = fit(source);
    if (isExact(source, fitted)) {
      float[] heights = heightScale == 1 ? grid.elevations() : grid.elevations().clone();
      for (int i = 0; heightScale != 1 && i < heights.length; i++) {
        heights[i] = (float) (heights[i] * heightScale);
      }
      return new Surface(grid.columns(), grid.rows(), fitted, heights);
    }
    Raster target = northUp(source, fitted);
    float[] heights = new float[(int) target.cells()];
    resample(
        target,
        (index, x, y) -> heights[index] = (float) (heightAt(grid, x, y) * heightScale),
        progress);
    return new Surface(target.columns(), target.rows(), target.lattice(), heights);
  }

  Orthophoto apply(Orthophoto photo, Progress progress) {
    Raster source = new Raster(photo.columns(), photo.rows(), photo.lattice());
    Lattice fitted = fit(source);
    if (isExact(source, fitted)) {
      return new Orthophoto(
          photo.columns(), photo.rows(), fitted, photo.pixels(), photo.elevation());
    }
    Raster target = northUp(source, fitted);
    int[] pixels = new int[(int) target.cells()];
    resample(target, (index, x, y) -> pixels[index] = photo.pixelAt(x, y), progress);
    return new Orthophoto(
        target.columns(), target.rows(), target.lattice(), pixels, photo.elevation());
  }

  /** Bilinear, but the nearest cell beside a hole, so that holes do not grow. */
  private static double heightAt(Surface grid, double x, double y) {
    double height = grid.elevationAt(x, y);
    if (!Double.isNaN(height)) {
      return height;
    }
    Point2 index = grid.lattice().toIndices(x, y);
    double column = Math.rint(index.x());
    double row = Math.rint(index.y());
    return column >= 0 && column < grid.columns() && row >= 0 && row < grid.rows()
        ? grid.at((int) column, (int) row)
        : Double.NaN;
  }

  /** The lattice that agrees with the mapping at the centre and along the two middle lines. */
  private Lattice fit(Raster source) {
    Point2 left = at(source, 0, 0.5);
    Point2 right = at(source, 1, 0.5);
    Point2 first = at(source, 0.5, 0);
    Point2 last = at(source, 0.5, 1);
    Point2 centre = at(source, 0.5, 0.5);
    double xPerI = (right.x() - left.x()) / source.columns();
    double yPerI = (right.y() - left.y()) / source.columns();
    double xPerJ = (last.x() - first.x()) / source.rows();
    double yPerJ = (last.y() - first.y()) / source.rows();
    Point2 start =
        new Lattice(centre.x(), centre.y(), xPerI, yPerI, xPerJ, yPerJ)
            .toMap((1 - source.columns()) / 2.0, (1 - source.rows()) / 2.0);
    Lattice fitted = new Lattice(start.x(), start.y(), xPerI, yPerI, xPerJ, yPerJ);
    boolean unmoved =
        Stream.of(left, right, first, last).allMatch(point -> back.apply(point).equals(point));
    return unmoved ? source.lattice() : fitted;
  }

  private boolean isExact(Raster source, Lattice fitted) {
    double tolerance = TOLERANCE_IN_CELLS * Math.min(fitted.stepI(), fitted.stepJ());
    return samples()
        .allMatch(
            part ->
                fitted
                        .toMap(part.x() * source.columns() - 0.5, part.y() * source.rows() - 0.5)
                        .distanceTo(at(source, part.x(), part.y()))
                    <= tolerance);
  }

  private Raster northUp(Raster source, Lattice fitted) {
    Extent box = Extent.EMPTY;
    for (Point2 part : samples().toList()) {
      box = box.including(at(source, part.x(), part.y()).at(0));
    }
    double width = box.maxX() - box.minX();
    double height = box.maxY() - box.minY();
    double most = Math.min(MAX_RESAMPLED_CELLS, 4.0 * source.cells());
    double cell =
        Math.max(Math.min(fitted.stepI(), fitted.stepJ()), Math.sqrt(width * height / most));
    if (!(cell > 0) || box.isEmpty()) {
      throw new IllegalArgumentException("it lies outside the project's coordinate system");
    }
    return new Raster(
        (int) Math.ceil(width / cell),
        (int) Math.ceil(height / cell),
        new Lattice(box.minX() + cell / 2, box.maxY() - cell / 2, cell, 0, 0, -cell));
  }

  /** Maps every few cells of a row exactly, and those between them linearly. */
  private void resample(Raster target, Sampler sampler, Progress progress) {
    int run = target.lattice().stepI() > 500 ? 1 : EXACT_EVERY;
    for (int row = 0; row < target.rows(); row++) {
      progress.report((double) row / target.rows());
      Point2 end = back.apply(target.lattice().toMap(0, row));
      for (int column = 0; column < target.columns(); column += run) {
        Point2 start = end;
        end = back.apply(target.lattice().toMap(column + run, row));
        for (int i = 0; i < run && column + i < target.columns(); i++) {
          sampler.fill(
              row * target.columns() + column + i,
              start.x() + (end.x() - start.x()) * i / run,
              start.y() + (end.y() - start.y()) * i / run);
        }
      }
    }
  }

  /** Where a point goes that lies at these fractions of the way between the outer edges. */
  private Point2 at(Raster source, double across, double down) {
    return forward.apply(
        source.lattice().toMap(across * source.columns() - 0.5, down * source.rows() - 0.5));
  }

  private static Stream<Point2> samples() {
    double last = SAMPLES_A_SIDE - 1;
    return IntStream.range(0, SAMPLES_A_SIDE * SAMPLES_A_SIDE)
        .mapToObj(
            i -> new Point2((i % SAMPLES_A_SIDE) / last, Math.floorDiv(i, SAMPLES_A_SIDE) / last));
  }
}
