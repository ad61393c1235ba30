package org.talik.render.ink;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;

/** Draws symbols as one view sees them. */
public final class SymbolPainter {
  private final Ink ink;
  private final SceneTheme theme;
  private final Function<Point3, Optional<Point2D>> toScreen;
  private final List<Rectangle2D> tagged;

  /** The function gives nothing for a point behind the eye. */
  public SymbolPainter(Ink ink, SceneTheme theme, Function<Point3, Optional<Point2D>> toScreen) {
    this(ink, theme, toScreen, new ArrayList<>());
  }

  /** Tags keep clear of the areas that are taken, and add their own. */
  public SymbolPainter(
      Ink ink,
      SceneTheme theme,
      Function<Point3, Optional<Point2D>> toScreen,
      List<Rectangle2D> taken) {
    tagged = taken;
    this.ink = ink;
    this.theme = theme;
    this.toScreen = toScreen;
  }

  /** Draws in order, but tags last. */
  public void draw(List<Symbol> symbols) {
    for (Symbol symbol : symbols) {
      if (symbol instanceof Symbol.Markers markers) {
        markers(markers);
      } else if (symbol instanceof Symbol.Track track) {
        track(track);
      } else if (symbol instanceof Symbol.Hull hull) {
        hull(hull);
      }
    }
    // Two surveys may name the same shot point.
    Set<Symbol.Tag> written = new HashSet<>();
    for (Symbol symbol : symbols) {
      if (symbol instanceof Symbol.Tag tag && written.add(tag)) {
        toScreen.apply(tag.point()).ifPresent(at -> tag(tag.text(), at));
      }
    }
  }

  private void markers(Symbol.Markers markers) {
    Color colour = Ink.colour(markers.colour());
    Set<Point2D> drawn = new HashSet<>();
    for (Point2D at : seen(markers)) {
      if (drawn.add(new Point2D(Math.rint(at.getX() / 2), Math.rint(at.getY() / 2)))) {
        if (markers.size() >= 9 && markers.glyph() != Symbol.Glyph.CROSS) {
          Glyphs.draw(
              ink, markers.glyph(), at.getX(), at.getY(), markers.size() + 3, theme.plate());
        }
        Glyphs.draw(ink, markers.glyph(), at.getX(), at.getY(), markers.size(), colour);
      }
    }
  }

  private void track(Symbol.Track track) {
    Point2D unseen = new Point2D(Double.NaN, Double.NaN);
    List<Point2D> points =
        track.points().stream().map(point -> toScreen.apply(point).orElse(unseen)).toList();
    Nib nib = Nib.solid(Ink.colour(track.colour()), track.width());
    int last = points.size() - 1;
    if (track.arrow() && last > 0 && points.get(last).distance(points.get(last - 1)) > 0) {
      Glyphs.arrow(ink, points.get(last - 1), points.get(last), nib);
      points = points.subList(0, last);
    }
    ink.line(xs(points), ys(points), nib);
  }

  /** Andrew's monotone chain. */
  private void hull(Symbol.Hull hull) {
    List<Point2D> points = new ArrayList<>(seen(hull));
    points.sort(Comparator.comparingDouble(Point2D::getX).thenComparingDouble(Point2D::getY));
    List<Point2D> outline = new ArrayList<>(chain(points));
    Collections.reverse(points);
    outline.addAll(chain(points));
    Color colour = Ink.colour(hull.colour());
    ink.fill(xs(outline), ys(outline), colour);
    ink.line(xs(outline), ys(outline), Nib.solid(colour.deriveColor(0, 1, 1, 2.5), 1));
  }

  private static List<Point2D> chain(List<Point2D> sorted) {
    List<Point2D> chain = new ArrayList<>();
    for (Point2D point : sorted) {
      for (int last = chain.size() - 1;
          last > 0
              && chain
                      .get(last)
                      .subtract(chain.get(last - 1))
                      .crossProduct(point.subtract(chain.get(last)))
                      .getZ()
                  <= 0;
          last--) {
        chain.remove(last);
      }
      chain.add(point);
    }
    return chain;
  }

  private void tag(String text, Point2D at) {
    double width = ink.width(text, Lettering.PLAIN) + 10;
    Rectangle2D plate =
        Stream.of(
                new Point2D(9, -20),
                new Point2D(9, 2),
                new Point2D(-9 - width, -20),
                new Point2D(-9 - width, 2))
            .map(at::add)
            .map(corner -> new Rectangle2D(corner.getX(), corner.getY(), width, 18))
            .filter(tried -> tagged.stream().noneMatch(tried::intersects))
            .findFirst()
            .orElse(null);
    if (plate != null) {
      tagged.add(plate);
      ink.fill(plate, theme.plate());
      ink.text(
          text,
          plate.getMinX() + 5,
          plate.getMinY() + 9,
          Align.LEFT,
          Lettering.PLAIN,
          theme.text());
    }
  }

  private List<Point2D> seen(Symbol symbol) {
    return symbol.points().stream().flatMap(point -> toScreen.apply(point).stream()).toList();
  }

  private static double[] xs(List<Point2D> points) {
    return points.stream().mapToDouble(Point2D::getX).toArray();
  }

  private static double[] ys(List<Point2D> points) {
    return points.stream().mapToDouble(Point2D::getY).toArray();
  }
}
