package org.talik.model.horizon;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/** The Delaunay triangles (by Bowyer and Watson) of a few points, in their least-squares plane. */
final class PlaneTriangles {
  /** Breaks the ties between points on one line or circle; in units of the points' spread. */
  private static final double JITTER = 1e-6;

  private static final double FAR = 100;
  private static final double NO_AREA = 1e-5;

  private record Edge(int from, int to) {}

  private record Corners(int a, int b, int c) {}

  private final List<Point2> points;

  private PlaneTriangles(List<Point2> points) {
    this.points = points;
  }

  /** Three indices for each triangle. */
  static int[] of(List<Point3> points) {
    return new PlaneTriangles(flattened(points)).triangulate();
  }

  private static List<Point2> flattened(List<Point3> points) {
    Vector3D centre =
        points.stream()
            .map(StickCurve::vectorOf)
            .reduce(Vector3D.ZERO, Vector3D::add)
            .scalarMultiply(1.0 / points.size());
    List<RealVector> offsets =
        points.stream()
            .map(point -> StickCurve.vectorOf(point).subtract(centre).toArray())
            .map(MatrixUtils::createRealVector)
            .toList();
    RealMatrix scatter = MatrixUtils.createRealMatrix(3, 3);
    for (RealVector offset : offsets) {
      scatter = scatter.add(offset.outerProduct(offset));
    }
    EigenDecomposition axes = new EigenDecomposition(scatter);
    double spread = offsets.stream().mapToDouble(RealVector::getNorm).max().orElseThrow();
    SplittableRandom random = new SplittableRandom(1);
    List<Point2> flat = new ArrayList<>();
    for (RealVector offset : offsets) {
      flat.add(
          new Point2(
              offset.dotProduct(axes.getEigenvector(0)) / spread + random.nextDouble(JITTER),
              offset.dotProduct(axes.getEigenvector(1)) / spread + random.nextDouble(JITTER)));
    }
    return flat;
  }

  private int[] triangulate() {
    int count = points.size();
    points.addAll(List.of(new Point2(-FAR, -FAR), new Point2(FAR, -FAR), new Point2(0, FAR)));
    List<Corners> mesh = List.of(new Corners(count, count + 1, count + 2));
    for (int point = 0; point < count; point++) {
      mesh = inserting(point, mesh);
    }
    return mesh.stream()
        .filter(t -> t.a < count && t.b < count && t.c < count && areaOf(t) > NO_AREA)
        .flatMapToInt(t -> IntStream.of(t.a, t.b, t.c))
        .toArray();
  }

  private List<Corners> inserting(int point, List<Corners> mesh) {
    List<Corners> kept = new ArrayList<>();
    Set<Edge> rim = new LinkedHashSet<>();
    for (Corners t : mesh) {
      if (!encircles(t, points.get(point))) {
        kept.add(t);
        continue;
      }
      for (Edge edge : List.of(new Edge(t.a, t.b), new Edge(t.b, t.c), new Edge(t.c, t.a))) {
        if (!rim.remove(new Edge(edge.to, edge.from))) {
          rim.add(edge);
        }
      }
    }
    rim.forEach(edge -> kept.add(new Corners(edge.from, edge.to, point)));
    return kept;
  }

  private boolean encircles(Corners t, Point2 point) {
    Point2 a = from(point, t.a);
    Point2 b = from(point, t.b);
    Point2 c = from(point, t.c);
    return square(a) * cross(b, c) + square(b) * cross(c, a) + square(c) * cross(a, b) > 0;
  }

  private double areaOf(Corners t) {
    return cross(from(points.get(t.a), t.b), from(points.get(t.a), t.c)) / 2;
  }

  private Point2 from(Point2 origin, int point) {
    return new Point2(points.get(point).x() - origin.x(), points.get(point).y() - origin.y());
  }

  private static double square(Point2 a) {
    return a.x() * a.x() + a.y() * a.y();
  }

  private static double cross(Point2 a, Point2 b) {
    return a.x() * b.y() - a.y() * b.x();
  }
}
