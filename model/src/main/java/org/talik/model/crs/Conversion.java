package org.talik.model.crs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Extent;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point2;

/**
 * The settled way from a file's coordinates to the project's. It is saved with linked layers, so a
 * file lands in the same place each time the project opens.
 *
 * @param from the file's system once {@code horizontalUnit} has been applied, so nearly always in
 *     metres or degrees; null if it is taken to be the project's
 * @param to the project's system; null for a local grid
 */
public record Conversion(
    @Nullable Crs from, @Nullable Crs to, LengthUnit horizontalUnit, LengthUnit verticalUnit) {
  public static final Conversion NONE =
      new Conversion(null, null, LengthUnit.METRE, LengthUnit.METRE);

  /** The conversion of coordinates in a given unit, which overrides that of {@code source}. */
  public static Conversion between(
      @Nullable Crs source, @Nullable Crs target, LengthUnit horizontal, LengthUnit vertical) {
    // Chains, links and the feet of old surveys stay with the system itself.
    boolean ownUnit =
        source == null || (source.unit() == LengthUnit.METRE && horizontal == LengthUnit.METRE);
    Crs from = source == null || ownUnit ? source : source.inMetres();
    return new Conversion(from, target, horizontal, vertical);
  }

  /** Whether more than a change of unit is needed. Two spellings of one system need none. */
  public boolean reprojects() {
    if (from == null || to == null) {
      return false;
    }
    Definition source = from.terms();
    Definition target = to.terms();
    return !source.sameProjectionAs(target)
        || !source.sameUnitAs(target)
        || Datum.of(source).shiftsTo(Datum.of(target));
  }

  /**
   * Converts map positions; one out of either system's range becomes NaN. Make one per thread, and
   * keep it for many points.
   */
  public UnaryOperator<Point2> mapper() {
    double scale = scale();
    UnaryOperator<Point2> transform = transform(from, to);
    return point -> transform.apply(new Point2(point.x() * scale, point.y() * scale));
  }

  /** The way back, from the project's coordinates to the file's. */
  public UnaryOperator<Point2> inverseMapper() {
    double scale = scale();
    UnaryOperator<Point2> transform = transform(to, from);
    return point -> {
      Point2 back = transform.apply(point);
      return new Point2(back.x() / scale, back.y() / scale);
    };
  }

  /** The box, in the project, around a box in the file's coordinates. */
  public Extent convert(Extent box) {
    UnaryOperator<Point2> mapper = mapper();
    Extent converted = Extent.EMPTY;
    for (Point2 point : outline(box)) {
      Point2 mapped = mapper.apply(point);
      converted =
          converted
              .including(mapped.at(box.minZ() * verticalUnit.metres()))
              .including(mapped.at(box.maxZ() * verticalUnit.metres()));
    }
    return converted;
  }

  /**
   * Checks a box in the file's coordinates against the range of both systems.
   *
   * @throws IllegalArgumentException naming a position that is out of range
   */
  public void requireInRange(Extent box) {
    if (from == null) {
      return;
    }
    Projector source = new Projector(from.terms());
    Projector target = to == null ? null : new Projector(to.terms());
    UnaryOperator<Point2> mapper = mapper();
    double scale = scale();
    for (Point2 point : outline(box)) {
      String where = String.format(Locale.ROOT, "the position (%.2f, %.2f)", point.x(), point.y());
      if (!source.reaches(new Point2(point.x() * scale, point.y() * scale))) {
        throw new IllegalArgumentException(
            where
                + " is out of range for "
                + from.label()
                + (from.isGeographic() ? ", which is in degrees" : "")
                + "; check the coordinate system, the unit and the order of x and y");
      }
      if (to != null && target != null && !target.reaches(mapper.apply(point))) {
        throw new IllegalArgumentException(
            where
                + " in "
                + from.label()
                + " is too far away to show in "
                + to.label()
                + "; check the coordinate system, or import a part that covers the site");
      }
    }
  }

  /** What was done about a change of datum, with the likely error; empty if there is none. */
  public Optional<String> datumNote() {
    if (from == null || to == null || sharesDatum(from, to)) {
      return Optional.empty();
    }
    Datum source = Datum.of(from.terms());
    Datum target = Datum.of(to.terms());
    String pair = from.datumName() + " and " + to.datumName();
    if (lacksDatumShift()) {
      return Optional.of(
          "Talik knows no datum shift between "
              + pair
              + " and applied none: positions may be out by several hundred metres.");
    }
    if (source.isEarthCentred() && target.isEarthCentred()) {
      return Optional.of("The datums of " + pair + " are taken as one; they may differ by 2 m.");
    }
    if (!source.shiftsTo(target)) {
      return Optional.empty();
    }
    return Optional.of(
        "The datum shift between "
            + pair
            + " uses regional mean parameters, not a correction grid: positions may be out by about "
            + Math.max(source.likelyError(), target.likelyError())
            + " m.");
  }

  /** Whether the datums differ, or may, by a shift that is not known. */
  public boolean lacksDatumShift() {
    return from != null
        && to != null
        && !sharesDatum(from, to)
        && !(Datum.of(from.terms()).hasShift() && Datum.of(to.terms()).hasShift());
  }

  /** Systems without a code may share a name, such as "Custom system", and nothing else. */
  private static boolean sharesDatum(Crs one, Crs other) {
    return one.datumName()
            .replace(Crs.IN_METRES, "")
            .equals(other.datumName().replace(Crs.IN_METRES, ""))
        && Datum.of(one.terms()).spheroid().sameAs(Datum.of(other.terms()).spheroid());
  }

  private double scale() {
    return from != null && from.isGeographic() ? 1 : horizontalUnit.metres();
  }

  private UnaryOperator<Point2> transform(@Nullable Crs start, @Nullable Crs end) {
    if (start == null || end == null || !reprojects()) {
      return UnaryOperator.identity();
    }
    Projector source = new Projector(start.terms());
    Projector target = new Projector(end.terms());
    Datum sourceDatum = Datum.of(start.terms());
    Datum targetDatum = Datum.of(end.terms());
    return sourceDatum.shiftsTo(targetDatum)
        ? point -> target.fromAngles(sourceDatum.shifted(source.toAngles(point), targetDatum))
        : point -> target.fromAngles(source.toAngles(point));
  }

  /** The corners, the middles of the sides and the centre. */
  private static List<Point2> outline(Extent box) {
    return IntStream.range(0, box.isEmpty() ? 0 : 9)
        .mapToObj(
            i ->
                new Point2(
                    box.minX() + (box.maxX() - box.minX()) * (i % 3) / 2,
                    box.minY() + (box.maxY() - box.minY()) * Math.floorDiv(i, 3) / 2))
        .toList();
  }
}
