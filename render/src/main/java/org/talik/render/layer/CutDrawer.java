package org.talik.render.layer;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.data.MapLine;
import org.talik.model.data.Volume;
import org.talik.model.horizon.GridStations;
import org.talik.model.seismic.Panel;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.render.cut.LineCut;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.Texture;
import org.talik.render.workspace.Spot;

/** Draws the curtain of the arbitrary line that the section view shows. */
final class CutDrawer implements LayerDrawer {
  private static final int PIECE_COLUMNS = 32;

  private final Outlines outlines = new Outlines();
  private final Memo<Optional<Span>> spans = new Memo<>();
  private final Memo<Panel> panels = new Memo<>();
  private final Memo<Panel> blendedPanels = new Memo<>();
  private final Memo<List<Piece>> pieces = new Memo<>();

  /** The columns from the first on the grid to the last. */
  private record Span(
      String layerId,
      MapLine course,
      LineCut line,
      int[] stations,
      int first,
      int last,
      HungAxis hung) {
    static Optional<Span> of(Surroundings.Cut cut) {
      LineCut line = new LineCut(cut.volume(), cut.line());
      int[] stations = line.stations();
      IntSummaryStatistics onGrid =
          IntStream.range(0, stations.length)
              .filter(column -> stations[column] >= 0)
              .summaryStatistics();
      HungAxis hung = new HungAxis(cut.volume().axis(), cut.hanging());
      return onGrid.getCount() < 2
          ? Optional.empty()
          : Optional.of(
              new Span(
                  cut.layerId(),
                  cut.line(),
                  line,
                  stations,
                  onGrid.getMin(),
                  onGrid.getMax(),
                  hung));
    }

    List<Point2> path() {
      return line.positions().subList(first, last + 1);
    }

    Panel read(Volume volume) {
      LineCut through = new LineCut(volume, course);
      int rows = hung.last() + 1;
      float[] values = new float[path().size() * rows];
      for (int column = first; column <= last; column++) {
        System.arraycopy(through.trace(column), 0, values, (column - first) * rows, rows);
      }
      return new Panel(path().size(), rows, values);
    }
  }

  @Override
  public Drawing draw(Request request) {
    Surroundings.Cut cut = request.surroundings().cut();
    Span span = cut == null ? null : spans.get(() -> Span.of(cut), cut).orElse(null);
    if (span == null) {
      return Drawing.NOTHING;
    }
    VolumePaint paint = VolumePaint.of(request);
    Volume second = paint.blendedVolume();
    VolumePaint.Panels read =
        new VolumePaint.Panels(
            panels.get(() -> span.read(paint.volume()), span),
            second == null ? null : blendedPanels.get(() -> span.read(second), span, second));
    double stretch = request.viewing().roughExaggeration();
    return Drawing.NOTHING
        .adding(pieces.get(() -> curtain(span, paint, read, stretch), span, paint, read, stretch))
        .adding(outlines.along(Curtain.rim(span.path(), span.hung()), request.viewing()));
  }

  private static List<Piece> curtain(
      Span span, VolumePaint paint, VolumePaint.Panels panels, double stretch) {
    int last = span.last() - span.first();
    double step = span.line().distances()[1];
    Texture texture = paint.texture(panels, step * last, span.hung().height() * stretch);
    TraceDrawer.Tile tile =
        new TraceDrawer.Tile(
            new Curtain(panels.own(), span.path(), 0, 1, false),
            span.hung(),
            texture,
            0,
            last,
            step);
    Piece.Reader reader =
        (point, left) ->
            read(span, paint, panels, point, tile.curtain().traceAt(point.onMap(), left));
    return IntStream.iterate(0, start -> start < last, start -> start + PIECE_COLUMNS)
        .mapToObj(
            start ->
                Piece.unlit(
                    tile.mesh(start, Math.min(last, start + PIECE_COLUMNS)), texture, reader))
        .toList();
  }

  private static Optional<Piece.Reading> read(
      Span span, VolumePaint paint, VolumePaint.Panels panels, Point3 point, int column) {
    int row = span.hung().nearestIndex(point.z());
    if (Float.isNaN(panels.own().at(column, row))) {
      return Optional.empty();
    }
    Spot.OnSection place =
        new Spot.OnSection(
            span.layerId(), span.stations(), span.first() + column, span.hung().levelAt(point.z()));
    GridStations bins = new GridStations(paint.volume().grid());
    String text =
        VolumePaint.bin(
                bins.grid(), bins.inlineOf(place.station()), bins.crosslineOf(place.station()))
            + ", "
            + span.hung().label(row)
            + " · "
            + paint.reading(panels, column, row);
    return Optional.of(new Piece.Reading(point, text, "", place));
  }
}
