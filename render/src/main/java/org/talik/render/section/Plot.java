package org.talik.render.section;

import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;

/** An area of a section as it is laid on a box of pixels. */
record Plot(Rectangle2D box, Area area) {
  static Plot of(Area area, int width, int height) {
    return new Plot(new Rectangle2D(0, 0, width, height), area);
  }

  int width() {
    return (int) box.getWidth();
  }

  int height() {
    return (int) box.getHeight();
  }

  double x(double u) {
    return box.getMinX() + (u - area.left()) / uPerPixel();
  }

  double y(double v) {
    return box.getMinY() + (v - area.top()) / vPerPixel();
  }

  double u(double x) {
    return area.left() + (x - box.getMinX()) * uPerPixel();
  }

  double v(double y) {
    return area.top() + (y - box.getMinY()) * vPerPixel();
  }

  Point2D at(double u, double v) {
    return new Point2D(x(u), y(v));
  }

  double uPerPixel() {
    return area.width() / box.getWidth();
  }

  double vPerPixel() {
    return area.height() / box.getHeight();
  }
}
