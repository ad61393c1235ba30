package org.talik.render.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import javafx.geometry.Point3D;
import org.talik.model.data.Quantity;
import org.talik.model.space.Point3;
import org.talik.model.style.WellStyle;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Well;
import org.talik.render.drawing.Piece;
import org.talik.render.text.Figures;

/** Numbers the stretches of hole that triangles stand for, and reads the logs along them. */
public final class WellStretches implements Piece.Reader {
  private record Stretch(Well well, double top, double base, String name) {}

  private final WellStyle style;
  private final double exaggeration;
  private final List<Stretch> stretches = new ArrayList<>();

  WellStretches(WellStyle style, double exaggeration) {
    this.style = style;
    this.exaggeration = exaggeration;
  }

  public static Optional<IntervalLog> log(Well well, WellStyle style) {
    return well.intervalLogs().stream()
        .filter(log -> log.name().equals(style.intervalLog()))
        .findFirst();
  }

  public static Optional<LogCurve> curve(Well well, WellStyle style) {
    return well.curves().stream()
        .filter(curve -> curve.name().equals(style.curve()) && curve.values().length > 0)
        .findFirst();
  }

  /** Two measured depths and the trajectory's own between them. */
  public static double[] depths(Well well, double top, double base) {
    double[] stations = well.trajectory().measuredDepth();
    int from = firstBeyond(stations, top);
    int to = Math.max(from, firstBeyond(stations, Math.nextDown(base)));
    double[] depths = new double[to - from + 2];
    System.arraycopy(stations, from, depths, 1, to - from);
    depths[0] = top;
    depths[depths.length - 1] = base;
    return depths;
  }

  private static int firstBeyond(double[] ascending, double value) {
    int found = Arrays.binarySearch(ascending, value);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The tag for the triangles of a stretch, which may have a name as a top has. */
  int tag(Well well, double top, double base, String name) {
    stretches.add(new Stretch(well, top, base, name));
    return stretches.size() - 1;
  }

  @Override
  public Optional<Piece.Reading> read(Point3 point, int tag) {
    Stretch stretch = stretches.get(tag);
    Well well = stretch.well();
    double depth = nearestDepth(stretch, point);
    StringJoiner text =
        new StringJoiner(" · ").add(well.name() + ", MD " + Figures.fixed(depth, 2) + " m");
    if (!stretch.name().isEmpty()) {
      text.add(stretch.name());
    }
    log(well, style)
        .ifPresent(
            log ->
                log.intervals().stream()
                    .filter(interval -> interval.top() <= depth && depth < interval.base())
                    .findFirst()
                    .ifPresent(
                        interval ->
                            text.add(
                                log.numeric()
                                    ? Figures.reading(
                                        new Quantity(log.name(), log.unit()), interval.value())
                                    : interval.label())));
    curve(well, style)
        .ifPresent(
            curve -> {
              double[] depths = curve.measuredDepth();
              if (depth >= depths[0] && depth <= depths[depths.length - 1]) {
                int below = Math.min(depths.length - 1, firstBeyond(depths, depth));
                int nearest =
                    below > 0 && depth - depths[below - 1] < depths[below] - depth
                        ? below - 1
                        : below;
                text.add(
                    Figures.reading(
                        new Quantity(curve.name(), curve.unit()), curve.values()[nearest]));
              }
            });
    return Optional.of(new Piece.Reading(well.pointAt(depth), text.toString(), well.name()));
  }

  private double nearestDepth(Stretch stretch, Point3 point) {
    double[] depths = depths(stretch.well(), stretch.top(), stretch.base());
    double nearest = stretch.top();
    double least = Double.POSITIVE_INFINITY;
    for (int k = 1; k < depths.length; k++) {
      Point3D from = offset(point, stretch.well().pointAt(depths[k - 1]));
      Point3D step = offset(point, stretch.well().pointAt(depths[k])).subtract(from);
      double share = Math.max(0, Math.min(1, -from.dotProduct(step) / step.dotProduct(step)));
      double distance = from.add(step.multiply(share)).magnitude();
      if (distance < least) {
        least = distance;
        nearest = depths[k - 1] + share * (depths[k] - depths[k - 1]);
      }
    }
    // The base itself belongs to the interval below.
    return Math.max(stretch.top(), Math.min(nearest, Math.nextDown(stretch.base())));
  }

  private Point3D offset(Point3 from, Point3 to) {
    return new Point3D(to.x() - from.x(), to.y() - from.y(), (to.z() - from.z()) * exaggeration);
  }
}
