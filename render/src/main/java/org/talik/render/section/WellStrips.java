package org.talik.render.section;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.talik.model.space.Point2;
import org.talik.render.overlay.SceneTheme;

/** Paints the intervals and log curves beside wells. */
final class WellStrips {
  /** Fills a polygon. */
  interface Brush {
    void fill(double[] x, double[] y, Color colour);
  }

  private WellStrips() {}

  static void paint(List<Mark> marks, Plot plot, Brush brush) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Band band) {
        fill(brush, band, plot);
      } else if (mark instanceof Mark.Track track) {
        fill(brush, track, plot);
      }
    }
  }

  /** Samples are averaged in bands about a pixel long. */
  private static void fill(Brush brush, Mark.Track track, Plot plot) {
    Point2 top = track.points().get(0);
    double sum = 0;
    int live = 0;
    for (int k = 0; k < track.points().size(); k++) {
      Point2 base = track.points().get(k);
      boolean gap = Double.isNaN(track.deflections()[k]);
      if (!gap) {
        sum += track.deflections()[k];
        live++;
      }
      if (Math.abs(plot.x(base.x()) - plot.x(top.x()))
              + Math.abs(plot.y(base.y()) - plot.y(top.y()))
          >= 1) {
        if (!gap && !Double.isNaN(track.deflections()[k - 1])) {
          double edge = track.from() + 1 + track.width() * sum / live;
          fill(brush, new Mark.Band(top, base, track.from(), edge + 1, MarkPainter.OUTLINE), plot);
          fill(
              brush,
              new Mark.Band(top, base, track.from(), edge, track.colours().applyAsInt(sum / live)),
              plot);
        }
        top = base;
        sum = 0;
        live = 0;
      }
    }
  }

  private static void fill(Brush brush, Mark.Band band, Plot plot) {
    Point2D top = plot.at(band.top().x(), band.top().y());
    Point2D base = plot.at(band.base().x(), band.base().y());
    if (Math.max(top.getY(), base.getY()) < plot.box().getMinY() - 50
        || Math.min(top.getY(), base.getY()) > plot.box().getMaxY() + 50) {
      return;
    }
    Color colour = SceneTheme.colour(band.colour());
    Point2D along = base.subtract(top).normalize();
    if (Math.abs(top.getX() - base.getX()) < 0.05) {
      double y = Math.floor(Math.min(top.getY(), base.getY()));
      double end = Math.max(y + 1, Math.floor(Math.max(top.getY(), base.getY())));
      double left = top.getX() + band.from();
      double right = top.getX() + band.to();
      brush.fill(new double[] {left, right, right, left}, new double[] {y, y, end, end}, colour);
      return;
    }
    // A little overlap hides the seams between the bands of a slanting hole.
    Point2D end = base.add(along.multiply(0.8));
    Point2D side = new Point2D(along.getY(), -along.getX());
    List<Point2D> corners =
        List.of(
            top.add(side.multiply(band.from())),
            top.add(side.multiply(band.to())),
            end.add(side.multiply(band.to())),
            end.add(side.multiply(band.from())));
    brush.fill(
        corners.stream().mapToDouble(Point2D::getX).toArray(),
        corners.stream().mapToDouble(Point2D::getY).toArray(),
        colour);
  }
}
