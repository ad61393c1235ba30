package org.talik.render.mesh;

import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableFloatArray;
import javafx.geometry.Point3D;
import javafx.scene.transform.Rotate;
import org.talik.model.space.Point3;

/** Collects triangles into a {@link Geometry}, whose origin is the first vertex. */
public final class MeshBuilder {
  private final double stretch;
  private final ObservableFloatArray points = FXCollections.observableFloatArray();
  private final ObservableFloatArray normals = FXCollections.observableFloatArray();
  private final ObservableFloatArray places = FXCollections.observableFloatArray();
  private final IntStream.Builder faces = IntStream.builder();
  private final IntStream.Builder tags = IntStream.builder();
  private Point3 origin = new Point3(0, 0, 0);
  private int count;
  private int capacity;

  public MeshBuilder() {
    this(1);
  }

  /** For shapes that must look round at one exaggeration. */
  public MeshBuilder(double stretch) {
    this.stretch = stretch;
  }

  public double stretch() {
    return stretch;
  }

  /** Adds a vertex of an unlit surface and returns its index. */
  public int vertex(Vertex vertex) {
    return vertex(vertex, Rotate.Z_AXIS);
  }

  /** Adds a vertex with its normal in the stretched scene, and returns its index. */
  public int vertex(Vertex vertex, Point3D normal) {
    if (count == 0) {
      origin = new Point3(vertex.x(), vertex.y(), vertex.z());
    }
    if (count == capacity) {
      capacity = 2 * capacity + 16;
      points.ensureCapacity(3 * capacity);
      normals.ensureCapacity(3 * capacity);
      places.ensureCapacity(2 * capacity);
    }
    points.addAll(
        (float) (vertex.x() - origin.x()),
        (float) (vertex.y() - origin.y()),
        (float) ((vertex.z() - origin.z()) * stretch));
    normals.addAll((float) normal.getX(), (float) normal.getY(), (float) normal.getZ());
    places.addAll((float) vertex.u(), (float) vertex.v());
    return count++;
  }

  public void triangle(int a, int b, int c, int tag) {
    faces.add(a).add(a).add(a).add(b).add(b).add(b).add(c).add(c).add(c);
    tags.add(tag);
  }

  /** Adds a convex polygon. */
  public void polygon(List<Vertex> corners, int tag) {
    int first = count;
    corners.forEach(this::vertex);
    for (int i = 2; i < corners.size(); i++) {
      triangle(first, first + i - 1, first + i, tag);
    }
  }

  /** Ends the building. */
  public Geometry build() {
    return new Geometry(
        origin,
        stretch,
        points.toArray(null),
        normals.toArray(null),
        places.toArray(null),
        faces.build().toArray(),
        tags.build().toArray());
  }
}
