package org.talik.render.camera;

import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import org.talik.model.project.Viewpoint;
import org.talik.model.space.Point3;

/** The ways the camera moves. Each keeps some point of the scene under the cursor. */
public final class CameraMoves {
  private static final double CLOSEST = 0.02;
  private static final double FARTHEST = 2e7;

  private CameraMoves() {}

  /** Turns by some degrees about a pivot, which stays where it is on the screen. */
  public static Viewpoint orbit(Projection view, Point3 pivot, double turn, double tilt) {
    Viewpoint from = view.viewpoint();
    Viewpoint turned =
        new Viewpoint(
            pivot,
            ((from.azimuth() + turn) % 360 + 360) % 360,
            Math.max(-90, Math.min(90, from.plunge() + tilt)),
            from.distance());
    Point3D pivotInView = view.toView(pivot);
    Point3D targetInView = new Point3D(0, 0, 2 * from.distance()).subtract(pivotInView);
    return aimed(turned, view.from(turned).fromView(targetInView), from.distance());
  }

  /** Slides sideways, so that a point moves by some pixels. */
  public static Viewpoint pan(Projection view, Point3 held, Point2D pixels) {
    double size = view.pixelSizeAt(view.toView(held).getZ());
    double distance = view.viewpoint().distance();
    return aimed(
        view.viewpoint(),
        view.fromView(new Point3D(-pixels.getX() * size, -pixels.getY() * size, distance)),
        distance);
  }

  /** Multiplies the distance to a point, and brings the target to that point's depth. */
  public static Viewpoint zoom(Projection view, Point3 towards, double factor) {
    Point3D point = view.toView(towards);
    double before = view.orthographic() ? view.viewpoint().distance() : point.getZ();
    double after = Math.max(CLOSEST, Math.min(FARTHEST, before * factor));
    double share = 1 - after / before;
    return aimed(
        view.viewpoint(),
        view.fromView(new Point3D(point.getX() * share, point.getY() * share, point.getZ())),
        after);
  }

  /** Brings a point to the middle of the view, at the size it has now. */
  public static Viewpoint centre(Projection view, Point3 point) {
    return aimed(
        view.viewpoint(),
        point,
        view.orthographic() ? view.viewpoint().distance() : view.toView(point).getZ());
  }

  static Viewpoint aimed(Viewpoint direction, Point3 target, double distance) {
    return new Viewpoint(target, direction.azimuth(), direction.plunge(), distance);
  }
}
