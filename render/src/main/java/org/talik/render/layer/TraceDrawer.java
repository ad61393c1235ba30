package org.talik.render.layer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.ColourScale;
import org.talik.model.style.TraceStyle;
import org.talik.render.drawing.Course;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.Geometry;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Texture;
import org.talik.render.mesh.Vertex;
import org.talik.render.text.Figures;
import org.talik.render.workspace.Spot;

/** Draws a 2D line as a curtain through the positions of its traces, or a {@link RecordSheet}. */
final class TraceDrawer implements LayerDrawer {
  private static final int TILE_COLUMNS = 2048;
  private static final int PIECE_COLUMNS = 64;

  /** A step this many times the usual one is a gap in the line, and nothing is painted over it. */
  private static final double GAP = 12;

  private final Outlines outlines = new Outlines();
  private final Memo<Curtain> curtains = new Memo<>();
  private final Memo<RecordSheet> sheets = new Memo<>();
  private final Memo<Drawing> drawings = new Memo<>();

  @Override
  public Drawing draw(Request request) {
    Traces traces = (Traces) request.layer().data();
    TraceStyle style = (TraceStyle) request.layer().style();
    if (traces.geometry().traceCount() == 0) {
      return Drawing.NOTHING;
    }
    int gather = Math.max(0, Math.min(traces.geometry().gatherCount() - 1, style.gather()));
    if (traces.prestack()) {
      double datum = request.layer().hanging().datumElevation();
      double exaggeration = request.viewing().exaggeration();
      RecordSheet sheet =
          sheets.get(
              () -> RecordSheet.read(traces, gather, datum, exaggeration),
              traces,
              gather,
              datum,
              exaggeration);
      return drawings.get(
          () -> sheet.draw(traces, style.scale(), exaggeration), sheet, style.scale());
    }
    HungAxis hung = new HungAxis(traces.axis(), request.layer().hanging());
    Curtain curtain =
        curtains.get(() -> Curtain.read(traces, gather, hung.height()), traces, gather, hung);
    double stretch = request.viewing().roughExaggeration();
    Drawing drawing =
        drawings.get(
            () -> draw(request.layer(), gather, curtain, hung, style.scale(), stretch),
            curtain,
            style.scale(),
            stretch);
    List<Point2> path = drawing.courses().get(0).points().stream().map(Point3::onMap).toList();
    return drawing.adding(outlines.along(Curtain.rim(path, hung), request.viewing()));
  }

  private static Drawing draw(
      Layer layer, int gather, Curtain curtain, HungAxis hung, ColourScale scale, double stretch) {
    List<Piece> pieces = new ArrayList<>();
    Traces traces = (Traces) layer.data();
    int[] traverse =
        IntStream.range(curtain.firstTrace(), traces.geometry().gatherEnd(gather)).toArray();
    Piece.Reader reader =
        (point, column) ->
            read(
                traces.quantity(),
                curtain,
                hung,
                point,
                column,
                new Spot.OnSection(
                    layer.id(),
                    traverse,
                    Math.min(traverse.length - 1, curtain.traceAt(point.onMap(), column)),
                    hung.levelAt(point.z())));
    double usualStep = curtain.usualStep();
    int last = curtain.path().size() - 1;
    for (int from = 0; from < last; from += TILE_COLUMNS) {
      int to = Math.min(last, from + TILE_COLUMNS);
      Texture texture =
          PanelTexture.of(
              curtain.columns(from, to),
              traces.quantity(),
              scale,
              usualStep * (to - from),
              hung.height() * stretch);
      Tile tile = new Tile(curtain, hung, texture, from, to, usualStep);
      for (int start = from; start < to; start += PIECE_COLUMNS) {
        pieces.add(
            Piece.unlit(tile.mesh(start, Math.min(to, start + PIECE_COLUMNS)), texture, reader));
      }
    }
    Extent extent = Extent.EMPTY;
    for (Point2 point : curtain.path()) {
      extent =
          extent
              .including(point.at(hung.elevationAt(0)))
              .including(point.at(hung.elevationAt(hung.last())));
    }
    List<Drawing.Note> notes = new ArrayList<>(List.of(hung.note()));
    TraceGeometry geometry = traces.geometry();
    if (geometry.gatherCount() > 1) {
      notes.add(
          new Drawing.Note(
              geometry.gatherNames().get(gather)
                  + " ("
                  + (gather + 1)
                  + " of "
                  + geometry.gatherCount()
                  + " gathers)",
              false));
    }
    if (curtain.spread()) {
      notes.add(new Drawing.Note("traces at one position, spread west to east to be seen", true));
    }
    return new Drawing(
        extent,
        pieces,
        List.of(new Legend.Bar(traces.quantity().label(), scale)),
        List.of(),
        notes,
        List.of(
            new Course(
                "", curtain.path().stream().map(point -> point.at(hung.elevationAt(0))).toList())));
  }

  private static Optional<Piece.Reading> read(
      Quantity quantity,
      Curtain curtain,
      HungAxis hung,
      Point3 point,
      int left,
      Spot.OnSection place) {
    List<Point2> path = curtain.path();
    int column =
        point.onMap().distanceTo(path.get(left)) <= point.onMap().distanceTo(path.get(left + 1))
            ? left
            : left + 1;
    int row = hung.nearestIndex(point.z());
    float value = curtain.panel().at(column, row);
    int number = curtain.firstTrace() + column * curtain.tracesPerColumn() + 1;
    String which =
        curtain.tracesPerColumn() == 1
            ? "Trace " + number
            : "Mean of " + curtain.tracesPerColumn() + " traces from " + number;
    return Float.isNaN(value)
        ? Optional.empty()
        : Optional.of(
            new Piece.Reading(
                point,
                which + ", " + hung.label(row) + " · " + Figures.reading(quantity, value),
                "",
                place));
  }

  /** The columns that share a texture. */
  record Tile(Curtain curtain, HungAxis hung, Texture texture, int from, int to, double usualStep) {
    Geometry mesh(int start, int end) {
      MeshBuilder mesh = new MeshBuilder();
      double[] bends = hung.bends();
      for (int column = start; column < end; column++) {
        double step = curtain.stepAfter(column);
        if (step > GAP * usualStep) {
          double lip = usualStep / 2 / step;
          strip(mesh, bends, column, 0, lip);
          strip(mesh, bends, column, 1 - lip, 1);
        } else if (step > 0) {
          strip(mesh, bends, column, 0, 1);
        }
      }
      return mesh.build();
    }

    private void strip(MeshBuilder mesh, double[] bends, int column, double near, double far) {
      for (int k = 0; k < bends.length; k++) {
        Vertex left = vertex(column, bends[k]);
        Vertex right = vertex(column + 1, bends[k]);
        int a = mesh.vertex(left.towards(right, near));
        int b = mesh.vertex(left.towards(right, far));
        if (k > 0) {
          mesh.triangle(a - 2, b - 2, b, column);
          mesh.triangle(a - 2, b, a, column);
        }
      }
    }

    private Vertex vertex(int column, double row) {
      return new Vertex(
          curtain.path().get(column).at(hung.elevationAt(row)),
          texture.placeAt((double) (column - from) / (to - from), row / Math.max(1, hung.last())));
    }
  }
}
