package org.talik.processing.filter;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.talik.model.space.Point2;
import org.talik.processing.signal.ZeroPhaseFilter;

/** A closed outline whose two axes may have different units. It may cross itself. */
final class Polygon {
  private final List<Point2> corners;
  private final DoubleSummaryStatistics across;
  private final DoubleSummaryStatistics up;

  Polygon(List<Point2> corners) {
    this.corners = corners;
    across = corners.stream().mapToDouble(Point2::x).summaryStatistics();
    up = corners.stream().mapToDouble(Point2::y).summaryStatistics();
  }

  /** The values of y at which a line of constant x goes in and out, in rising order. */
  double[] crossings(double x) {
    // A trace that stands on the right edge is as much inside as one on the left.
    double at = x == across.getMax() ? Math.nextDown(x) : x;
    DoubleStream.Builder found = DoubleStream.builder();
    Point2 last = corners.get(corners.size() - 1);
    for (Point2 next : corners) {
      if ((last.x() <= at) != (next.x() <= at)) {
        found.add(last.y() + (next.y() - last.y()) * (at - last.x()) / (next.x() - last.x()));
      }
      last = next;
    }
    return found.build().sorted().toArray();
  }

  /** One inside, falling to zero outside over a fraction of the outline's width and height. */
  double cover(double x, double y, double taper) {
    double width = across.getMax() - across.getMin();
    double height = up.getMax() - up.getMin();
    if (width * height == 0
        || Math.abs(2 * x - across.getMin() - across.getMax()) > width * (1 + 2 * taper)
        || Math.abs(2 * y - up.getMin() - up.getMax()) > height * (1 + 2 * taper)) {
      return 0;
    }
    boolean inside = false;
    double nearest = Double.POSITIVE_INFINITY;
    Point2 last = corners.get(corners.size() - 1);
    for (Point2 next : corners) {
      double dx = (next.x() - last.x()) / width;
      double dy = (next.y() - last.y()) / height;
      double px = (x - last.x()) / width;
      double py = (y - last.y()) / height;
      inside ^= (last.x() <= x) != (next.x() <= x) && py < dy * px / dx;
      double along =
          Math.max(0, Math.min(1, (px * dx + py * dy) / Math.max(1e-30, dx * dx + dy * dy)));
      nearest =
          Math.min(
              nearest,
              (px - along * dx) * (px - along * dx) + (py - along * dy) * (py - along * dy));
      last = next;
    }
    return inside ? 1 : 1 - ZeroPhaseFilter.ramp(Math.sqrt(nearest), 0, taper);
  }
}
