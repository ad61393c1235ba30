package org.talik.render.section;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point3;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.text.Figures;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Workspace;

/** Draws what follows the mouse: the linked cursor, and a tool's sketch and brush. */
final class Pointers {
  private static final Color CASING = Color.rgb(8, 11, 16, 0.7);
  private static final Color BRIGHT = Color.web("#ffe14d");

  private final Pen pen = new Pen();

  Node node() {
    return pen.sheet();
  }

  void clear() {
    pen.begin(0, 0);
    pen.end();
  }

  /** Takes the mouse if it is over this view, and the corner of a box that it is dragging out. */
  void draw(Page page, Workspace workspace, @Nullable Point2D mouse, @Nullable Point2D boxCorner) {
    Rectangle2D box = page.plot().box();
    SceneTheme theme = SceneTheme.of(workspace.darkProperty().get());
    pen.sheet().setLayoutX(box.getMinX());
    pen.sheet().setLayoutY(box.getMinY());
    pen.begin(box.getWidth(), box.getHeight());
    Page local =
        new Page(
            page.frame(),
            Plot.of(page.plot().area(), page.plot().width(), page.plot().height()),
            page.tags());
    drawSketch(local, workspace.sketchProperty().get());
    Probe probe = workspace.cursorProperty().get();
    if (mouse == null) {
      if (probe != null) {
        drawCursor(local, probe.position(), theme);
      }
    } else if (box.contains(mouse) || boxCorner != null) {
      Point2D at = mouse.subtract(box.getMinX(), box.getMinY());
      pen.line(new Point2D(at.getX(), 0), new Point2D(at.getX(), 6), theme.accent(), 2);
      pen.line(new Point2D(0, at.getY()), new Point2D(6, at.getY()), theme.accent(), 2);
      PickingTool tool = workspace.toolProperty().get();
      if (boxCorner != null) {
        pen.box(
            new Rectangle2D(
                Math.min(mouse.getX(), boxCorner.getX()) - box.getMinX(),
                Math.min(mouse.getY(), boxCorner.getY()) - box.getMinY(),
                Math.abs(mouse.getX() - boxCorner.getX()),
                Math.abs(mouse.getY() - boxCorner.getY())),
            0,
            theme.accent().deriveColor(0, 1, 1, 0.2),
            theme.accent());
      } else if (tool != null && tool.brushRadius() > 0) {
        pen.dot(at, tool.brushRadius() + 1, Color.TRANSPARENT, CASING);
        pen.dot(at, tool.brushRadius(), Color.rgb(255, 255, 255, 0.15), Color.WHITE);
      }
    }
    pen.end();
  }

  private void drawSketch(Page page, PickingTool.Sketch sketch) {
    List<Point2D> points =
        sketch.points().stream()
            .map(page::pixelOf)
            .filter(point -> !Double.isNaN(point.getY()))
            .toList();
    for (int k = 1; k < points.size() + (sketch.closed() && points.size() > 2 ? 1 : 0); k++) {
      cased(points.get(k - 1), points.get(k % points.size()), 1.6);
    }
    if (points.size() <= 60) {
      points.stream()
          .filter(page.plot().box()::contains)
          .forEach(point -> pen.dot(point, 3.5, BRIGHT, CASING));
    }
  }

  /** A cross where the cursor is on the section, and a ring that says how far off it is if not. */
  private void drawCursor(Page page, Point3 position, SceneTheme theme) {
    Plane plane = page.sheet().plane();
    double offset = plane.placeOf(position).offset();
    Point2D at = page.pixelOf(position);
    Rectangle2D box = page.plot().box();
    boolean plumb = Double.isNaN(at.getY()) || (plane instanceof UprightPlane && !box.contains(at));
    if (!box.contains(at.getX(), plumb ? 0 : at.getY())) {
      return;
    }
    boolean on =
        offset <= Math.max(plane.metresPerU() * Math.max(1, 3 * page.plot().uPerPixel()), 0.01);
    if (plumb) {
      pen.line(
          new Point2D(at.getX(), 0), new Point2D(at.getX(), on ? box.getHeight() : 14), CASING, 3);
      pen.line(
          new Point2D(at.getX(), 0),
          new Point2D(at.getX(), on ? box.getHeight() : 14),
          BRIGHT,
          1.2);
    } else if (on) {
      for (Point2D arm :
          List.of(new Point2D(1, 0), new Point2D(-1, 0), new Point2D(0, 1), new Point2D(0, -1))) {
        cased(at.add(arm.multiply(4)), at.add(arm.multiply(12)), 1.6);
      }
    } else {
      pen.dot(at, 6, Color.TRANSPARENT, CASING);
      pen.dot(at, 5, Color.TRANSPARENT, BRIGHT);
    }
    if (!on) {
      String text =
          Figures.length(offset < 10 ? Math.rint(offset * 10) / 10 : Math.rint(offset)) + " off";
      double width = pen.width(text, Lettering.SMALL) + 8;
      double x = at.getX() + 9 + width > box.getWidth() ? at.getX() - 9 - width : at.getX() + 9;
      double y = plumb ? 9 : at.getY();
      pen.box(new Rectangle2D(x, y - 7.5, width, 15), 3, theme.plate(), null);
      pen.text(text, x + 4, y, Lettering.SMALL, theme.text());
    }
  }

  private void cased(Point2D from, Point2D to, double width) {
    pen.line(from, to, CASING, width + 2);
    pen.line(from, to, BRIGHT, width);
  }
}
