package org.talik.render.section;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.CellSection;
import org.talik.model.data.MapLine;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.LineStations;
import org.talik.model.project.Carriers;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.render.cut.LineCut;
import org.talik.render.layer.SlicePlane;

/**
 * The data of a subject, laid out in columns.
 *
 * @param plane not flattened
 * @param columns null for a section of cells
 * @param bounds where there is data
 * @param family equal for cuts that a zoom carries over between, such as all inlines of a survey
 */
record Cut(Plane plane, @Nullable Columns columns, Area bounds, Axis across, List<?> family) {

  /** May read the disk. */
  static Cut of(Subject subject) {
    Carrier carrier = Carriers.of(subject.layer()).orElseThrow();
    if (subject instanceof Subject.OfSlice slice) {
      return slice.upright() ? ofLine(slice.plane(), carrier) : ofLevel(slice.plane(), carrier);
    }
    if (subject instanceof Subject.AlongLine along) {
      return along((Volume) along.layer().data(), (MapLine) along.line().data(), carrier);
    }
    return subject instanceof Subject.OfTraces traces
        ? ofGather(traces, carrier)
        : ofCells((CellSection) subject.layer().data(), carrier);
  }

  /** As seen from the other side. A horizontal slice is only ever seen from above. */
  Cut mirrored() {
    if (!(plane instanceof UprightPlane upright)) {
      return this;
    }
    int last = upright.traverse().count() - 1;
    Columns forward = columns;
    return new Cut(
        new UprightPlane(upright.carrier(), upright.traverse().reversed(), Flattening.NONE),
        forward == null
            ? null
            : new Columns(last + 1, forward.levels(), column -> forward.trace(last - column)),
        bounds,
        new Axis(
            across.title(),
            u -> across.valueAt().applyAsDouble(last - u),
            value -> last - across.placeOf().applyAsDouble(value),
            across.finest()),
        List.of(family, "mirrored"));
  }

  /** Where a subject that stands upright runs on the map, found without reading it. */
  static Traverse traverseOf(Subject subject) {
    if (subject instanceof Subject.OfSlice slice) {
      return traverseOf(slice.plane());
    }
    if (subject instanceof Subject.AlongLine along) {
      return traverseOf(new LineCut((Volume) along.layer().data(), (MapLine) along.line().data()));
    }
    if (subject instanceof Subject.OfTraces traces) {
      TraceGeometry geometry = traces.geometry();
      return Traverse.through(
          new LineStations(geometry.x(), geometry.y()),
          IntStream.range(
              geometry.gatherStarts()[traces.index()], geometry.gatherEnd(traces.index())));
    }
    return traverseOf((CellSection) subject.layer().data());
  }

  static Traverse traverseOf(SlicePlane slice) {
    GridStations bins = new GridStations(slice.volume().grid());
    return Traverse.through(
        bins,
        slice.direction() == SliceDirection.INLINE
            ? IntStream.range(0, bins.grid().crosslines().count())
                .map(k -> bins.stationAt(slice.index(), k))
            : IntStream.range(0, bins.grid().inlines().count())
                .map(k -> bins.stationAt(k, slice.index())));
  }

  private static Traverse traverseOf(LineCut line) {
    return new Traverse(line.positions(), line.distances(), line.stations());
  }

  private static Traverse traverseOf(CellSection section) {
    Sampling along = Carriers.distancesAlong(section);
    double[] distances = IntStream.range(0, along.count()).mapToDouble(along::valueAt).toArray();
    return new Traverse(
        Arrays.stream(distances).mapToObj(section.path()::pointAt).toList(),
        distances,
        IntStream.range(0, along.count()).toArray());
  }

  private static Cut ofLine(SlicePlane slice, Carrier carrier) {
    Volume volume = slice.volume();
    Panel panel = volume.samples().slice(slice.direction(), slice.index());
    return upright(
        carrier,
        traverseOf(slice),
        volume.axis(),
        column ->
            Arrays.copyOfRange(panel.values(), column * panel.rows(), (column + 1) * panel.rows()),
        slice.direction() == SliceDirection.INLINE
            ? Axis.ofLines("Crossline", volume.grid().crosslines(), false)
            : Axis.ofLines("Inline", volume.grid().inlines(), false),
        List.of(volume.grid(), volume.axis(), slice.direction()));
  }

  private static Cut ofLevel(SlicePlane slice, Carrier carrier) {
    Volume volume = slice.volume();
    Panel panel = volume.samples().slice(slice.direction(), slice.index());
    LevelPlane plane =
        LevelPlane.of(carrier, volume.grid(), volume.axis().sampling().valueAt(slice.index()));
    int rows = plane.down().count();
    Columns columns =
        new Columns(
            plane.across().count(),
            new Sampling(rows, 0, 1),
            column -> {
              float[] values = new float[rows];
              for (int row = 0; row < rows; row++) {
                Point2 bin = plane.binAt(column, row);
                values[row] = panel.at((int) bin.x(), (int) bin.y());
              }
              return values;
            });
    return new Cut(
        plane,
        columns,
        new Area(-0.5, columns.count() - 0.5, -0.5, rows - 0.5),
        Axis.ofLines(
            plane.inlinesAcross() ? "Inline" : "Crossline", plane.across(), plane.backwardsU()),
        List.of(volume.grid()));
  }

  private static Cut along(Volume volume, MapLine line, Carrier carrier) {
    LineCut cut = new LineCut(volume, line);
    Traverse traverse = traverseOf(cut);
    return upright(
        carrier,
        traverse,
        volume.axis(),
        cut::trace,
        Axis.ofDistance(traverse),
        List.of(line, volume.axis()));
  }

  private static Cut ofGather(Subject.OfTraces subject, Carrier carrier) {
    Traces traces = (Traces) subject.layer().data();
    Traverse traverse = traverseOf(subject);
    return upright(
        carrier,
        traverse,
        traces.axis(),
        column -> traces.samples().trace(traverse.stations()[column]),
        Axis.linear(subject.count() > 1 ? "Trace in gather" : "Trace", 1, 1, 1),
        List.of(traces.geometry(), traces.axis()));
  }

  private static Cut ofCells(CellSection section, Carrier carrier) {
    Traverse traverse = traverseOf(section);
    DoubleSummaryStatistics heights =
        Arrays.stream(section.elevation()).filter(Double::isFinite).summaryStatistics();
    return new Cut(
        new UprightPlane(carrier, traverse, Flattening.NONE),
        null,
        new Area(
            0,
            traverse.count() - 1,
            carrier.levelOf(heights.getMax()),
            carrier.levelOf(Math.min(heights.getMin(), heights.getMax() - 1e-3))),
        Axis.ofDistance(traverse),
        List.of(section.path()));
  }

  private static Cut upright(
      Carrier carrier,
      Traverse traverse,
      VerticalAxis axis,
      IntFunction<float[]> reader,
      Axis across,
      List<?> family) {
    Sampling levels = axis.sampling();
    return new Cut(
        new UprightPlane(carrier, traverse, Flattening.NONE),
        new Columns(traverse.count(), levels, reader),
        new Area(
            -0.5,
            traverse.count() - 0.5,
            levels.valueAt(-0.5),
            levels.valueAt(levels.count() - 0.5)),
        across,
        family);
  }
}
