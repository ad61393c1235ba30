package org.talik.processing.surface;

import java.util.List;
import java.util.stream.DoubleStream;
import org.talik.model.data.MapLine;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

/**
 * The volume between two boundaries inside a polygon, in cubic metres. Areas are on the map, in
 * square metres.
 *
 * @param volume where the top lies above the base
 * @param inverted where it lies below; not taken off the volume
 * @param coveredArea the part of the polygon where both have data; the rest counts for nothing
 * @param positiveArea the part where the top lies above the base
 */
public record EnclosedVolume(
    double volume,
    double inverted,
    double area,
    double coveredArea,
    double positiveArea,
    double greatestThickness) {
  private static final int STEPS_ACROSS = 700;

  /**
   * Integrates by the midpoint rule on strips that end at the polygon's edges and corners, so the
   * area is exact. On smooth surfaces that cover the polygon the volume is within 0.01 %.
   */
  public static EnclosedVolume between(
      Boundary top, Boundary base, MapLine polygon, Progress progress) {
    Extent box = polygon.extent(Hanging.DEFAULT);
    double[] corners =
        polygon.points().stream().mapToDouble(Point2::y).distinct().sorted().toArray();
    Sums sums = new Sums();
    for (int band = 1; band < corners.length; band++) {
      Sampling strips = midpoints(corners[band - 1], corners[band], box.maxY() - box.minY());
      for (int strip = 0; strip < strips.count(); strip++) {
        double y = strips.valueAt(strip);
        progress.report((y - box.minY()) / (box.maxY() - box.minY()));
        double[] edges = edgesAt(polygon, y);
        for (int edge = 1; edge < edges.length; edge += 2) {
          if (edges[edge] > edges[edge - 1]) {
            Sampling cells = midpoints(edges[edge - 1], edges[edge], box.maxX() - box.minX());
            for (int cell = 0; cell < cells.count(); cell++) {
              Point2 at = new Point2(cells.valueAt(cell), y);
              sums.add(top.elevationAt(at) - base.elevationAt(at), cells.step() * strips.step());
            }
          }
        }
      }
    }
    if (sums.covered == 0) {
      throw new IllegalArgumentException(
          "Nowhere in the polygon do both surfaces have data. Picks on lines must be gridded into a surface first.");
    }
    return new EnclosedVolume(
        sums.volume, sums.inverted, sums.area, sums.covered, sums.positive, sums.greatest);
  }

  /** The share of the polygon that has data, from 0 to 1. */
  public double coverage() {
    return coveredArea / area;
  }

  /** Over the part where the top lies above the base. */
  public double meanThickness() {
    return positiveArea == 0 ? 0 : volume / positiveArea;
  }

  private static Sampling midpoints(double from, double to, double span) {
    int count = (int) Math.ceil((to - from) / span * STEPS_ACROSS);
    return new Sampling(count, from + (to - from) / count / 2, (to - from) / count);
  }

  private static double[] edgesAt(MapLine polygon, double y) {
    DoubleStream.Builder crossings = DoubleStream.builder();
    List<Point2> points = polygon.points();
    for (int i = 0; i < points.size(); i++) {
      Point2 a = points.get(i);
      Point2 b = points.get((i + 1) % points.size());
      if ((a.y() > y) != (b.y() > y)) {
        crossings.add(a.x() + (b.x() - a.x()) * (y - a.y()) / (b.y() - a.y()));
      }
    }
    return crossings.build().sorted().toArray();
  }

  private static final class Sums {
    double volume;
    double inverted;
    double area;
    double covered;
    double positive;
    double greatest;

    void add(double thickness, double cell) {
      area += cell;
      if (!Double.isNaN(thickness)) {
        covered += cell;
        positive += thickness > 0 ? cell : 0;
        volume += cell * Math.max(0, thickness);
        inverted += cell * Math.max(0, -thickness);
        greatest = Math.max(greatest, thickness);
      }
    }
  }
}
