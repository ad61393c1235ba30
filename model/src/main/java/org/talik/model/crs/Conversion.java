package org.talik.model.crs;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;

/**
 * The settled way from a file's coordinates to the project's. It is saved with linked layers, so a
 * file lands in the same place each time the project opens.
 *
 * @param from the file's system, in metres or degrees; null if it is taken to be the project's
 * @param to the project's system; null for a local grid
 */
public record Conversion(
    @Nullable Crs from, @Nullable Crs to, LengthUnit horizontalUnit, LengthUnit verticalUnit) {
  public static final Conversion NONE =
      new Conversion(null, null, LengthUnit.METRE, LengthUnit.METRE);

  /** Whether more than a change of unit is needed. */
  public boolean reprojects() {
    return from != null && to != null && !from.definition().equals(to.definition());
  }

  /** Converts map positions. Make one per thread, and keep it for many points. */
  public UnaryOperator<Point2> mapper() {
    double scale = from != null && from.isGeographic() ? 1 : horizontalUnit.metres();
    if (from == null || to == null || !reprojects()) {
      return point -> new Point2(point.x() * scale, point.y() * scale);
    }
    CoordinateTransform transform =
        new CoordinateTransformFactory().createTransform(from.system(), to.system());
    return point -> {
      ProjCoordinate result =
          transform.transform(
              new ProjCoordinate(point.x() * scale, point.y() * scale), new ProjCoordinate());
      return new Point2(result.x, result.y);
    };
  }
}
