package org.talik.model.annotation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.horizon.Carrier;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/**
 * A mark at a place in the project, with words.
 *
 * @param points in project coordinates: a label's one, an arrow's tail and head, a dimension's
 *     ends, an outline's corners. An elevation is NaN if the mark lies on the map alone.
 * @param colour 0xRRGGBB
 * @param places the views that draw it; a section does so only if it passes by
 * @param offset pixels right and down from the mark to the middle of its words; null to find room
 * @param carrier the time data that it was drawn on, as that hung then; null for none
 */
public record Annotation(
    String id,
    Kind kind,
    List<Point3> points,
    String text,
    int colour,
    boolean shown,
    List<Place> places,
    @Nullable Point2 offset,
    @Nullable Carrier carrier) {
  public static final int YELLOW = 0xFFD23F;

  /** Its shape. */
  public enum Kind {
    LABEL(1),
    ARROW(2),
    OUTLINE(3),
    DIMENSION(2);

    private final int fewestPoints;

    Kind(int fewestPoints) {
      this.fewestPoints = fewestPoints;
    }

    public int fewestPoints() {
      return fewestPoints;
    }

    public String title() {
      return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }
  }

  /** A kind of view. */
  public enum Place {
    SCENE,
    SECTION,
    MAP
  }

  public Annotation {
    points = List.copyOf(points);
    places = places.stream().distinct().sorted().toList();
    if (points.size() < kind.fewestPoints()
        || (kind != Kind.OUTLINE && points.size() > kind.fewestPoints())
        || !points.stream().allMatch(point -> Double.isFinite(point.x() + point.y()))) {
      throw new IllegalArgumentException(
          "An annotation of the kind '" + kind.title() + "' cannot lie at " + points + ".");
    }
  }

  /** A new yellow mark that every view draws. */
  public static Annotation of(Kind kind, String text, List<Point3> points) {
    return new Annotation(
        UUID.randomUUID().toString(),
        kind,
        points,
        text,
        YELLOW,
        true,
        List.of(Place.values()),
        null,
        null);
  }

  public boolean hasElevation() {
    return points.stream().allMatch(point -> Double.isFinite(point.z()));
  }

  /**
   * What is written by it. A dimension adds its true length, whatever the exaggeration: on the map
   * the distance in plan.
   */
  public String words(Place place) {
    if (kind != Kind.DIMENSION) {
      return text;
    }
    Point3 from = points.get(0);
    Point3 to = points.get(1);
    double across = from.onMap().distanceTo(to.onMap());
    double down = place == Place.MAP || !hasElevation() ? 0 : Math.abs(from.z() - to.z());
    String length = metres(Math.hypot(across, down));
    if (Math.min(across, down) > 0.1 * Math.max(across, down)) {
      length += " (" + metres(across) + " across, " + metres(down) + " in height)";
    }
    if (carrier != null && down > 0.1 * across) {
      length += ", converted from time";
    }
    return text.isBlank() ? length : text + ": " + length;
  }

  /** To three figures. */
  private static String metres(double length) {
    BigDecimal rounded =
        BigDecimal.valueOf(Math.rint(length * 1000) / 1000).round(new MathContext(3));
    boolean far = rounded.doubleValue() >= 1000;
    return rounded.movePointLeft(far ? 3 : 0).stripTrailingZeros().toPlainString()
        + (far ? " km" : " m");
  }

  public Annotation withPoints(List<Point3> changed, @Nullable Carrier on) {
    return new Annotation(id, kind, changed, text, colour, shown, places, offset, on);
  }

  public Annotation withText(String changed) {
    return new Annotation(id, kind, points, changed, colour, shown, places, offset, carrier);
  }

  public Annotation withColour(int changed) {
    return new Annotation(id, kind, points, text, changed, shown, places, offset, carrier);
  }

  public Annotation withShown(boolean changed) {
    return new Annotation(id, kind, points, text, colour, changed, places, offset, carrier);
  }

  public Annotation withPlaces(List<Place> changed) {
    return new Annotation(id, kind, points, text, colour, shown, changed, offset, carrier);
  }

  public Annotation withOffset(@Nullable Point2 changed) {
    return new Annotation(id, kind, points, text, colour, shown, places, changed, carrier);
  }

  /** Its points as one line, which for an outline ends where it began. */
  public List<Point3> path() {
    return Stream.concat(points.stream(), points.stream().limit(kind == Kind.OUTLINE ? 1 : 0))
        .toList();
  }
}
