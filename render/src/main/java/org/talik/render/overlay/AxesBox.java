package org.talik.render.overlay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.geometry.Rectangle2D;
import javafx.scene.transform.Rotate;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.render.camera.Projection;
import org.talik.render.text.Figures;
import org.talik.render.text.Ticks;

/** The far walls of a box around the data, ruled and labelled in project coordinates. */
final class AxesBox {
  private static final List<String> TITLES =
      List.of("Easting (m)", "Northing (m)", "Elevation (m)");
  private static final int UP = 2;
  private static final double MOST_LINES = 60;
  private static final double LABEL_HEIGHT = 13;
  private static final double TICK = 5;

  private final Projection view;
  private final SceneTheme theme;
  private final double[] low;
  private final double[] high;
  private final List<Rectangle2D> taken;

  /** Labels keep clear of the areas that are taken, and add their own. */
  AxesBox(Projection view, Extent box, SceneTheme theme, List<Rectangle2D> taken) {
    this.view = view;
    this.theme = theme;
    this.taken = taken;
    low = new double[] {box.minX(), box.minY(), box.minZ()};
    high = new double[] {box.maxX(), box.maxY(), box.maxZ()};
  }

  /** Writes on plates if the labels may lie over data. */
  void draw(Pen grid, Pen labels, boolean plates) {
    for (int axis = 0; axis < 3; axis++) {
      List<double[]> rims = new ArrayList<>();
      int first = (axis + 1) % 3;
      int second = (axis + 2) % 3;
      for (int corner = 0; corner < 4; corner++) {
        double[] start =
            with(with(low, first, side(first, corner % 2)), second, side(second, corner / 2));
        boolean a = isFarWall(first, corner % 2);
        boolean b = isFarWall(second, corner / 2);
        if (a || b) {
          grid.line(
              view,
              point(start),
              point(with(start, axis, high[axis])),
              a != b ? theme.edge() : theme.grid(),
              1);
        }
        if (a != b) {
          rims.add(start);
        }
      }
      if (high[axis] > low[axis]) {
        int along = axis;
        Optional<double[]> rim =
            rims.stream().max(Comparator.comparingDouble(start -> prominence(along, start)));
        double step = step(axis, rim.orElse(low));
        rule(grid, axis, step);
        rim.ifPresent(start -> label(labels, along, start, step, plates));
      }
    }
  }

  private double side(int axis, int end) {
    return end == 0 ? low[axis] : high[axis];
  }

  /** Whether a wall is seen from inside the box, and so lies behind all the data. */
  private boolean isFarWall(int axis, int end) {
    Point3D inward = unit(axis).multiply(end == 0 ? 1 : -1).normalize();
    Point3D sight =
        view.orthographic()
            ? Rotate.Z_AXIS
            : view.toView(point(with(low, axis, side(axis, end)))).normalize();
    return inward.dotProduct(sight) < -1e-6;
  }

  /** One metre along an axis, in view space. */
  private Point3D unit(int axis) {
    return view.turned(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == UP ? view.exaggeration() : 0);
  }

