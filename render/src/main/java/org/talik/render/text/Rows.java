package org.talik.render.text;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;

/** Lays things out from left to right, in as many rows as they need. */
public final class Rows {
  private Rows() {}

  /** The top left corner of each of some things, given their widths. */
  public static List<Point2D> flow(double[] widths, double room, double gap, double rowHeight) {
    List<Point2D> places = new ArrayList<>();
    Point2D next = Point2D.ZERO;
    for (double own : widths) {
      Point2D at =
          next.getX() > 0 && next.getX() + own > room
              ? new Point2D(0, next.getY() + rowHeight)
              : next;
      places.add(at);
      next = at.add(own + gap, 0);
    }
    return places;
  }
}
