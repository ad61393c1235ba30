package org.talik.render.camera;

import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Point3;

/**
 * Maps project coordinates to the screen and back, in doubles. View space is in metres of the
 * exaggerated scene, from the eye: x to the right, y down and z ahead.
 */
public final class Projection {
  /**
   * Degrees down the largest 4:3 frame in the view, so that a narrow window crops no saved view.
   */
  private static final double FIELD_OF_VIEW = 28;

  private static final double NEAREST = 0.004;

  private final Viewpoint viewpoint;
  private final SceneSettings settings;
  private final double width;
  private final double height;
  private final double focalLength;
  private final Point3D right;
  private final Point3D down;
  private final Point3D ahead;

  public Projection(Viewpoint viewpoint, SceneSettings settings, double width, double height) {
    this.viewpoint = viewpoint;
    this.settings = settings;
    this.width = Math.max(1, width);
    this.height = Math.max(1, height);
    focalLength =
        Math.min(this.height, 0.75 * this.width) / 2 / Math.tan(Math.toRadians(FIELD_OF_VIEW / 2));
    double azimuth = Math.toRadians(viewpoint.azimuth());
    right = new Point3D(Math.cos(azimuth), -Math.sin(azimuth), 0);
    ahead = direction(viewpoint.azimuth(), viewpoint.plunge());
    down = ahead.crossProduct(right);
  }

  /** The unit vector (east, north, up) of an azimuth and a plunge in degrees. */
  public static Point3D direction(double azimuth, double plunge) {
    double level = Math.cos(Math.toRadians(plunge));
    return new Point3D(
        Math.sin(Math.toRadians(azimuth)) * level,
        Math.cos(Math.toRadians(azimuth)) * level,
        -Math.sin(Math.toRadians(plunge)));
  }

  public Projection from(Viewpoint other) {
    return new Projection(other, settings, width, height);
  }

  public Viewpoint viewpoint() {
    return viewpoint;
  }

  public double exaggeration() {
    return settings.exaggeration();
  }

  public boolean orthographic() {
    return settings.orthographic();
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  /** From the top of the view to its bottom, in degrees. */
  public double verticalFieldOfView() {
    return 2 * Math.toDegrees(Math.atan(height / 2 / focalLength));
  }

  /** Nothing nearer than this depth is drawn. */
  public double nearestDepth() {
    return orthographic() ? Double.NEGATIVE_INFINITY : NEAREST * viewpoint.distance();
  }

  /** The width of a pixel, in metres, at a depth. */
  public double pixelSizeAt(double depth) {
    return (orthographic() ? viewpoint.distance() : depth) / focalLength;
  }

  /** The width of a pixel, in metres, at the target. */
  public double pixelSize() {
    return pixelSizeAt(viewpoint.distance());
  }

  /** Turns a vector (east, north, up) of the exaggerated scene into view space. */
  public Point3D turned(double east, double north, double up) {
    return new Point3D(
        right.dotProduct(east, north, up),
        down.dotProduct(east, north, up),
        ahead.dotProduct(east, north, up));
  }

  public Point3D toView(Point3 point) {
    Point3 target = viewpoint.target();
    return turned(
            point.x() - target.x(),
            point.y() - target.y(),
            (point.z() - target.z()) * exaggeration())
        .add(0, 0, viewpoint.distance());
  }

  public Point3 fromView(Point3D view) {
    return new Ray(viewpoint.target(), unturned(view.subtract(0, 0, viewpoint.distance()))).at(1);
  }

  /** Where a point is drawn, perhaps outside the view; empty if it is behind the eye. */
  public Optional<Point2D> toScreen(Point3 point) {
    Point3D view = toView(point);
    return view.getZ() < nearestDepth() ? Optional.empty() : Optional.of(flattened(view));
  }

  /** The two ends on the screen of the part of a line that is ahead of the eye, or none. */
  public List<Point2D> toScreen(Point3 from, Point3 to) {
    Point3D a = toView(from);
    Point3D b = toView(to);
    if (a.getZ() < nearestDepth() && b.getZ() < nearestDepth()) {
      return List.of();
    }
    return List.of(flattened(broughtAhead(a, b)), flattened(broughtAhead(b, a)));
  }

  /** The line of sight through a pixel, with steps counted from the plane of the eye. */
  public Ray rayThrough(Point2D pixel) {
    double x = pixel.getX() - width / 2;
    double y = pixel.getY() - height / 2;
    return orthographic()
        ? new Ray(
            fromView(new Point3D(x * pixelSize(), y * pixelSize(), 0)),
            unturned(new Point3D(0, 0, 1)))
        : new Ray(
            fromView(Point3D.ZERO), unturned(new Point3D(x / focalLength, y / focalLength, 1)));
  }

  private Point3D broughtAhead(Point3D end, Point3D other) {
    return end.getZ() >= nearestDepth()
        ? end
        : end.interpolate(other, (nearestDepth() - end.getZ()) / (other.getZ() - end.getZ()));
  }

  private Point2D flattened(Point3D view) {
    double pixel = pixelSizeAt(view.getZ());
    return new Point2D(width / 2 + view.getX() / pixel, height / 2 + view.getY() / pixel);
  }

  private Point3D unturned(Point3D view) {
    Point3D scene =
        right
            .multiply(view.getX())
            .add(down.multiply(view.getY()))
            .add(ahead.multiply(view.getZ()));
    return new Point3D(scene.getX(), scene.getY(), scene.getZ() / exaggeration());
  }
}
