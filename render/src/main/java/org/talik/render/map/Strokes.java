package org.talik.render.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.CellBlock;
import org.talik.model.data.CellSection;
import org.talik.model.data.Dataset;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.data.MapLine;
import org.talik.model.data.PointCloud;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.horizon.FaultSurface;
import org.talik.model.horizon.LineStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.style.ColourScale;
import org.talik.model.style.HorizonStyle;
import org.talik.model.style.HorizonValues;
import org.talik.model.style.LineStyle;
import org.talik.model.style.Slice;
import org.talik.model.style.TraceStyle;
import org.talik.model.style.VolumeStyle;
import org.talik.model.style.WellStyle;
import org.talik.model.well.Well;
import org.talik.render.colour.Argb;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.drawing.Legend;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Selection;

/**
 * The lines and dots that a project makes on the map, and the legends for those that are coloured.
 */
record Strokes(List<Stroke> all, Map<Legend, List<String>> legends) {
  private static final int INK = 0;
  private static final int SLICE = 0xff2f81f7;
  private static final int UNPLACED = 0xffe08a00;
  private static final int MOST_POINTS = 200;

  static Strokes of(Project project) {
    Strokes strokes = new Strokes(new ArrayList<>(), new LinkedHashMap<>());
    // Picks lie over the lines that they were made on.
    project.layers().stream()
        .filter(Layer::visible)
        .sorted(
            Comparator.comparing(
                layer ->
                    layer.data() instanceof Horizon ? 1 : layer.data() instanceof WellSet ? 2 : 0))
        .forEach(strokes::add);
    return strokes;
  }

  private void add(Layer layer) {
    Dataset data = layer.data();
    if (data instanceof Volume volume && layer.style() instanceof VolumeStyle style) {
      addVolume(layer, volume.grid(), style);
    } else if (data instanceof Traces traces) {
      TraceGeometry geometry = traces.geometry();
      int gather =
          layer.style() instanceof TraceStyle style
              ? Math.min(style.gather(), geometry.gatherCount() - 1)
              : 0;
      addLine(
          layer,
          // The stations of field records are symbols; one point gives the layer its name.
          thinned(
                  geometry.gatherStarts()[gather],
                  traces.prestack()
                      ? geometry.gatherStarts()[gather]
                      : geometry.gatherEnd(gather) - 1)
              .mapToObj(trace -> new Point2(geometry.x()[trace], geometry.y()[trace]))
              .toList(),
          INK);
    } else if (data instanceof CellSection section) {
      Sampling along = Carriers.distancesAlong(section);
      addLine(
          layer,
          thinned(0, along.count() - 1)
              .mapToObj(station -> section.path().pointAt(along.valueAt(station)))
              .toList(),
          INK);
    } else if (data instanceof PointCloud || data instanceof CellBlock) {
      Extent box = layer.extent();
      addOutline(
          layer,
          new Lattice(
              box.minX(), box.minY(), box.maxX() - box.minX(), 0, 0, box.maxY() - box.minY()),
          1,
          1);
    } else if (data instanceof WellSet wells && layer.style() instanceof WellStyle style) {
      wells.wells().stream()
          .filter(well -> !style.hiddenWells().contains(well.name()))
          .forEach(well -> addWell(layer, well, style.names()));
    } else if (data instanceof MapLine line && layer.style() instanceof LineStyle style) {
      addLine(
          layer,
          Stream.concat(line.points().stream(), line.points().stream().limit(line.closed() ? 1 : 0))
              .toList(),
          Argb.OPAQUE | style.colour());
    } else if (data instanceof Fault fault && layer.style() instanceof LineStyle style) {
      addFaultSurface(layer, FaultSurface.through(fault.sticks()), Argb.OPAQUE | style.colour());
      fault
          .sticks()
          .forEach(
              stick ->
                  all.add(
                      new Stroke(
                          Selection.of(layer),
                          IntStream.range(0, stick.size())
                              .mapToObj(k -> stick.pointAt(k).onMap())
                              .toList(),
                          Argb.OPAQUE | style.colour(),
                          2.5,
                          "",
                          "Fault stick")));
    } else if (data instanceof Horizon horizon && layer.style() instanceof HorizonStyle style) {
      horizon.pickSets().stream()
          .filter(picks -> picks.stations() instanceof LineStations)
          .forEach(
              picks ->
                  addPicks(
                      layer,
                      picks,
                      HorizonValues.of(horizon, picks, style.property()),
                      style.scale()));
    }
  }

