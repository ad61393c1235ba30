package org.talik.render.annotation;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/** Finds each annotation's words a place near it, clear of all other writing. */
public final class CalloutLayout {
  static final double LINE = 17;
  static final double PADDING = 7;

  private static final double WIDEST = 230;
  private static final int MOST_LINES = 8;
  private static final double[] GAPS = {16, 34, 58, 90, 130, 180, 240, 320};

  /** Degrees anticlockwise from the right, best first. */
  private static final double[] BEARINGS = {55, 125, 90, 25, 155, 305, 235, 270, 335, 205, 0, 180};

  /** How many pixels longer a leader may be made to keep it from crossing something. */
  private static final double CROSSING = 120;

  private final ToDoubleFunction<String> widths;
  private final Rectangle2D area;
  private final List<Rectangle2D> taken;
  private final List<Line2D> strokes = new ArrayList<>();

  /** Lays out within an area, clear of what is taken. It adds its own plates to that. */
  public CalloutLayout(ToDoubleFunction<String> widths, Rectangle2D area, List<Rectangle2D> taken) {
    this.widths = widths;
    this.area = area;
    this.taken = taken;
  }

  /** The function gives nothing for a point that the view does not hold. */
  public List<Callout> lay(
      List<Annotations.Shown> shown,
      Annotation.Place place,
      Function<Point3, Optional<Point2D>> toScreen) {
    List<Callout> seen =
        shown.stream()
            .flatMap(one -> project(one, place, toScreen).stream())
            .sorted(Comparator.comparing(callout -> callout.mark().offset() == null))
            .toList();
    for (Callout callout : seen) {
      List<Point2D> points = callout.points();
      for (int k = 0; k < points.size(); k++) {
        strokes.add(between(points.get(k), points.get((k + 1) % points.size())));
      }
    }
    return seen.stream().map(this::placed).toList();
  }

  /** The point of a plate's edge that a leader runs to. */
  static Point2D nearest(Rectangle2D plate, Point2D to) {
    return new Point2D(
        Math.max(plate.getMinX(), Math.min(plate.getMaxX(), to.getX())),
        Math.max(plate.getMinY(), Math.min(plate.getMaxY(), to.getY())));
  }

  private Optional<Callout> project(
      Annotations.Shown shown,
      Annotation.Place place,
      Function<Point3, Optional<Point2D>> toScreen) {
    Annotation mark = shown.mark();
    List<Point2D> points =
        mark.points().stream()
            .flatMap(point -> toScreen.apply(point).stream())
            .filter(point -> Double.isFinite(point.getX() + point.getY()))
            .toList();
    // An upright dimension or arrow says nothing when it is seen end on.
    if (points.size() < mark.points().size()
        || (points.size() == 2 && points.get(0).distance(points.get(1)) < 2)) {
      return Optional.empty();
    }
    Stream<Point2D> roots =
        switch (mark.kind()) {
          case LABEL, ARROW -> points.stream();
          case DIMENSION ->
              Stream.concat(Stream.of(points.get(0).midpoint(points.get(1))), points.stream());
          case OUTLINE -> points.stream().sorted(Comparator.comparingDouble(Point2D::getY));
        };
    Optional<Point2D> root = roots.filter(area::contains).findFirst();
    return Optional.of(
        new Callout(
            mark,
            shown.opacity(),
            points,
            root.orElse(points.get(0)),
            root.isPresent() ? wrapped(mark.words(place)) : List.of(),
            null));
  }

  private Callout placed(Callout callout) {
    if (callout.lines().isEmpty()) {
      return callout;
    }
    Point2D root = callout.root();
    Dimension2D size =
        new Dimension2D(
            Math.ceil(callout.lines().stream().mapToDouble(widths).max().orElse(0) + 2 * PADDING),
            callout.lines().size() * LINE + PADDING);
    Point2 offset = callout.mark().offset();
    Rectangle2D plate =
        Optional.ofNullable(offset)
            .map(chosen -> plateAt(root.add(chosen.x(), chosen.y()), size))
            .filter(this::isFree)
            .or(
                () ->
                    around(root, size)
                        .filter(this::isFree)
                        .min(Comparator.comparingDouble(tried -> cost(tried, callout))))
            .orElse(null);
    if (plate != null) {
      taken.add(plate);
      strokes.add(between(root, nearest(plate, root)));
    }
    return new Callout(
        callout.mark(), callout.opacity(), callout.points(), root, callout.lines(), plate);
  }

