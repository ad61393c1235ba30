package org.talik.app.firstbreak;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.paint.Color;
import org.talik.app.gather.GatherDisplay;
import org.talik.app.gather.ShownGather;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.model.symbol.Symbol;
import org.talik.processing.firstbreak.HeaderPicks;
import org.talik.processing.firstbreak.PickGuides;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;

/**
 * One component of a gather as it is picked on.
 *
 * @param traces the index of each shown trace among all
 * @param first the index among all of the gather's first trace
 * @param window the latest time shown, in seconds
 */
record PickSheet(ShownGather shown, int[] traces, int first, PickGuides guides, double window) {
  private static final Color AUTOMATIC = Color.web("#ff4d5e");
  private static final Color BY_HAND = Color.web("#16a34a");
  private static final Color RECIPROCAL = Color.web("#f59e0b");
  private static final Color NEIGHBOUR = Color.web("#3b9eff");

  /**
   * Cuts the gather to a window, NaN for one that suits its picks, so that later waves set no
   * scale.
   */
  static PickSheet of(Traces all, Gather whole, GatherDisplay display, double window) {
    int first = all.geometry().gatherStarts()[display.gather()];
    Sampling time = whole.sampling();
    double latest =
        Arrays.stream(all.headers().column(TraceField.FIRST_BREAK), first, first + whole.count())
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN);
    double end = window > 0 ? window : latest > 0 ? 1.5 * latest + 20 * time.step() : time.last();
    int from = Math.min(time.nearestIndex(-0.1 * end), Math.max(0, time.count() - 8));
    int to = Math.min(time.count(), Math.max(from + 8, time.nearestIndex(end) + 1));
    Gather cut =
        new Gather(
            whole.name(),
            new Sampling(to - from, time.valueAt(from), time.step()),
            whole.headers(),
            Arrays.stream(whole.traces())
                .map(trace -> Arrays.copyOfRange(trace, from, to))
                .toArray(float[][]::new));
    Component component = display.componentsOf(whole).get(0);
    GatherDisplay bare =
        new GatherDisplay(
            display.gather(),
            component,
            display.abscissa(),
            display.look(),
            display.agc(),
            display.reduction(),
            false);
    return new PickSheet(
        new ShownGather(all, display.gather(), cut, component, bare, null),
        Arrays.stream(whole.tracesOf(component)).map(i -> first + i).toArray(),
        first,
        PickGuides.of(all, display.gather()),
        latest > 0 || window > 0 ? end : Double.NaN);
  }

  /** The shown traces from left to right. */
  List<Integer> order() {
    return IntStream.range(0, traces.length)
        .boxed()
        .sorted(Comparator.comparingDouble(shown::position))
        .toList();
  }

  static List<Key> keys() {
    return List.of(
        new Key("Automatic, with its error", AUTOMATIC),
        new Key("By hand", BY_HAND),
        new Key("Neighbouring shots", NEIGHBOUR),
        new Key("Reciprocal", RECIPROCAL));
  }

  void paintGuides(Ink ink, Frame frame) {
    List<Integer> order = order();
    double[] xs = order.stream().mapToDouble(shown::position).toArray();
    Function<double[], double[]> plotted =
        times ->
            order.stream().mapToDouble(i -> shown.plotted(i, times[traces[i] - first])).toArray();
    frame.curve(ink, xs, plotted.apply(guides.previous()), Nib.dashed(NEIGHBOUR, 1.2));
    frame.curve(ink, xs, plotted.apply(guides.next()), Nib.dashed(NEIGHBOUR, 1.2));
    frame.markers(ink, xs, plotted.apply(guides.reciprocal()), Symbol.Glyph.DIAMOND, 8, RECIPROCAL);
  }

  /** With the picks of a stroke that is still being drawn, by their index among all traces. */
  void paintPicks(Ink ink, Frame frame, TraceTable headers, Map<Integer, Double> stroke) {
    double reach = Math.max(2, Math.min(8, 0.45 * frame.area().getWidth() / traces.length));
    for (int i = 0; i < traces.length; i++) {
      int trace = traces[i];
      double time = stroke.getOrDefault(trace, headers.get(TraceField.FIRST_BREAK, trace));
      if (Double.isFinite(time) && !headers.isDead(trace)) {
        Color colour =
            stroke.containsKey(trace) || HeaderPicks.byHand(headers, trace) ? BY_HAND : AUTOMATIC;
        double error =
            stroke.containsKey(trace) ? 0 : headers.get(TraceField.FIRST_BREAK_ERROR, trace, 0);
        Point2D at = frame.pixel(shown.position(i), shown.plotted(i, time));
        ink.line(
            at.getX(),
            frame.pixelY(shown.plotted(i, time - error)),
            at.getX(),
            frame.pixelY(shown.plotted(i, time + error)),
            Nib.solid(colour.deriveColor(0, 1, 1, 0.45), 4));
        ink.line(at.getX() - reach, at.getY(), at.getX() + reach, at.getY(), Nib.solid(colour, 2));
      }
    }
  }
}