  /** Elevations go on the left, and map coordinates below or else on the left. */
  private double prominence(int axis, double[] start) {
    return view.toScreen(point(with(start, axis, (low[axis] + high[axis]) / 2)))
        .map(middle -> (axis == UP ? 0 : middle.getY()) - 0.05 * middle.getX())
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private double step(int axis, double[] start) {
    double range = high[axis] - low[axis];
    List<Point2D> ends = view.toScreen(point(start), point(with(start, axis, high[axis])));
    if (ends.isEmpty()) {
      return Ticks.stepAtLeast(range / 10);
    }
    Point2D run = ends.get(1).subtract(ends.get(0));
    double labels =
        Math.max(Math.abs(run.getX()) / 80, Math.abs(run.getY()) / (axis == UP ? 30 : 42));
    double step = Ticks.stepAtLeast(range / Math.max(2, Math.min(MOST_LINES, labels)));
    // One label would give no scale.
    return Ticks.multiples(low[axis], high[axis], step).length >= 2
        ? step
        : Ticks.stepAtLeast(step * 0.4);
  }

  private void rule(Pen pen, int axis, double step) {
    for (int wall = 0; wall < 3; wall++) {
      for (int end = 0; end < 2; end++) {
        if (wall != axis && isFarWall(wall, end)) {
          int across = 3 - axis - wall;
          for (double value : Ticks.multiples(low[axis], high[axis], step)) {
            double[] start = with(with(low, wall, side(wall, end)), axis, value);
            pen.line(view, point(start), point(with(start, across, high[across])), theme.grid(), 1);
          }
        }
      }
    }
  }

  private void label(Pen pen, int axis, double[] start, double step, boolean plates) {
    List<Point2D> whole = view.toScreen(point(start), point(with(start, axis, high[axis])));
    List<Point2D> ends = whole.isEmpty() ? whole : pen.onPage(whole.get(0), whole.get(1));
    if (ends.isEmpty() || ends.get(0).distance(ends.get(1)) < 12) {
      return;
    }
    Point2D middle = ends.get(0).midpoint(ends.get(1));
    Point2D along = ends.get(1).subtract(ends.get(0)).normalize();
    Point2D inward =
        view.toScreen(point(low), point(high)).stream()
            .reduce(Point2D::midpoint)
            .orElse(middle)
            .subtract(middle);
    Point2D normal = new Point2D(-along.getY(), along.getX());
    double towardsBox = normal.dotProduct(inward);
    boolean flip = Math.abs(towardsBox) > 0.5 ? towardsBox > 0 : normal.getY() - normal.getX() < 0;
    Point2D out = normal.multiply(flip ? -1 : 1);
    double reach = 0;
    for (double value : Ticks.multiples(low[axis], high[axis], step)) {
      Optional<Point2D> foot = view.toScreen(point(with(start, axis, value)));
      if (foot.isPresent()) {
        reach = Math.max(reach, tick(pen, foot.get(), out, Figures.toStep(value, step), plates));
      }
    }
    if (reach > 0) {
      title(pen, TITLES.get(axis), middle.add(out.multiply(reach + 16)), along, plates);
    }
  }

  /** Returns how far out the label reaches, or zero if it found no room. */
  private double tick(Pen pen, Point2D foot, Point2D out, String text, boolean plate) {
    double width = pen.width(text, Lettering.SMALL);
    Point2D middle =
        foot.add(out.multiply(TICK + 3))
            .add(
                Math.max(-1, Math.min(1, 1.6 * out.getX())) * width / 2,
                Math.max(-1, Math.min(1, 1.2 * out.getY())) * LABEL_HEIGHT / 2);
    Rectangle2D area =
        new Rectangle2D(
            middle.getX() - width / 2 - 3,
            middle.getY() - LABEL_HEIGHT / 2,
            width + 6,
            LABEL_HEIGHT);
    if (!new Rectangle2D(0, 0, view.width(), view.height()).contains(area)
        || taken.stream().anyMatch(area::intersects)) {
      return 0;
    }
    taken.add(area);
    if (plate) {
      pen.box(area, 3, theme.plate(), null);
    }
    pen.line(foot, foot.add(out.multiply(TICK)), plate ? theme.text() : theme.edge(), 1);
    pen.centredText(text, middle, Lettering.SMALL, theme.faintText(), 0);
    return middle.subtract(foot).dotProduct(out)
        + Math.abs(out.getX()) * width / 2
        + Math.abs(out.getY()) * LABEL_HEIGHT / 2;
  }

  private void title(Pen pen, String title, Point2D middle, Point2D along, boolean plate) {
    double slope = Math.toDegrees(Math.atan(along.getY() / along.getX()));
    if (plate) {
      double length = pen.width(title, Lettering.PLAIN) + 8;
      Point2D size = Math.abs(slope) > 45 ? new Point2D(17, length) : new Point2D(length, 17);
      pen.box(
          new Rectangle2D(
              middle.getX() - size.getX() / 2,
              middle.getY() - size.getY() / 2,
              size.getX(),
              size.getY()),
          3,
          theme.plate(),
          null);
    }
    pen.centredText(
        title, middle, Lettering.PLAIN, theme.faintText(), slope > 70 ? slope - 180 : slope);
  }

  private static double[] with(double[] coordinates, int axis, double value) {
    double[] changed = coordinates.clone();
    changed[axis] = value;
    return changed;
  }

  private static Point3 point(double[] coordinates) {
    return new Point3(coordinates[0], coordinates[1], coordinates[UP]);
  }
}
