package org.talik.render.section;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.MapLine;
import org.talik.model.data.Volume;
import org.talik.model.horizon.Carrier;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.style.Slice;
import org.talik.render.layer.SlicePlane;

/** The line that a composite section hangs under. */
public final class SectionLine {
  private static final int STEPS_ALONG_A_MAP_LINE = 1000;

  private final Layer layer;
  private final String title;
  private final Traverse traverse;

  /**
   * Where a position falls when it is carried square on to the line.
   *
   * @param offset how far it was carried, in metres
   */
  public record Place(double distance, double offset) {}

  private SectionLine(Layer layer, String title, Traverse traverse) {
    this.layer = layer;
    this.title = title;
    this.traverse = traverse;
  }

  /** Whether a layer is a line, or is a volume and so has lines. */
  public static boolean runsAlong(Layer layer) {
    return Projected.suits(layer) || (layer.data() instanceof MapLine line && !line.closed());
  }

  /** Reads no traces. Empty if the layer has no line, or one without length. */
  public static Optional<SectionLine> of(Layer layer, @Nullable Slice slice) {
    if (!runsAlong(layer)) {
      return Optional.empty();
    }
    String title = layer.name();
    Traverse traverse;
    if (layer.data() instanceof MapLine line) {
      traverse = traverseOf(line);
    } else if (layer.data() instanceof Volume volume) {
      if (slice == null || slice.direction() == SliceDirection.HORIZONTAL) {
        return Optional.empty();
      }
      SlicePlane plane = SlicePlane.of(volume, layer.hanging(), slice);
      title = plane.label() + " of " + layer.name();
      traverse = Cut.traverseOf(plane);
    } else {
      traverse = Projected.traverseOf(layer).orElseThrow();
    }
    return traverse.spacing() > 0
        ? Optional.of(new SectionLine(layer, title, traverse))
        : Optional.empty();
  }

  /** Even steps, and every bend. */
  private static Traverse traverseOf(MapLine line) {
    MapPath path = MapPath.through(line.points(), 0);
    double length = path.distance()[line.points().size() - 1];
    double[] distances =
        DoubleStream.concat(
                Arrays.stream(path.distance()),
                IntStream.range(1, STEPS_ALONG_A_MAP_LINE)
                    .mapToDouble(k -> length * k / STEPS_ALONG_A_MAP_LINE))
            .sorted()
            .distinct()
            .toArray();
    return new Traverse(
        Arrays.stream(distances).mapToObj(path::pointAt).toList(),
        distances,
        new int[distances.length]);
  }

  public Layer layer() {
    return layer;
  }

  public String title() {
    return title;
  }

  public double from() {
    return traverse.distanceAt(0);
  }

  public double to() {
    return from() + traverse.length();
  }

  public Point2 pointAt(double distance) {
    return traverse.positionAt(traverse.columnAt(distance));
  }

  /** Empty beyond either end. */
  public Optional<Place> placeOf(Point2 position) {
    return Optional.of(traverse.footOf(position))
        .filter(Traverse.Foot::abreast)
        .map(foot -> new Place(traverse.distanceAt(foot.u()), Math.abs(foot.offset())));
  }

  /** The compass point towards which it runs between two distances; empty if that is unknown. */
  public String bearing(double from, double to) {
    return layer.positioned() ? Traverse.bearing(pointAt(from), pointAt(to)) : "";
  }

  /** The compass point to the left of it between two distances, taken as a whole. */
  public String leftSide(double from, double to) {
    Point2 start = pointAt(from);
    Point2 end = pointAt(to);
    return Traverse.bearing(new Point2(0, 0), new Point2(start.y() - end.y(), end.x() - start.x()));
  }

  /** A round distance to project from, of at least 1/40 of the length. */
  public double usualReach() {
    return WellMarks.reach(traverse, 0);
  }

  /** Two distances and those between at which it may turn, ascending. */
  public double[] bends(double from, double to) {
    DoubleStream between =
        IntStream.range(0, traverse.count())
            .mapToDouble(traverse::distanceAt)
            .filter(distance -> distance > from && distance < to);
    return DoubleStream.concat(between, DoubleStream.of(from, to)).sorted().distinct().toArray();
  }

  Traverse traverse() {
    return traverse;
  }

  /** The plane on which v is the elevation negated, and to which no picks belong. */
  UprightPlane plane() {
    return new UprightPlane(
        new Carrier("composite", Domain.DEPTH, Hanging.DEFAULT), traverse, Flattening.NONE);
  }
}
