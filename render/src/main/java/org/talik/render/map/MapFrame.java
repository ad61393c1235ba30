package org.talik.render.map;

import javafx.geometry.Point2D;
import org.talik.model.project.MapWindow;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;

/** The part of the map that a view of some size shows, north up. */
record MapFrame(Point2 centre, double metresPerPixel, double width, double height) {
  private static final double LABELS = 60;
  private static final double FINEST = 1e-4;
  private static final double COARSEST = 2e4;

  /** Fits a box into the view, clear of the grid labels and of a strip on the right. */
  static MapFrame fitting(Extent box, double width, double height, double strip) {
    double scale =
        1.12
            * Math.max(
                Math.max(box.maxX() - box.minX(), 1) / Math.max(1, width - strip - LABELS),
                Math.max(box.maxY() - box.minY(), 1) / Math.max(1, height - 40));
    return new MapFrame(
        new Point2(box.centre().x() + scale * (strip - LABELS) / 2, box.centre().y()),
        scale,
        width,
        height);
  }

  Point2D toScreen(Point2 point) {
    return new Point2D(
        width / 2 + (point.x() - centre.x()) / metresPerPixel,
        height / 2 - (point.y() - centre.y()) / metresPerPixel);
  }

  Point2 toMap(double x, double y) {
    return new Point2(
        centre.x() + (x - width / 2) * metresPerPixel,
        centre.y() - (y - height / 2) * metresPerPixel);
  }

  MapFrame resized(double newWidth, double newHeight) {
    return new MapFrame(centre, metresPerPixel, newWidth, newHeight);
  }

  /** Moves the map so that a place on it comes under a point of the view. */
  MapFrame holding(Point2 place, double x, double y) {
    Point2 now = toMap(x, y);
    return new MapFrame(
        new Point2(centre.x() + place.x() - now.x(), centre.y() + place.y() - now.y()),
        metresPerPixel,
        width,
        height);
  }

  MapFrame zoomed(double factor, double x, double y) {
    return new MapFrame(
            centre, Math.max(FINEST, Math.min(COARSEST, metresPerPixel * factor)), width, height)
        .holding(toMap(x, y), x, y);
  }

  /** The closest that a view of some size comes with all of a window in it. */
  static MapFrame of(MapWindow window, double width, double height) {
    return new MapFrame(
        window.centre(),
        Math.max(window.width() / Math.max(1, width), window.height() / Math.max(1, height)),
        width,
        height);
  }

  MapWindow window() {
    return new MapWindow(
        centre, Math.max(1, width) * metresPerPixel, Math.max(1, height) * metresPerPixel);
  }

  Extent extent() {
    return Extent.EMPTY.including(toMap(0, 0).at(0)).including(toMap(width, height).at(0));
  }
}
