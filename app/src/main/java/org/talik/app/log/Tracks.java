package org.talik.app.log;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.talik.model.data.Quantity;
import org.talik.model.log.Log;
import org.talik.model.symbol.Symbol;
import org.talik.model.well.LogCurve;
import org.talik.model.well.UnitFactors;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.well.CurvePainter;

/** Plots of logs against depth. */
final class Tracks {
  /** The series of a log as it was before. */
  static final int BEFORE = -1;

  /**
   * A log in a track, under a name and in the colour of a {@link Key#series} or {@link #BEFORE}.
   */
  record Series(String name, Log log, int colour) {
    Color colourIn(SceneTheme theme) {
      return colour == BEFORE
          ? theme.faintText().interpolate(theme.skyBottom(), 0.35)
          : Key.series(colour, theme);
    }
  }

  private Tracks() {}

  /** The depths that some logs span, running down. */
  static Scale depths(List<Log> logs) {
    return Scale.around(
            "Measured depth (m)",
            logs.stream()
                .filter(log -> log.count() > 0)
                .flatMapToDouble(log -> DoubleStream.of(log.top(0), log.base(log.count() - 1))),
            false)
        .part(0.03, 0.97)
        .flipped();
  }

  static String label(Log log) {
    return new Quantity(log.name(), log.unit()).label();
  }

  static Plot of(Scale depths, Log log, int colour) {
    return of(depths, List.of(new Series("", log, colour)));
  }

  /** Logs in the unit of the first, on a log scale if that is a resistivity. */
  static Plot of(Scale depths, List<Series> series) {
    Log first = series.get(0).log();
    Scale values =
        Scale.around(
            label(first),
            series.stream()
                .flatMapToDouble(
                    one -> IntStream.range(0, one.log().count()).mapToDouble(one.log()::value)),
            UnitFactors.isResistivity(first.unit())
                && IntStream.range(0, first.count()).allMatch(i -> first.value(i) > 0));
    List<LogCurve> curves = series.stream().map(one -> one.log().toCurve()).toList();
    return Plot.of(
            values,
            depths,
            (ink, frame, theme) -> {
              for (int k = 0; k < series.size(); k++) {
                draw(
                    ink,
                    frame,
                    series.get(k).log(),
                    curves.get(k),
                    series.get(k).colourIn(theme),
                    theme);
              }
            })
        .withXOnTop()
        .withKeys(
            theme ->
                series.stream()
                    .filter(one -> series.size() > 1)
                    .map(one -> new Key(one.name(), one.colourIn(theme)))
                    .toList());
  }

  /** A log over what it was, and beside it the change. */
  static List<Plot> beforeAndAfter(Log before, Log after) {
    Scale depths = depths(List.of(before));
    Log change =
        before.mapped(
            "After less before", before.unit(), i -> after.at(before.depth(i)) - before.value(i));
    return List.of(
        of(depths, List.of(new Series("Before", before, BEFORE), new Series("After", after, 0))),
        of(depths, change, 1));
  }

  /** One value against another, as dots. */
  static Plot scatter(Scale x, Scale y, double[] xs, double[] ys) {
    return Plot.of(
        x,
        y,
        (ink, frame, theme) ->
            frame.markers(
                ink, xs, ys, Symbol.Glyph.DOT, xs.length > 300 ? 3 : 7, Key.series(1, theme)));
  }

  private static void draw(
      Ink ink, Frame frame, Log log, LogCurve curve, Color colour, SceneTheme theme) {
    switch (log.kind()) {
      case CONTINUOUS ->
          new CurvePainter(frame, curve, depth -> depth).line(ink, Nib.solid(colour, 1.2), theme);
      case POINTS ->
          frame.markers(
              ink,
              IntStream.range(0, log.count()).mapToDouble(log::value).toArray(),
              IntStream.range(0, log.count()).mapToDouble(log::depth).toArray(),
              Symbol.Glyph.DOT,
              7,
              colour);
      case INTERVALS -> {
        for (int i = 0; i < log.count(); i++) {
          double next = log.joinsNext(i) ? log.value(i + 1) : log.value(i);
          frame.curve(
              ink,
              new double[] {log.value(i), log.value(i), next},
              new double[] {log.top(i), log.base(i), log.base(i)},
              Nib.solid(colour, 1.6));
        }
      }
    }
  }
}
