package org.talik.render.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.Volume;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Point3;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Texture;
import org.talik.render.mesh.Vertex;

/** Draws one slice of a volume. */
final class SliceDrawer implements LayerDrawer {
  private static final int SORTED_PATCHES = 6;

  private final int position;
  private final Outlines outlines = new Outlines();
  private final Memo<Panel> panels = new Memo<>();
  private final Memo<Panel> blendedPanels = new Memo<>();
  private final Memo<Texture> textures = new Memo<>();
  private final Memo<List<Piece>> pieces = new Memo<>();

  /** For the slice at a position in the style's list. */
  SliceDrawer(int position) {
    this.position = position;
  }

  @Override
  public Drawing draw(Request request) {
    Layer layer = request.layer();
    VolumeStyle style = (VolumeStyle) layer.style();
    Slice slice = style.slices().get(position);
    if (!slice.visible()) {
      return Drawing.NOTHING;
    }
    SlicePlane plane = SlicePlane.of((Volume) layer.data(), layer.hanging(), slice);
    VolumePaint paint = VolumePaint.of(request);
    Volume second = paint.blendedVolume();
    Panel panel = read(panels, plane.volume(), plane);
    VolumePaint.Panels both =
        new VolumePaint.Panels(panel, second == null ? null : read(blendedPanels, second, plane));
    return Drawing.NOTHING
        .adding(pieces(plane, paint, both, request))
        .adding(outlines.along(edges(plane, panel, style), request.viewing()));
  }

  private static Panel read(Memo<Panel> memo, Volume volume, SlicePlane plane) {
    return memo.get(
        () -> volume.samples().slice(plane.direction(), plane.index()),
        volume,
        plane.direction(),
        plane.index());
  }

  /** The rim, and the lines where other slices cross: unlit, they would run into one another. */
  private static List<List<Point3>> edges(SlicePlane plane, Panel panel, VolumeStyle style) {
    List<List<Point3>> lines = new ArrayList<>();
    crossings(plane, plane.across(), style)
        .forEach(
            column ->
                addRuns(
                    lines,
                    panel.rows(),
                    row -> !Float.isNaN(panel.at(column, row)),
                    row -> plane.pointAt(column, row)));
    crossings(plane, plane.down(), style)
        .forEach(
            row ->
                addRuns(
                    lines,
                    panel.columns(),
                    column -> !Float.isNaN(panel.at(column, row)),
                    column -> plane.pointAt(column, row)));
    return lines;
  }

  /** The first and the last index in a direction, and those of the visible slices. */
  private static IntStream crossings(SlicePlane plane, SliceDirection way, VolumeStyle style) {
    return IntStream.concat(
            IntStream.of(0, plane.volume().sliceCount(way) - 1),
            style.slices().stream()
                .filter(slice -> slice.visible() && slice.direction() == way)
                .mapToInt(slice -> SlicePlane.of(plane.volume(), plane.hanging(), slice).index()))
        .distinct();
  }

  private static void addRuns(
      List<List<Point3>> lines, int count, IntPredicate live, IntFunction<Point3> point) {
    int start = 0;
    for (int end = 0; end <= count; end++) {
      if (end == count || !live.test(end)) {
        if (end - 1 > start) {
          lines.add(List.of(point.apply(start), point.apply(end - 1)));
        }
        start = end + 1;
      }
    }
  }

  private List<Piece> pieces(
      SlicePlane plane, VolumePaint paint, VolumePaint.Panels both, Request request) {
    VolumeStyle style = (VolumeStyle) request.layer().style();
    boolean translucent = request.layer().opacity() < 1;
    double stretch = request.viewing().roughExaggeration();
    Piece.Reader reader = (point, tag) -> reading(request.layer().id(), plane, paint, both, point);
    List<Point3> corners = plane.corners();
    double width = corners.get(0).distanceTo(corners.get(1));
    double height =
        corners.get(1).distanceTo(corners.get(2))
            * (plane.direction() == SliceDirection.HORIZONTAL ? 1 : stretch);
    Texture texture = textures.get(() -> paint.texture(both, width, height), both, paint, height);
    List<Double> columns = cuts(plane, plane.across(), style, translucent);
    List<Double> rows = cuts(plane, plane.down(), style, translucent);
    return pieces.get(
        () -> patches(plane, texture, reader, columns, rows), plane, texture, columns, rows);
  }

  /** Translucent slices are cut where they cross, and evenly, so that patches can be sorted. */
  private static List<Double> cuts(
      SlicePlane plane, SliceDirection way, VolumeStyle style, boolean translucent) {
    double last = plane.volume().sliceCount(way) - 1;
    if (!translucent) {
      return List.of(0.0, last);
    }
    return Stream.concat(
            IntStream.rangeClosed(0, SORTED_PATCHES)
                .mapToObj(k -> Math.rint(k * last / SORTED_PATCHES)),
            crossings(plane, way, style).asDoubleStream().boxed())
        .distinct()
        .sorted()
        .toList();
  }

  private static List<Piece> patches(
      SlicePlane plane,
      Texture texture,
      Piece.Reader reader,
      List<Double> columns,
      List<Double> rows) {
    double[] bends =
        plane.direction() == SliceDirection.HORIZONTAL ? new double[0] : plane.hung().bends();

    BiFunction<Double, Double, Vertex> vertex =
        (column, row) ->
            new Vertex(
                plane.pointAt(column, row),
                texture.placeAt(
                    column / Math.max(1, plane.volume().sliceCount(plane.across()) - 1),
                    row / Math.max(1, plane.volume().sliceCount(plane.down()) - 1)));
    List<Piece> patches = new ArrayList<>();
    for (int i = 1; i < columns.size(); i++) {
      double left = columns.get(i - 1);
      double right = columns.get(i);
      for (int j = 1; j < rows.size(); j++) {
        double top = rows.get(j - 1);
        double base = rows.get(j);
        double[] levels =
            DoubleStream.concat(
                    DoubleStream.of(top, base),
                    Arrays.stream(bends).filter(row -> row > top && row < base))
                .sorted()
                .toArray();
        MeshBuilder mesh = new MeshBuilder();
        for (int k = 1; k < levels.length; k++) {
          mesh.polygon(
              List.of(
                  vertex.apply(left, levels[k - 1]),
                  vertex.apply(right, levels[k - 1]),
                  vertex.apply(right, levels[k]),
                  vertex.apply(left, levels[k])),
              0);
        }
        patches.add(Piece.unlit(mesh.build(), texture, reader));
      }
    }
    return patches;
  }

  private Optional<Piece.Reading> reading(
      String layerId, SlicePlane plane, VolumePaint paint, VolumePaint.Panels both, Point3 point) {
    int column = plane.nearest(plane.across(), point);
    int row = plane.nearest(plane.down(), point);
    if (Float.isNaN(both.own().at(column, row))) {
      return Optional.empty();
    }
    String text =
        VolumePaint.bin(
                plane.volume().grid(),
                plane.nearest(SliceDirection.INLINE, point),
                plane.nearest(SliceDirection.CROSSLINE, point))
            + ", "
            + plane.hung().label(plane.nearest(SliceDirection.HORIZONTAL, point))
            + " · "
            + paint.reading(both, column, row);
    return Optional.of(
        new Piece.Reading(point, text, Integer.toString(position), plane.placeOf(layerId, point)));
  }
}
