package org.talik.render.annotation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.annotation.Annotation;
import org.talik.model.annotation.Annotations;
import org.talik.model.space.Point3;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;

/** Draws annotations so that they read over any data: lines are cased and words stand on plates. */
public final class AnnotationPainter {
  private static final Color CASING = Color.rgb(8, 11, 16, 0.8);
  private static final double HEAD = 15;
  private static final double TICK = 7;

  private final Ink ink;
  private final SceneTheme theme;

  public AnnotationPainter(Ink ink, SceneTheme theme) {
    this.ink = ink;
    this.theme = theme;
  }

  /**
   * Draws within an area, and gives what it drew.
   *
   * @param toScreen gives nothing for a point that the view does not hold
   * @param taken other writing to keep clear of; the plates are added to it
   */
  public List<Callout> paint(
      List<Annotations.Shown> shown,
      Annotation.Place place,
      Function<Point3, Optional<Point2D>> toScreen,
      Rectangle2D area,
      List<Rectangle2D> taken) {
    List<Callout> callouts =
        new CalloutLayout(words -> ink.width(words, Lettering.CALLOUT), area, taken)
            .lay(shown, place, toScreen);
    if (!callouts.isEmpty()) {
      ink.clipped(
          area,
          () -> {
            shapes(callouts);
            callouts.forEach(this::words);
            admit(
                callouts.stream()
                    .filter(one -> one.plate() == null && !one.lines().isEmpty())
                    .count(),
                area);
          });
    }
    return callouts;
  }

  /** Draws them without words, in a pane beside one that has those. */
  public List<Callout> paintShapes(
      List<Annotations.Shown> shown,
      Function<Point3, Optional<Point2D>> toScreen,
      Rectangle2D area) {
    List<Callout> callouts =
        new CalloutLayout(words -> 0, Rectangle2D.EMPTY, new ArrayList<>())
            .lay(shown, Annotation.Place.SECTION, toScreen);
    ink.clipped(area, () -> shapes(callouts));
    return callouts;
  }

  private void shapes(List<Callout> callouts) {
    callouts.forEach(callout -> shape(callout, faded(CASING, callout.opacity()), 2.4));
    callouts.forEach(callout -> shape(callout, colourOf(callout), 0));
  }

  /** The casing is the same shape, drawn wider by a rim. */
  private void shape(Callout callout, Color colour, double rim) {
    List<Point2D> points = callout.points();
    Point2D first = points.get(0);
    Point2D last = points.get(points.size() - 1);
    Point2D along = last.subtract(first).normalize();
    Point2D across = new Point2D(-along.getY(), along.getX());
    Rectangle2D plate = callout.plate();
    if (plate != null) {
      line(
          List.of(callout.root(), CalloutLayout.nearest(plate, callout.root())), colour, 1.3 + rim);
    }
    switch (callout.mark().kind()) {
      case LABEL -> ink.disc(first.getX(), first.getY(), 3.5 + rim / 2, colour);
      case ARROW -> {
        Point2D neck = last.subtract(along.multiply(Math.min(HEAD, first.distance(last))));
        List<Point2D> head =
            List.of(
                neck.add(across.multiply(HEAD / 2.2)),
                last,
                neck.subtract(across.multiply(HEAD / 2.2)));
        line(List.of(first, neck), colour, 3.5 + rim);
        ink.fill(xs(head), ys(head), colour);
        line(closed(head), colour, 0.5 + rim);
      }
      case OUTLINE -> {
        if (rim > 0) {
          ink.fill(xs(points), ys(points), faded(colourOf(callout), 0.12));
        }
        line(closed(points), colour, 2.2 + rim);
      }
      case DIMENSION -> {
        line(points, colour, 1.8 + rim);
        Point2D tick = across.multiply(TICK + rim / 2);
        points.forEach(end -> line(List.of(end.add(tick), end.subtract(tick)), colour, 1.8 + rim));
      }
    }
  }

  private void words(Callout callout) {
    Rectangle2D plate = callout.plate();
    if (plate == null) {
      return;
    }
    ink.fill(plate, faded(theme.skyBottom(), 0.92 * callout.opacity()));
    ink.outline(plate, Nib.solid(colourOf(callout), 1));
    for (int k = 0; k < callout.lines().size(); k++) {
      ink.text(
          callout.lines().get(k),
          plate.getMinX() + CalloutLayout.PADDING,
          plate.getMinY() + CalloutLayout.PADDING / 2 + (k + 0.5) * CalloutLayout.LINE,
          Align.LEFT,
          Lettering.CALLOUT,
          faded(theme.text(), callout.opacity()));
    }
  }

  /** Words are never left out in silence. */
  private void admit(long leftOut, Rectangle2D area) {
    if (leftOut > 0) {
      String words = "No room for " + leftOut + (leftOut == 1 ? " label" : " labels");
      Rectangle2D plate =
          new Rectangle2D(
              area.getMinX(), area.getMinY(), ink.width(words, Lettering.SMALL) + 10, 16);
      ink.fill(plate, theme.skyBottom());
      ink.text(
          words,
          plate.getMinX() + 5,
          plate.getMinY() + 8,
          Align.LEFT,
          Lettering.SMALL,
          theme.warning());
    }
  }

  private void line(List<Point2D> points, Color colour, double width) {
    ink.line(xs(points), ys(points), Nib.solid(colour, width));
  }

  private static List<Point2D> closed(List<Point2D> corners) {
    return Stream.concat(corners.stream(), corners.stream().limit(1)).toList();
  }

  private static Color colourOf(Callout callout) {
    return faded(SceneTheme.colour(callout.mark().colour()), callout.opacity());
  }

  private static Color faded(Color colour, double opacity) {
    return colour.deriveColor(0, 1, 1, opacity);
  }

  private static double[] xs(List<Point2D> points) {
    return points.stream().mapToDouble(Point2D::getX).toArray();
  }

  private static double[] ys(List<Point2D> points) {
    return points.stream().mapToDouble(Point2D::getY).toArray();
  }
}
