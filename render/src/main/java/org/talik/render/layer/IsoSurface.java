package org.talik.render.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.Point3D;
import javafx.scene.transform.Rotate;
import org.talik.render.colour.Argb;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Texture;
import org.talik.render.mesh.Vertex;

/**
 * The surface on which voxels take a value, by surface nets (Gibson, 1998): a vertex in each cell
 * that it passes through, and a quadrilateral across each edge that it crosses.
 */
final class IsoSurface {
  private final BoxFrame frame;
  private final Voxels voxels;
  private final double value;
  private final MeshBuilder mesh;
  private final List<Point3D> gradients = new ArrayList<>();
  private final Map<Integer, Integer> vertices = new HashMap<>();

  private IsoSurface(BoxFrame frame, Voxels voxels, double value, double exaggeration) {
    this.frame = frame;
    this.voxels = voxels;
    this.value = value;
    mesh = new MeshBuilder(exaggeration);
    // The rarer side is the inside, so that bodies of low values are lit as those of high ones are.
    long balance = 0;
    for (float sample : voxels.values()) {
      balance += sample > value ? 1 : sample <= value ? -1 : 0;
    }
    for (int axis = 0; axis < BoxFrame.AXES; axis++) {
      gradients.add(
          frame
              .gradient(axis, exaggeration)
              .multiply((voxels.count(axis) - 1.0) * (balance > 0 ? 1 : -1)));
    }
  }

  /** About how many quadrilaterals the surface has. */
  static long size(Voxels voxels, double value) {
    long[] crossed = {0};
    forEachCrossing(voxels, value, (node, axis) -> crossed[0]++);
    return crossed[0];
  }

  /**
   * Paler towards the top of the box and darker towards its base, which tells stacked sheets apart.
   */
  static Texture texture(int colour) {
    int[] shades = {Argb.mix(colour, 0xffffffff, 0.6), colour, Argb.shaded(colour, 0.5)};
    return Texture.painted(shades.length, 1, (column, row) -> shades[column]);
  }

  /** Cells with a missing corner are left open. */
  static Geometry of(BoxFrame frame, Voxels voxels, double value, double exaggeration) {
    IsoSurface surface = new IsoSurface(frame, voxels, value, exaggeration);
    forEachCrossing(voxels, value, surface::addFace);
    return surface.mesh.build();
  }

  /** Takes the edge from a node to the next along an axis. */
  private interface EdgeVisitor {
    void visit(int node, int axis);
  }

  private static void forEachCrossing(Voxels voxels, double value, EdgeVisitor visitor) {
    float[] values = voxels.values();
    int[] strides = {voxels.stride(0), voxels.stride(1), voxels.stride(2)};
    for (int node = 0; node < values.length; node++) {
      for (int axis = 0; axis < BoxFrame.AXES; axis++) {
        int next = node + strides[axis];
        if (next < values.length
            && (values[node] > value ? values[next] <= value : values[next] > value)
            && index(voxels, node, axis) < voxels.count(axis) - 1) {
          visitor.visit(node, axis);
        }
      }
    }
  }

  private static int index(Voxels voxels, int node, int axis) {
    return node / voxels.stride(axis) % voxels.count(axis);
  }

  private boolean isInner(int node, int axis) {
    int index = index(voxels, node, axis);
    return index > 0 && index < voxels.count(axis) - 1;
  }

  private void addFace(int node, int axis) {
    int one = (axis + 1) % BoxFrame.AXES;
    int other = (axis + 2) % BoxFrame.AXES;
    if (!isInner(node, one) || !isInner(node, other)) {
      return;
    }
    int[] corners =
        IntStream.of(
                0,
                voxels.stride(one),
                voxels.stride(one) + voxels.stride(other),
                voxels.stride(other))
            .map(back -> vertices.computeIfAbsent(node - back, this::addVertex))
            .toArray();
    if (Arrays.stream(corners).allMatch(corner -> corner >= 0)) {
      mesh.triangle(corners[0], corners[1], corners[2], 0);
      mesh.triangle(corners[0], corners[2], corners[3], 0);
    }
  }

  /** At the mean of the crossings of the cell that starts at a node; -1 if a corner is missing. */
  private int addVertex(int cell) {
    double[] place = new double[BoxFrame.AXES];
    double[] rise = new double[BoxFrame.AXES];
    int crossings = 0;
    for (int corner = 0; corner < 8; corner++) {
      int node =
          cell
              + (corner & 1) * voxels.stride(0)
              + (corner >> 1 & 1) * voxels.stride(1)
              + (corner >> 2);
      for (int axis = 0; axis < BoxFrame.AXES; axis++) {
        if ((corner >> axis & 1) == 0) {
          double from = voxels.values()[node];
          double to = voxels.values()[node + voxels.stride(axis)];
          rise[axis] += to - from;
          if ((from > value) != (to > value)) {
            crossings++;
            for (int way = 0; way < BoxFrame.AXES; way++) {
              place[way] += way == axis ? (value - from) / (to - from) : corner >> way & 1;
            }
          }
        }
      }
    }
    if (!Double.isFinite(rise[0])) {
      return -1;
    }
    Point3D normal = Point3D.ZERO;
    for (int axis = 0; axis < BoxFrame.AXES; axis++) {
      place[axis] =
          (index(voxels, cell, axis) + place[axis] / crossings) / (voxels.count(axis) - 1);
      normal = normal.add(gradients.get(axis).multiply(rise[axis]));
    }
    return mesh.vertex(
        new Vertex(
            frame.pointAt(place[0], place[1], place[2]), Texture.placeOf(2 * place[2], 0, 3, 1)),
        normal.magnitude() > 0 ? normal.normalize() : Rotate.Z_AXIS);
  }
}
