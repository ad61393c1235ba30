package org.talik.render.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Rotate;
import org.fxyz3d.shapes.primitives.ConeMesh;
import org.fxyz3d.shapes.primitives.FrustumMesh;
import org.talik.model.space.Point3;

/**
 * Adds tubes and markers to one mesh, so that hundreds of wells are drawn in a few calls. Sizes are
 * in metres of the exaggerated scene.
 */
public final class Solids {
  /** A solid of revolution with a radius of one, from 0 to 1 along its axis. */
  public static final class Marker {
    /** Its tip is at 1. */
    public static final Marker CONE = new Marker(new ConeMesh(12, 1, 1));

    public static final Marker DISC = new Marker(new FrustumMesh(1, 1, 1, 1));

    private final List<Point3D> points = new ArrayList<>();
    private final int[] corners;

    private Marker(MeshView shape) {
      TriangleMesh mesh = (TriangleMesh) shape.getMesh();
      float[] xyz = mesh.getPoints().toArray(null);
      int[] faces = mesh.getFaces().toArray(null);
      double bottom = shape.getBoundsInLocal().getMaxY();
      for (int at = 0; at < xyz.length; at += 3) {
        points.add(new Point3D(xyz[at], xyz[at + 2], bottom - xyz[at + 1]));
      }
      int stride = mesh.getFaceElementSize() / 3;
      corners = IntStream.range(0, faces.length / stride).map(k -> faces[k * stride]).toArray();
    }
  }

  private final MeshBuilder mesh;
  private final int sides;

  public Solids(MeshBuilder mesh, int sides) {
    this.mesh = mesh;
    this.sides = sides;
  }

  /** The unit vector from one point to another in the exaggerated scene; down if they coincide. */
  public static Point3D heading(Point3 from, Point3 to, double exaggeration) {
    Point3D step =
        new Point3D(to.x() - from.x(), to.y() - from.y(), (to.z() - from.z()) * exaggeration);
    return step.magnitude() > 0 ? step.normalize() : new Point3D(0, 0, -1);
  }

  /** A point moved by a vector of the exaggerated scene. */
  public static Point3 moved(Point3 point, Point3D offset, double exaggeration) {
    return new Point3(
        point.x() + offset.getX(),
        point.y() + offset.getY(),
        point.z() + offset.getZ() / exaggeration);
  }

  /** A tube of one colour along two or more points, with a lid on either end if asked. */
  public void tube(
      List<Point3> path, double radius, Point2D swatch, int tag, boolean topLid, boolean baseLid) {
    int last = path.size() - 1;
    int ringBefore = -1;
    Point3D across = Point3D.ZERO;
    for (int k = 0; k <= last; k++) {
      Point3D along =
          heading(path.get(Math.max(0, k - 1)), path.get(Math.min(last, k + 1)), mesh.stretch());
      across = perpendicular(along, across);
      Point3D third = along.crossProduct(across);
      int ring = -1;
      for (int side = 0; side < sides; side++) {
        double angle = 2 * Math.PI * side / sides;
        Point3D out = across.multiply(Math.cos(angle)).add(third.multiply(Math.sin(angle)));
        ring =
            mesh.vertex(
                    new Vertex(moved(path.get(k), out.multiply(radius), mesh.stretch()), swatch),
                    out)
                - side;
      }
      for (int side = 0; k > 0 && side < sides; side++) {
        int next = (side + 1) % sides;
        mesh.triangle(ringBefore + side, ringBefore + next, ring + next, tag);
        mesh.triangle(ringBefore + side, ring + next, ring + side, tag);
      }
      if ((k == 0 && topLid) || (k == last && baseLid)) {
        int centre = mesh.vertex(new Vertex(path.get(k), swatch), along.multiply(k == 0 ? -1 : 1));
        for (int side = 0; side < sides; side++) {
          mesh.triangle(centre, ring + side, ring + (side + 1) % sides, tag);
        }
      }
      ringBefore = ring;
    }
  }

  /** A marker that starts at a point and runs along an axis, whose length is its own. */
  public void marker(
      Marker shape, Point3 start, Point3D axis, double radius, Point2D swatch, int tag) {
    Point3D along = axis.normalize();
    Point3D across = perpendicular(along, Point3D.ZERO);
    Point3D third = along.crossProduct(across);
    int[] added = new int[shape.points.size()];
    for (int k = 0; k < added.length; k++) {
      Point3D point = shape.points.get(k);
      Point3D out = across.multiply(point.getX()).add(third.multiply(point.getY()));
      Point3D offset = out.multiply(radius).add(axis.multiply(point.getZ()));
      Point3D normal = out.add(along.multiply(point.getZ() < 0.5 ? -0.7 : 0.7)).normalize();
      added[k] = mesh.vertex(new Vertex(moved(start, offset, mesh.stretch()), swatch), normal);
    }
    for (int k = 0; k < shape.corners.length; k += 3) {
      mesh.triangle(
          added[shape.corners[k]], added[shape.corners[k + 1]], added[shape.corners[k + 2]], tag);
    }
  }

  /** An octahedron about a point. */
  public void diamond(Point3 middle, double radius, Point2D swatch, int tag) {
    int first = -1;
    for (int tip = 0; tip < 6; tip++) {
      Point3D out =
          List.of(Rotate.X_AXIS, Rotate.Y_AXIS, Rotate.Z_AXIS)
              .get(tip / 2)
              .multiply(tip % 2 == 0 ? 1 : -1);
      first =
          mesh.vertex(new Vertex(moved(middle, out.multiply(radius), mesh.stretch()), swatch), out)
              - tip;
    }
    for (int face = 0; face < 8; face++) {
      mesh.triangle(first + face % 2, first + 2 + face / 2 % 2, first + 4 + face / 4, tag);
    }
  }

  /** As near to a preferred vector as may be, which keeps a bending tube from twisting. */
  private static Point3D perpendicular(Point3D along, Point3D preferred) {
    Point3D rest = preferred.subtract(along.multiply(along.dotProduct(preferred)));
    return rest.magnitude() > 0.1
        ? rest.normalize()
        : along
            .crossProduct(Math.abs(along.getX()) < 0.9 ? Rotate.X_AXIS : Rotate.Y_AXIS)
            .normalize();
  }
}
