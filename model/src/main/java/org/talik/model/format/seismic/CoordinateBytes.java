package org.talik.model.format.seismic;

import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point2;

/**
 * Where a trace header keeps the trace's position.
 *
 * @param x the first of four bytes
 * @param midpoint whether to take the point half-way between x, y and the receiver
 * @param scalar used in place of the one at byte 71: negative divides
 */
public record CoordinateBytes(
    int x, int y, boolean midpoint, @Nullable Integer scalar, CoordinateUnit unit) {
  static final CoordinateBytes SOURCE = at(73, 77);
  static final CoordinateBytes RECEIVER = at(81, 85);
  static final CoordinateBytes CDP = at(181, 185);
  static final CoordinateBytes MIDPOINT =
      new CoordinateBytes(73, 77, true, null, CoordinateUnit.LENGTH);

  public CoordinateBytes {
    if (Math.min(x, y) < 1 || Math.max(x, y) > TraceHeader.SIZE - 3) {
      throw new IllegalArgumentException(
          "Coordinates start at bytes 1 to 237 of a trace header, not at " + x + " and " + y);
    }
  }

  static CoordinateBytes at(int x, int y) {
    return new CoordinateBytes(x, y, false, null, CoordinateUnit.LENGTH);
  }

  CoordinateBytes reading(@Nullable Integer changedScalar, CoordinateUnit changedUnit) {
    return new CoordinateBytes(x, y, midpoint, changedScalar, changedUnit);
  }

  /** In the file's unit of length, or in degrees. */
  Point2 positionOf(TraceHeader header) {
    int used = scalar == null ? header.coordinateScalar() : scalar;
    return new Point2(along(header, x, RECEIVER.x, used), along(header, y, RECEIVER.y, used));
  }

  private double along(TraceHeader header, int firstByte, int receiverByte, int used) {
    double own = unit.plain(header.coordinate(firstByte, used));
    return midpoint ? (own + unit.plain(header.coordinate(receiverByte, used))) / 2 : own;
  }

  /** Zeros are what a header holds when nobody filled it in. */
  static boolean blank(Point2 position) {
    return position.x() == 0 && position.y() == 0;
  }

  String label() {
    return midpoint ? "midpoints of source and receiver" : "bytes " + x + " and " + y;
  }
}
