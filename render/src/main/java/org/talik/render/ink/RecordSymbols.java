package org.talik.render.ink;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.seismic.RecordStations;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.space.Point3;
import org.talik.model.style.TraceStyle;
import org.talik.model.symbol.Symbol;

/**
 * The sources and receivers of a layer of field records, with those of the gather on show marked.
 */
final class RecordSymbols {
  private static final int SOURCE = 0xffe5534b;
  private static final int RECEIVER = 0xff2f81f7;
  private static final int IDLE = 0xff8b949e;
  private static final int MOST_MARKERS = 3000;

  private RecordSymbols() {}

  static List<Symbol> of(Layer layer, Traces traces) {
    TraceGeometry geometry = traces.geometry();
    if (!traces.prestack()) {
      return List.of();
    }
    int gather =
        layer.style() instanceof TraceStyle style
            ? Math.max(0, Math.min(style.gather(), geometry.gatherCount() - 1))
            : 0;
    RecordStations spread =
        new RecordStations(geometry, traces.headers(), layer.hanging().datumElevation());
    List<Point3> live =
        spread.receivers(geometry.gatherStarts()[gather], geometry.gatherEnd(gather));
    List<Point3> fired =
        spread.sources(geometry.gatherStarts()[gather], geometry.gatherEnd(gather));
    double size = live.size() > 80 ? 4 : 7;
    List<Symbol> symbols =
        new ArrayList<>(
            List.of(
                new Symbol.Markers(
                    thinned(spread.receivers(0, geometry.traceCount())), Symbol.Glyph.DOT, 3, IDLE),
                new Symbol.Markers(
                    thinned(spread.sources(0, geometry.traceCount())), Symbol.Glyph.STAR, 8, IDLE),
                new Symbol.Markers(thinned(live), Symbol.Glyph.TRIANGLE, size, RECEIVER),
                new Symbol.Markers(
                    thinned(fired), Symbol.Glyph.STAR, fired.size() == 1 ? 15 : 8, SOURCE)));
    if (fired.size() == 1) {
      symbols.add(new Symbol.Tag(fired.get(0), geometry.gatherNames().get(gather)));
    }
    return symbols;
  }

  private static List<Point3> thinned(List<Point3> points) {
    int kept = Math.min(points.size(), MOST_MARKERS);
    return IntStream.range(0, kept)
        .mapToObj(k -> points.get((int) ((long) k * points.size() / kept)))
        .toList();
  }
}
