package org.talik.render.layer;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.data.Volume;
import org.talik.model.horizon.GridStations;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.Slice;
import org.talik.render.workspace.Spot;

/** Where one slice of a volume lies. Columns and rows are those of the slice's panel. */
public record SlicePlane(Volume volume, Hanging hanging, SliceDirection direction, int index) {
  /** The plane of a slice, which is held inside the volume. */
  public static SlicePlane of(Volume volume, Hanging hanging, Slice slice) {
    return new SlicePlane(
        volume,
        hanging,
        slice.direction(),
        Math.max(0, Math.min(volume.sliceCount(slice.direction()) - 1, slice.index())));
  }

  /** Such as "Inline 120" or "Time 152 ms". */
  public String label() {
    return switch (direction) {
      case INLINE -> "Inline " + volume.grid().inlines().numberAt(index);
      case CROSSLINE -> "Crossline " + volume.grid().crosslines().numberAt(index);
      case HORIZONTAL ->
          (volume.axis().domain() == Domain.TIME ? "Time " : "Depth ") + hung().label(index);
    };
  }

  /** The four corners, in order around the slice. */
  public List<Point3> corners() {
    int right = volume.sliceCount(across()) - 1;
    int bottom = volume.sliceCount(down()) - 1;
    return List.of(pointAt(0, 0), pointAt(right, 0), pointAt(right, bottom), pointAt(0, bottom));
  }

  /** The corners, and the first again. */
  public List<Point3> rim() {
    return Stream.concat(corners().stream(), Stream.of(pointAt(0, 0))).toList();
  }

  /** Where a point of this slice would be if the slice were moved to another index. */
  public Point3 carried(Point3 point, int toIndex) {
    Point3 from = pointAt(0, 0);
    Point3 to = new SlicePlane(volume, hanging, direction, toIndex).pointAt(0, 0);
    return new Point3(
        point.x() + to.x() - from.x(),
        point.y() + to.y() - from.y(),
        point.z() + to.z() - from.z());
  }

  /** The direction of the slices that columns count. */
  SliceDirection across() {
    return direction == SliceDirection.INLINE ? SliceDirection.CROSSLINE : SliceDirection.INLINE;
  }

  /** The direction of the slices that rows count. */
  SliceDirection down() {
    return direction == SliceDirection.HORIZONTAL
        ? SliceDirection.CROSSLINE
        : SliceDirection.HORIZONTAL;
  }

  HungAxis hung() {
    return new HungAxis(volume.axis(), hanging);
  }

  Point3 pointAt(double column, double row) {
    Lattice lattice = volume.grid().lattice();
    return switch (direction) {
      case INLINE -> lattice.toMap(index, column).at(hung().elevationAt(row));
      case CROSSLINE -> lattice.toMap(column, index).at(hung().elevationAt(row));
      case HORIZONTAL -> lattice.toMap(column, row).at(hung().elevationAt(index));
    };
  }

  /** The place on this slice that lies nearest to a point. */
  Spot.OnSection placeOf(String layerId, Point3 point) {
    GridStations bins = new GridStations(volume.grid());
    int column = nearest(across(), point);
    if (direction == SliceDirection.HORIZONTAL) {
      int[] station = {bins.stationAt(column, nearest(down(), point))};
      return new Spot.OnSection(layerId, station, 0, volume.axis().sampling().valueAt(index));
    }
    int[] traverse = new int[volume.sliceCount(across())];
    Arrays.setAll(
        traverse,
        k ->
            direction == SliceDirection.INLINE
                ? bins.stationAt(index, k)
                : bins.stationAt(k, index));
    return new Spot.OnSection(layerId, traverse, column, hung().levelAt(point.z()));
  }

  /** The index of the slice in some direction that passes nearest to a point. */
  int nearest(SliceDirection way, Point3 point) {
    Point2 bin = volume.grid().lattice().toIndices(point.x(), point.y());
    long nearest =
        switch (way) {
          case INLINE -> Math.round(bin.x());
          case CROSSLINE -> Math.round(bin.y());
          case HORIZONTAL -> hung().nearestIndex(point.z());
        };
    return (int) Math.max(0, Math.min(volume.sliceCount(way) - 1, nearest));
  }
}