  private Stream<Rectangle2D> around(Point2D root, Dimension2D size) {
    List<Rectangle2D> plates = new ArrayList<>();
    for (double gap : GAPS) {
      for (double bearing : BEARINGS) {
        double across = Math.cos(Math.toRadians(bearing));
        double down = -Math.sin(Math.toRadians(bearing));
        plates.add(
            plateAt(
                root.add(
                    gap * across + side(across) * size.getWidth() / 2,
                    gap * down + side(down) * size.getHeight() / 2),
                size));
      }
    }
    return plates.stream();
  }

  private static double side(double component) {
    return Math.abs(component) < 0.01 ? 0 : Math.signum(component);
  }

  /**
   * Short leaders and plates above their marks are best. Near ties keep their order, to stay still.
   */
  private double cost(Rectangle2D plate, Callout callout) {
    Point2D root = callout.root();
    Point2D end = nearest(plate, root);
    Line2D leader = between(root.add(end.subtract(root).normalize().multiply(3)), end);
    long crossed =
        3 * strokes.stream().filter(stroke -> meets(stroke, plate, 5)).count()
            + strokes.stream()
                .filter(
                    stroke ->
                        stroke.getP1().distance(stroke.getP2()) > 0
                            && leader.intersectsLine(stroke))
                .count()
            + taken.stream()
                .filter(other -> !other.equals(plate) && meets(leader, other, -1))
                .count();
    return 8 * Math.rint(Math.abs(root.distance(end) - GAPS[1]) / 8)
        + (end.getY() > root.getY() ? 20 : 0)
        + CROSSING * crossed;
  }

  private boolean isFree(Rectangle2D plate) {
    return area.contains(plate)
        && taken.stream()
            .noneMatch(
                other ->
                    other.intersects(
                        plate.getMinX() - 3,
                        plate.getMinY() - 3,
                        plate.getWidth() + 6,
                        plate.getHeight() + 6));
  }

  /** Moved inside the area, if it would stick out. */
  private Rectangle2D plateAt(Point2D middle, Dimension2D size) {
    double left =
        Math.min(area.getMaxX() - size.getWidth() - 3, middle.getX() - size.getWidth() / 2);
    double top =
        Math.min(area.getMaxY() - size.getHeight() - 3, middle.getY() - size.getHeight() / 2);
    return new Rectangle2D(
        Math.rint(Math.max(area.getMinX() + 3, left)),
        Math.rint(Math.max(area.getMinY() + 3, top)),
        size.getWidth(),
        size.getHeight());
  }

  private List<String> wrapped(String words) {
    double room = Math.max(40, Math.min(WIDEST, area.getWidth() - 4 * PADDING));
    List<String> lines = new ArrayList<>();
    for (String paragraph : words.strip().lines().toList()) {
      String rest = paragraph.strip();
      while (!rest.isEmpty() && lines.size() <= MOST_LINES) {
        int end = breakIn(rest, room);
        lines.add(rest.substring(0, end));
        rest = rest.substring(end).strip();
      }
    }
    if (lines.size() > MOST_LINES) {
      lines.subList(MOST_LINES, lines.size()).clear();
      lines.set(MOST_LINES - 1, lines.get(MOST_LINES - 1) + "…");
    }
    return lines;
  }

  /** After the last word that fits, or inside a word that is too long by itself. */
  private int breakIn(String words, double room) {
    int end = words.offsetByCodePoints(0, Math.min(80, words.codePointCount(0, words.length())));
    while (end > 2 && widths.applyAsDouble(words.substring(0, end)) > room) {
      int space = words.lastIndexOf(' ', end - 1);
      end = space > 0 ? space : words.offsetByCodePoints(end, -1);
    }
    return end;
  }

  private static boolean meets(Line2D line, Rectangle2D box, double margin) {
    return line.intersects(
        box.getMinX() - margin,
        box.getMinY() - margin,
        box.getWidth() + 2 * margin,
        box.getHeight() + 2 * margin);
  }

  private static Line2D between(Point2D from, Point2D to) {
    return new Line2D.Double(from.getX(), from.getY(), to.getX(), to.getY());
  }
}
