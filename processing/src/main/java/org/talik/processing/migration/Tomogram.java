package org.talik.processing.migration;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.section.CellLookup;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;

/** A section's velocities, at any distance along it and any elevation. */
final class Tomogram {
  private final CellSection section;
  private final CellLookup cells;
  private final double[] velocity;
  private final DoubleSummaryStatistics span;

  /**
   * @throws IllegalArgumentException if the section holds no velocities
   */
  Tomogram(CellSection section) {
    this.section = section;
    CellProperty property =
        section.properties().stream()
            .filter(
                found ->
                    found.quantity().name().toLowerCase(Locale.ROOT).matches(".*velocity.*|v[ps]?"))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "it needs a section of velocities, and this one has none"));
    double unit = property.quantity().unit().equalsIgnoreCase("km/s") ? 1000 : 1;
    velocity = Arrays.stream(property.values()).map(value -> value * unit).toArray();
    if (Arrays.stream(velocity).noneMatch(value -> value >= 20 && Double.isFinite(value))) {
      throw new IllegalArgumentException(
          "it needs velocities in m/s, and none in this section is over 20");
    }
    cells = new CellLookup(section);
    span = Arrays.stream(section.distance()).filter(Double::isFinite).summaryStatistics();
  }

  MapPath path() {
    return section.path();
  }

  boolean covers(double distance) {
    return distance >= span.getMin() && distance <= span.getMax();
  }

  double bottom() {
    return Arrays.stream(section.elevation()).filter(Double::isFinite).min().orElseThrow();
  }

  /** A percentile of the cells' velocities. */
  double velocity(double percent) {
    return StatUtils.percentile(
        Arrays.stream(velocity).filter(value -> value > 0 && Double.isFinite(value)).toArray(),
        percent);
  }

  /**
   * The distance along the section of the point nearest to a place. The path runs straight on at
   * its ends.
   */
  double distanceOf(Point2 place) {
    MapPath path = path();
    double best = Double.NaN;
    double least = Double.POSITIVE_INFINITY;
    int last = path.x().length - 2;
    for (int i = 0; i <= last; i++) {
      double east = path.x()[i + 1] - path.x()[i];
      double north = path.y()[i + 1] - path.y()[i];
      double part =
          ((place.x() - path.x()[i]) * east + (place.y() - path.y()[i]) * north)
              / (east * east + north * north);
      part = i > 0 && part < 0 ? 0 : i < last && part > 1 ? 1 : part;
      double away =
          place.distanceTo(new Point2(path.x()[i] + part * east, path.y()[i] + part * north));
      if (away < least) {
        least = away;
        best = path.distance()[i] + part * (path.distance()[i + 1] - path.distance()[i]);
      }
    }
    return best;
  }

  /** The cells with a velocity on the plumb line nearest to a distance that has any. */
  List<CellLookup.Span> column(double distance) {
    double width = span.getMax() - span.getMin();
    double inside =
        Math.max(span.getMin() + 1e-6 * width, Math.min(span.getMax() - 1e-6 * width, distance));
    for (int n = 0; n <= 2000; n++) {
      List<CellLookup.Span> found =
          cells.spansAt(inside + (n % 2 == 0 ? n : -n) * width / 2000).stream()
              .filter(cell -> velocity[cell.cell()] > 0 && Double.isFinite(velocity[cell.cell()]))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    throw new IllegalArgumentException("it needs a section whose cells have some width");
  }

  /**
   * The slowness of the nearest cell in a column, which so carries on above the ground and below
   * the section.
   */
  double slowness(List<CellLookup.Span> column, double elevation) {
    return 1
        / velocity[
            Collections.min(
                    column,
                    Comparator.comparingDouble(
                        cell -> Math.max(cell.bottom() - elevation, elevation - cell.top())))
                .cell()];
  }
}
