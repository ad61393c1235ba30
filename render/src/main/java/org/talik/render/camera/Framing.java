package org.talik.render.camera;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;

/** Finds the viewpoint from which a box fills a part of the screen. */
public final class Framing {
  private Framing() {}

  /** Corner k is on the east side if bit 0 of k is set, north for bit 1 and top for bit 2. */
  public static List<Point3> corners(Extent box) {
    return IntStream.range(0, 8)
        .mapToObj(
            k ->
                new Point3(
                    (k & 1) == 0 ? box.minX() : box.maxX(),
                    (k & 2) == 0 ? box.minY() : box.maxY(),
                    (k & 4) == 0 ? box.minZ() : box.maxZ()))
        .toList();
  }

  /** Keeps the view's direction and comes as close as leaves the whole box in the room. */
  public static Viewpoint fit(Projection view, Extent box, Rectangle2D room) {
    double diagonal =
        Math.hypot(box.mapDiagonal(), (box.maxZ() - box.minZ()) * view.exaggeration());
    double size = diagonal > 0 ? diagonal : 10;
    double tooNear = size * (view.orthographic() ? 0.3 : 0.7);
    double farEnough = size * 200;
    for (int halving = 0; halving < 16; halving++) {
      double distance = Math.sqrt(tooNear * farEnough);
      Rectangle2D covered = covered(centred(view, box, room, distance), box);
      if (covered.getWidth() <= room.getWidth() && covered.getHeight() <= room.getHeight()) {
        farEnough = distance;
      } else {
        tooNear = distance;
      }
    }
    return centred(view, box, room, farEnough).viewpoint();
  }

  private static Projection centred(
      Projection view, Extent box, Rectangle2D room, double distance) {
    Projection moved = view.from(CameraMoves.aimed(view.viewpoint(), box.centre(), distance));
    // In perspective near corners move faster than far ones, so one step does not quite get there.
    for (int step = 0; step < 4; step++) {
      Point2D miss = middle(room).subtract(middle(covered(moved, box)));
      moved = moved.from(CameraMoves.pan(moved, box.centre(), miss.multiply(step == 0 ? 1 : 0.7)));
    }
    return moved;
  }

  private static Point2D middle(Rectangle2D area) {
    return new Point2D(area.getMinX() + area.getWidth() / 2, area.getMinY() + area.getHeight() / 2);
  }

  private static Rectangle2D covered(Projection view, Extent box) {
    List<Point2D> points =
        corners(box).stream().map(view::toScreen).flatMap(Optional::stream).toList();
    DoubleSummaryStatistics x = points.stream().mapToDouble(Point2D::getX).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Point2D::getY).summaryStatistics();
    return new Rectangle2D(
        x.getMin(), y.getMin(), x.getMax() - x.getMin(), y.getMax() - y.getMin());
  }
}