  private void addLine(Layer layer, List<Point2> points, int colour) {
    all.add(
        new Stroke(
            Selection.of(layer),
            points,
            layer.positioned() ? colour : UNPLACED,
            1.6,
            layer.name(),
            "Line"));
  }

  private void addOutline(Layer layer, Lattice lattice, int lastI, int lastJ) {
    List<Point2> corners =
        List.of(
            lattice.toMap(0, 0),
            lattice.toMap(lastI, 0),
            lattice.toMap(lastI, lastJ),
            lattice.toMap(0, lastJ),
            lattice.toMap(0, 0));
    all.add(
        new Stroke(
            Selection.of(layer),
            corners,
            layer.positioned() ? INK : UNPLACED,
            1,
            layer.name(),
            "Outline"));
  }

  private void addVolume(Layer layer, BinGrid grid, VolumeStyle style) {
    Lattice lattice = grid.lattice();
    int lastI = grid.inlines().count() - 1;
    int lastJ = grid.crosslines().count() - 1;
    addOutline(layer, lattice, lastI, lastJ);
    for (int position = 0; position < style.slices().size(); position++) {
      Slice slice = style.slices().get(position);
      if (slice.visible() && slice.direction() != SliceDirection.HORIZONTAL) {
        boolean inline = slice.direction() == SliceDirection.INLINE;
        int index = slice.index();
        String name =
            inline
                ? "Inline " + grid.inlines().numberAt(index)
                : "Crossline " + grid.crosslines().numberAt(index);
        List<Point2> ends =
            inline
                ? List.of(lattice.toMap(index, 0), lattice.toMap(index, lastJ))
                : List.of(lattice.toMap(0, index), lattice.toMap(lastI, index));
        all.add(
            new Stroke(
                new Selection(layer.id(), Integer.toString(position)),
                ends,
                SLICE,
                1.6,
                name,
                name));
      }
    }
  }

  private void addFaultSurface(Layer layer, FaultSurface surface, int colour) {
    thinned(0, surface.triangleCount() - 1)
        .filter(triangle -> triangle >= 0)
        .forEach(
            triangle ->
                all.add(
                    new Stroke(
                        Selection.of(layer),
                        IntStream.of(0, 1, 2, 0)
                            .mapToObj(corner -> surface.corner(triangle, corner).onMap())
                            .toList(),
                        colour,
                        1,
                        "",
                        "Fault")));
  }

  private void addWell(Layer layer, Well well, boolean named) {
    Selection selection = new Selection(layer.id(), well.name());
    int colour = well.positioned() ? INK : UNPLACED;
    String name = well.name() + (well.positioned() ? "" : " (position unknown)");
    int steps =
        well.extent().mapDiagonal() > 0
            ? Math.min(40, well.trajectory().measuredDepth().length)
            : 0;
    if (steps > 0) {
      all.add(
          new Stroke(
              selection,
              IntStream.rangeClosed(0, steps)
                  .mapToObj(step -> well.pointAt(well.totalDepth() * step / steps).onMap())
                  .toList(),
              colour,
              1,
              "",
              name));
    }
    all.add(
        new Stroke(selection, List.of(well.head().onMap()), colour, 3.5, named ? name : "", name));
  }

  private void addPicks(Layer layer, PickSet picks, HorizonValues values, ColourScale scale) {
    ColourMap map = ColourMaps.byName(scale.map());
    int[] shown = thinned(0, picks.levels().length - 1).toArray();
    for (int k = 0; k < shown.length; k++) {
      int station = shown[k];
      int next = shown[Math.min(k + 1, shown.length - 1)];
      float value = values.values()[station];
      if (!Float.isNaN(value)) {
        all.add(
            new Stroke(
                Selection.of(layer),
                List.of(
                    picks.stations().positionOf(station),
                    picks.stations().positionOf(picks.isPicked(next) ? next : station)),
                map.argb(scale, value),
                5,
                "",
                Figures.reading(values.quantity(), value)));
      }
    }
    legends.put(new Legend.Bar(values.quantity().label(), scale), List.of(layer.name()));
  }

  private static IntStream thinned(int first, int last) {
    int step = Math.max(1, (last - first) / MOST_POINTS);
    return IntStream.concat(
        IntStream.iterate(first, index -> index < last, index -> index + step), IntStream.of(last));
  }
}
