package org.talik.render.layer;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point3D;
import javafx.scene.transform.Rotate;
import org.talik.model.data.Volume;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.LineRange;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.IndexRange;
import org.talik.model.style.VolumeBox;
import org.talik.render.camera.Projection;

/**
 * Where a volume's box lies. Its axes are 0 for inlines, 1 for crosslines and 2 for samples.
 * Fractions run from 0 to 1 along them, evenly in metres.
 */
public record BoxFrame(Volume volume, Hanging hanging, List<IndexRange> ranges) {
  public static final int AXES = 3;

  private static final List<SliceDirection> DIRECTIONS =
      List.of(SliceDirection.INLINE, SliceDirection.CROSSLINE, SliceDirection.HORIZONTAL);

  /** The frame of a box, which is held inside the volume and at least two samples thick. */
  public static BoxFrame of(Volume volume, Hanging hanging, VolumeBox box) {
    return new BoxFrame(volume, hanging, List.of(box.inlines(), box.crosslines(), box.samples()));
  }

  public BoxFrame {
    List<IndexRange> held = new ArrayList<>();
    for (int axis = 0; axis < AXES; axis++) {
      int end = volume.sliceCount(DIRECTIONS.get(axis)) - 1;
      int first = Math.max(0, Math.min(end - 1, ranges.get(axis).first()));
      held.add(new IndexRange(first, Math.min(end, Math.max(first + 1, ranges.get(axis).last()))));
    }
    ranges = List.copyOf(held);
  }

  /** A box with this frame's ranges. */
  public VolumeBox applyTo(VolumeBox box) {
    return new VolumeBox(
        ranges.get(0),
        ranges.get(1),
        ranges.get(2),
        box.translucent(),
        box.opacities(),
        box.isoValue());
  }

  public BoxFrame withRange(int axis, IndexRange range) {
    List<IndexRange> changed = new ArrayList<>(ranges);
    changed.set(axis, range);
    return new BoxFrame(volume, hanging, changed);
  }

  /** The last index that the volume has along an axis. */
  public int end(int axis) {
    return volume.sliceCount(DIRECTIONS.get(axis)) - 1;
  }

  /** Such as "Inline 120 to 180" or "152 ms to 400 ms". */
  public String label(int axis) {
    IndexRange range = ranges.get(axis);
    if (axis == 2) {
      return hung().label(range.first()) + " to " + hung().label(range.last());
    }
    LineRange lines = axis == 0 ? volume.grid().inlines() : volume.grid().crosslines();
    return (axis == 0 ? "Inline " : "Crossline ")
        + lines.numberAt(range.first())
        + " to "
        + lines.numberAt(range.last());
  }

  public Point3 pointAt(double i, double j, double k) {
    double top = hung().elevationAt(ranges.get(2).first());
    return volume
        .grid()
        .lattice()
        .toMap(
            ranges.get(0).first() + i * (ranges.get(0).count() - 1),
            ranges.get(1).first() + j * (ranges.get(1).count() - 1))
        .at(top + k * (hung().elevationAt(ranges.get(2).last()) - top));
  }

  /** The point at a fraction along an axis, and at two more along the others in their order. */
  public Point3 pointAt(int axis, double along, double first, double second) {
    return switch (axis) {
      case 0 -> pointAt(along, first, second);
      case 1 -> pointAt(first, along, second);
      default -> pointAt(first, second, along);
    };
  }

  public Point3 centre() {
    return pointAt(0.5, 0.5, 0.5);
  }

  /** A point's fractional index in the volume along an axis. */
  public double indexOf(Point3 point, int axis) {
    Point2 bin = volume.grid().lattice().toIndices(point.x(), point.y());
    return axis == 0 ? bin.x() : axis == 1 ? bin.y() : hanging.indexAt(volume.axis(), point.z());
  }

  /** The two ends of each of the twelve edges. */
  public List<List<Point3>> edges() {
    List<List<Point3>> edges = new ArrayList<>();
    for (int axis = 0; axis < AXES; axis++) {
      for (int first = 0; first < 2; first++) {
        for (int second = 0; second < 2; second++) {
          edges.add(List.of(pointAt(axis, 0, first, second), pointAt(axis, 1, first, second)));
        }
      }
    }
    return edges;
  }

  /** The axis whose faces are seen most squarely. */
  public int axisFacing(Projection view) {
    Point3D sight = view.orthographic() ? Rotate.Z_AXIS : view.toView(centre());
    int best = 0;
    double most = -1;
    for (int axis = 0; axis < AXES; axis++) {
      Point3D normal = gradient(axis, view.exaggeration()).normalize();
      double facing =
          Math.abs(view.turned(normal.getX(), normal.getY(), normal.getZ()).dotProduct(sight));
      if (facing > most) {
        most = facing;
        best = axis;
      }
    }
    return best;
  }

  /**
   * Of the fraction along an axis, in the exaggerated scene: normal to its faces, over their
   * distance.
   */
  Point3D gradient(int axis, double exaggeration) {
    Point3D normal =
        edge((axis + 1) % AXES, exaggeration).crossProduct(edge((axis + 2) % AXES, exaggeration));
    return normal.multiply(1 / normal.dotProduct(edge(axis, exaggeration)));
  }

  HungAxis hung() {
    return new HungAxis(volume.axis(), hanging);
  }

  private Point3D edge(int axis, double exaggeration) {
    Point3 from = pointAt(axis, 0, 0, 0);
    Point3 to = pointAt(axis, 1, 0, 0);
    return new Point3D(to.x() - from.x(), to.y() - from.y(), (to.z() - from.z()) * exaggeration);
  }
}
