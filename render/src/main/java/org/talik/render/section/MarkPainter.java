package org.talik.render.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point2;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.workspace.Selection;

/** Paints the lines and symbols of an overlay, and finds them again under the mouse. */
final class MarkPainter {
  static final Color CASING = Color.rgb(8, 11, 16, 0.72);
  static final int OUTLINE = 0x080b10;
  private static final double REACH = 5;

  private MarkPainter() {}

  /** The plot's box must start at the canvas's corner. */
  static void paint(
      GraphicsContext canvas, List<Mark> marks, Plot plot, @Nullable Selection selected) {
    canvas.setLineCap(StrokeLineCap.ROUND);
    canvas.setLineJoin(StrokeLineJoin.ROUND);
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
    paths.forEach((pencil, alike) -> stroke(canvas, pencil, alike, plot));
    canvas.setLineDashes();
    WellStrips.paint(
        marks,
        plot,
        (x, y, colour) -> {
          canvas.setFill(colour);
          canvas.fillPolygon(x, y, x.length);
        });
    for (Mark mark : marks) {
      if (mark instanceof Mark.Symbol symbol
          && plot.area().contains(symbol.at().x(), symbol.at().y())) {
        stamp(canvas, symbol, plot.x(symbol.at().x()), plot.y(symbol.at().y()));
      }
    }
  }

  private record Pencil(Mark.Stroke stroke, int colour, boolean selected) {}

  private static void stroke(
      GraphicsContext canvas, Pencil pencil, List<Mark.Path> paths, Plot plot) {
    canvas.beginPath();
    paths.forEach(path -> trace(canvas, path.points(), plot));
    double width = pencil.stroke().width() + (pencil.selected() ? 0.7 : 0);
    boolean guide = pencil.stroke() == Mark.Stroke.GUIDE || pencil.stroke() == Mark.Stroke.FAR;
    // A guide's dashes lie on a dark line of their own width, so that it shows on any colour.
    canvas.setLineDashes(guide ? new double[0] : pencil.stroke().dashes());
    canvas.setStroke(CASING);
    canvas.setLineWidth(guide ? width : width + Math.min(1.6, 0.8 * width));
    canvas.stroke();
    canvas.setLineDashes(pencil.stroke().dashes());
    canvas.setStroke(SceneTheme.colour(pencil.colour()));
    canvas.setLineWidth(width);
    canvas.stroke();
  }

  /** Leaves out steps that are out of sight or under a pixel long. */
  private static void trace(GraphicsContext canvas, List<Point2> points, Plot plot) {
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
          canvas.moveTo(from.getX(), from.getY());
        }
        canvas.lineTo(to.getX(), to.getY());
      }
      down = seen;
      from = to;
    }
  }

  private static void stamp(GraphicsContext canvas, Mark.Symbol symbol, double x, double y) {
    canvas.beginPath();
    switch (symbol.shape()) {
      case SAMPLE -> {
        // There may be thousands, which outlines would merge into a dark blot.
        canvas.setFill(SceneTheme.colour(symbol.colour()));
        canvas.fillRect(Math.rint(x) - 1, Math.rint(y) - 1, 3, 3);
        return;
      }
      case SEED -> canvas.rect(x - 3.5, y - 3.5, 7, 7);
      case NODE -> canvas.arc(x, y, 3, 3, 0, 360);
      case TOP -> canvas.rect(x - 8, y - 1, 16, 2);
      case TIE -> {
        canvas.moveTo(x - 5, y);
        canvas.lineTo(x, y - 5);
        canvas.lineTo(x + 5, y);
        canvas.lineTo(x, y + 5);
      }
    }
    canvas.closePath();
    canvas.setStroke(CASING);
    canvas.setLineWidth(symbol.shape() == Mark.Shape.SEED ? 4.5 : 2.2);
    canvas.stroke();
    if (symbol.shape() == Mark.Shape.SEED) {
      canvas.setStroke(Color.WHITE);
      canvas.setLineWidth(2.4);
      canvas.stroke();
    }
    canvas.setFill(SceneTheme.colour(symbol.colour()));
    canvas.fill();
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
