package org.talik.model.survey;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.Omissible;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/**
 * A value over the map, such as an elevation or a thickness: a level, less a tilt, plus a grid.
 *
 * @param frame where the tilt and the grid start and which way they run; due east from 0, 0 if null
 * @param dip degrees down along the frame's azimuth
 * @param step metres between the values of a row
 * @param rowStep metres between rows, which follow each other to the left
 * @param rows interpolated linearly and held beyond their edges, so that one row is a profile
 */
public record Relief(
    @Omissible double level,
    @Omissible @Nullable Baseline frame,
    @Omissible double dip,
    @Omissible double step,
    @Omissible double rowStep,
    @Omissible List<List<Double>> rows) {
  public Relief {
    rows = rows.stream().map(List::copyOf).toList();
    Require.finite("the level", level);
    Require.within("the dip", dip, -60, 60);
    for (List<Double> row : rows) {
      Require.that(
          !row.isEmpty() && row.size() == rows.get(0).size(),
          "all rows must have the same number of values");
      Require.finite("every value of a row", row.stream().mapToDouble(value -> value).toArray());
      Require.positive("the step", step);
    }
    if (rows.size() > 1) {
      Require.positive("the row step", rowStep);
    }
  }

  public static Relief flat(double level) {
    return new Relief(level, null, 0, 0, 0, List.of());
  }

  /** Samples a function of x and y, such as a terrain, to the nearest millimetre. */
  public static Relief sampled(
      Baseline frame, double step, int columns, int rows, DoubleBinaryOperator value) {
    return new Relief(
        0,
        frame,
        0,
        step,
        rows > 1 ? step : 0,
        IntStream.range(0, rows)
            .mapToObj(
                row ->
                    IntStream.range(0, columns)
                        .mapToObj(column -> frame.at(column * step, row * step))
                        .map(at -> Math.rint(1000 * value.applyAsDouble(at.x(), at.y())) / 1000)
                        .toList())
            .toList());
  }

  /** Whether it is the same everywhere. */
  public boolean uniform() {
    return dip == 0 && rows.isEmpty();
  }

  /** The place at this elevation. For many places, {@link #function} is faster. */
  public Point3 on(Point2 place) {
    return place.at(function().applyAsDouble(place.x(), place.y()));
  }

  /** The value at x and y. */
  public DoubleBinaryOperator function() {
    if (uniform()) {
      return (x, y) -> level;
    }
    Baseline axes = frame == null ? Baseline.EASTWARD : frame;
    double east = Math.sin(Math.toRadians(axes.azimuth()));
    double north = Math.cos(Math.toRadians(axes.azimuth()));
    double slope = Math.tan(Math.toRadians(dip));
    return (x, y) -> {
      double along = (x - axes.x()) * east + (y - axes.y()) * north;
      double left = (y - axes.y()) * east - (x - axes.x()) * north;
      return level - slope * along + (rows.isEmpty() ? 0 : gridded(along, left));
    };
  }

  private double gridded(double along, double left) {
    if (rows.size() == 1) {
      return inRow(rows.get(0), along);
    }
    double place = Math.max(0, Math.min(rows.size() - 1, left / rowStep));
    int row = Math.min(rows.size() - 2, (int) place);
    return inRow(rows.get(row), along) * (row + 1 - place)
        + inRow(rows.get(row + 1), along) * (place - row);
  }

  private double inRow(List<Double> row, double along) {
    double place = Math.max(0, Math.min(row.size() - 1, along / step));
    int column = (int) place;
    return row.get(column)
        + (place - column) * (row.get(Math.min(row.size() - 1, column + 1)) - row.get(column));
  }
}
