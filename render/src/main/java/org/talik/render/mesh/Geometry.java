package org.talik.render.mesh;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point3D;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.render.camera.Ray;

/**
 * Triangles as floats (east, north, up) from an origin of their own, so that they keep their
 * precision at any easting and northing. Each triangle has a tag that says what it stands for.
 */
public final class Geometry {
  /** Numbers per triangle: the point, normal and texture coordinate of each corner. */
  static final int FACE = 9;

  private static final int TRIANGLES_PER_BOX = 128;

  /** Where a ray meets a triangle, in steps along the ray. */
  public record Crossing(double steps, int tag) {}

  private final Point3 origin;
  private final double stretch;
  private final float[] points;
  private final int[] faces;
  private final int[] tags;
  private final TriangleMesh mesh = new TriangleMesh(VertexFormat.POINT_NORMAL_TEXCOORD);
  private final List<Extent> boxes = new ArrayList<>();
  private final Extent bounds;

  Geometry(
      Point3 origin,
      double stretch,
      float[] points,
      float[] normals,
      float[] places,
      int[] faces,
      int[] tags) {
    this.origin = origin;
    this.stretch = stretch;
    this.points = points;
    this.faces = faces;
    this.tags = tags;
    mesh.getPoints().setAll(points);
    mesh.getNormals().setAll(normals);
    mesh.getTexCoords().setAll(places);
    mesh.getFaces().setAll(faces);
    for (int first = 0; first < tags.length; first += TRIANGLES_PER_BOX) {
      boxes.add(boxAround(first, Math.min(tags.length, first + TRIANGLES_PER_BOX)));
    }
    bounds = boxes.stream().reduce(Extent.EMPTY, Extent::union);
  }

  public Point3 origin() {
    return origin;
  }

  /** The exaggeration that is already built into the points, as it is into round tubes. */
  public double stretch() {
    return stretch;
  }

  public TriangleMesh mesh() {
    return mesh;
  }

  public boolean isEmpty() {
    return tags.length == 0;
  }

  /** The box around the triangles, in project coordinates. */
  public Extent extent() {
    return new Extent(
        origin.x() + bounds.minX(),
        origin.y() + bounds.minY(),
        origin.z() + bounds.minZ() / stretch,
        origin.x() + bounds.maxX(),
        origin.y() + bounds.maxY(),
        origin.z() + bounds.maxZ() / stretch);
  }

  /** Every triangle that a ray passes through, in no order. */
  public List<Crossing> crossings(Ray ray) {
    Point3D start =
        new Point3D(
            ray.start().x() - origin.x(),
            ray.start().y() - origin.y(),
            (ray.start().z() - origin.z()) * stretch);
    Point3D step = new Point3D(ray.step().getX(), ray.step().getY(), ray.step().getZ() * stretch);
    List<Crossing> found = new ArrayList<>();
    if (isEmpty() || !meets(bounds, start, step)) {
      return found;
    }
    for (int box = 0; box < boxes.size(); box++) {
      if (meets(boxes.get(box), start, step)) {
        int end = Math.min(tags.length, (box + 1) * TRIANGLES_PER_BOX);
        for (int triangle = box * TRIANGLES_PER_BOX; triangle < end; triangle++) {
          double steps = stepsTo(triangle, start, step);
          if (!Double.isNaN(steps)) {
            found.add(new Crossing(steps, tags[triangle]));
          }
        }
      }
    }
    return found;
  }

  /** The test of Möller and Trumbore; NaN for a miss. */
  private double stepsTo(int triangle, Point3D start, Point3D step) {
    Point3D a = corner(triangle, 0);
    Point3D ab = corner(triangle, 1).subtract(a);
    Point3D ac = corner(triangle, 2).subtract(a);
    Point3D across = step.crossProduct(ac);
    double determinant = ab.dotProduct(across);
    Point3D offset = start.subtract(a);
    Point3D lifted = offset.crossProduct(ab);
    double u = offset.dotProduct(across) / determinant;
    double v = step.dotProduct(lifted) / determinant;
    return u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9
        ? ac.dotProduct(lifted) / determinant
        : Double.NaN;
  }

  private Point3D corner(int triangle, int corner) {
    int at = 3 * faces[FACE * triangle + 3 * corner];
    return new Point3D(points[at], points[at + 1], points[at + 2]);
  }

  private Extent boxAround(int first, int end) {
    double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
    for (int corner = FACE * first; corner < FACE * end; corner += 3) {
      for (int axis = 0; axis < 3; axis++) {
        low[axis] = Math.min(low[axis], points[3 * faces[corner] + axis]);
        high[axis] = Math.max(high[axis], points[3 * faces[corner] + axis]);
      }
    }
    return new Extent(low[0], low[1], low[2], high[0], high[1], high[2]);
  }

  private static boolean meets(Extent box, Point3D start, Point3D step) {
    double[] span = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    narrow(span, box.minX() - start.getX(), box.maxX() - start.getX(), step.getX());
    narrow(span, box.minY() - start.getY(), box.maxY() - start.getY(), step.getY());
    narrow(span, box.minZ() - start.getZ(), box.maxZ() - start.getZ(), step.getZ());
    return span[0] <= span[1];
  }

  private static void narrow(double[] span, double low, double high, double step) {
    double a = (low - 1e-6) / step;
    double b = (high + 1e-6) / step;
    span[0] = Math.max(span[0], Math.min(a, b));
    span[1] = Math.min(span[1], Math.max(a, b));
  }
}
