package org.talik.render.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point2;
import org.talik.model.symbol.Symbol;
import org.talik.render.ink.Glyphs;
import org.talik.render.ink.Ink;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Selection;

/** Paints the lines and symbols of an overlay, and finds them again under the mouse. */
final class MarkPainter {
  static final Color CASING = Color.rgb(8, 11, 16, 0.72);
  static final int OUTLINE = 0x080b10;
  private static final double REACH = 5;

  private MarkPainter() {}

  /** The plot's box must start at the canvas's corner. */
  static void paint(Ink ink, List<Mark> marks, Plot plot, @Nullable Selection selected) {

    Map<Pencil, List<Mark.Path>> paths = new LinkedHashMap<>();
    for (Mark mark : marks) {
      if (mark instanceof Mark.Path path) {
        paths
            .computeIfAbsent(
                new Pencil(
                    path.stroke(),
                    path.colour(),
                    selected != null && selected.equals(path.owner())),
                key -> new ArrayList<>())
            .add(path);
      }
    }
    paths.forEach((pencil, alike) -> stroke(ink, pencil, alike, plot));
    WellStrips.paint(marks, plot, ink::fill);
    for (Mark mark : marks) {
      if (mark instanceof Mark.Symbol symbol
          && plot.area().contains(symbol.at().x(), symbol.at().y())) {
        stamp(ink, symbol, plot.x(symbol.at().x()), plot.y(symbol.at().y()));
      }
    }
  }

  private record Pencil(Mark.Stroke stroke, int colour, boolean selected) {}

  private static void stroke(Ink ink, Pencil pencil, List<Mark.Path> paths, Plot plot) {
    List<Point2D> steps = new ArrayList<>();
    paths.forEach(path -> trace(steps, path.points(), plot));
    double[] x = steps.stream().mapToDouble(Point2D::getX).toArray();
    double[] y = steps.stream().mapToDouble(Point2D::getY).toArray();
    double width = pencil.stroke().width() + (pencil.selected() ? 0.7 : 0);
    boolean guide = pencil.stroke() == Mark.Stroke.GUIDE || pencil.stroke() == Mark.Stroke.FAR;
    // A guide's dashes lie on a dark line of their own width, so that it shows on any colour.
    ink.roundLine(
        x,
        y,
        CASING,
        guide ? width : width + Math.min(1.6, 0.8 * width),
        guide ? new double[0] : pencil.stroke().dashes());
    ink.roundLine(x, y, SceneTheme.colour(pencil.colour()), width, pencil.stroke().dashes());
  }

  /** Leaves out steps that are out of sight or under a pixel long. */
  private static void trace(List<Point2D> steps, List<Point2> points, Plot plot) {
    Point2D from = plot.at(points.get(0).x(), points.get(0).y());
    boolean down = false;
    for (int k = 1; k < points.size(); k++) {
      Point2D to = plot.at(points.get(k).x(), points.get(k).y());
      if (k < points.size() - 1 && from.distance(to) < 1) {
        continue;
      }
      boolean seen =
          Math.max(from.getX(), to.getX()) > -REACH
              && Math.min(from.getX(), to.getX()) < plot.width() + REACH
              && Math.max(from.getY(), to.getY()) > -REACH
              && Math.min(from.getY(), to.getY()) < plot.height() + REACH;
      if (seen) {
        if (!down) {
          steps.add(new Point2D(Double.NaN, Double.NaN));
          steps.add(from);
        }
        steps.add(to);
      }
      down = seen;
      from = to;
    }
  }

  private static void stamp(Ink ink, Mark.Symbol symbol, double x, double y) {
    Color colour = SceneTheme.colour(symbol.colour());
    switch (symbol.shape()) {
      // There may be thousands, which outlines would merge into a dark blot.
      case SAMPLE -> ink.fill(new Rectangle2D(Math.rint(x) - 1, Math.rint(y) - 1, 3, 3), colour);
      case SEED -> {
        ink.fill(around(x, y, 5.75, 5.75), CASING);
        ink.fill(around(x, y, 4.7, 4.7), Color.WHITE);
        ink.fill(around(x, y, 3.5, 3.5), colour);
      }
      case NODE -> {
        ink.disc(x, y, 4.1, CASING);
        ink.disc(x, y, 3, colour);
      }
      case TOP -> {
        ink.fill(around(x, y, 9.1, 2.1), CASING);
        ink.fill(around(x, y, 8, 1), colour);
      }
      case TIE -> {
        Glyphs.draw(ink, Symbol.Glyph.DIAMOND, x, y, 10.9, CASING);
        Glyphs.draw(ink, Symbol.Glyph.DIAMOND, x, y, 8.3, colour);
      }
    }
  }

  private static Rectangle2D around(double x, double y, double across, double down) {
    return new Rectangle2D(x - across, y - down, 2 * across, 2 * down);
  }

  /** The owner of the nearest mark within a few pixels. */
  static Optional<Selection> ownerAt(List<Mark> marks, Plot plot, Point2D mouse) {
    Selection nearest = null;
    double least = REACH;
    for (Mark mark : marks) {
      if (mark instanceof Mark.Symbol symbol && symbol.owner() != null) {
        double gap = mouse.distance(plot.at(symbol.at().x(), symbol.at().y())) - 2;
        if (gap < least) {
          least = gap;
          nearest = symbol.owner();
        }
      } else if (mark instanceof Mark.Path path && path.owner() != null) {
        for (int k = 1; k < path.points().size(); k++) {
          double gap = gap(path.points().get(k - 1), path.points().get(k), plot, mouse);
          if (gap < least) {
            least = gap;
            nearest = path.owner();
          }
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  private static double gap(Point2 first, Point2 second, Plot plot, Point2D mouse) {
    Point2D from = plot.at(first.x(), first.y());
    Point2D step = plot.at(second.x(), second.y()).subtract(from);
    double fraction =
        mouse.subtract(from).dotProduct(step) / Math.max(1e-12, step.dotProduct(step));
    return mouse.distance(from.add(step.multiply(Math.max(0, Math.min(1, fraction)))));
  }
}
