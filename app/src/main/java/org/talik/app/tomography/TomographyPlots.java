package org.talik.app.tomography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.talik.app.inversion.FitPlots;
import org.talik.app.inversion.SectionPlot;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.space.Point2;
import org.talik.model.style.CellStyle;
import org.talik.model.style.ColouredValues;
import org.talik.model.style.DefaultStyles;
import org.talik.model.style.Fading;
import org.talik.model.symbol.Symbol;
import org.talik.processing.inversion.Constraints;
import org.talik.processing.tomography.Arrival;
import org.talik.processing.tomography.TomographyResult;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** The pictures of one state of an inversion. */
final class TomographyPlots {
  /** More shots than this make a tangle, so an even sample of them is drawn. */
  private static final int MOST_SHOTS = 12;

  private static final int MOST_POINTS = 4000;

  private final TomographyResult result;

  TomographyPlots(TomographyResult result) {
    this.result = result;
  }

  /** With a scale that suits the cells that rays cross. */
  CellStyle style(String property) {
    CellSection section = result.section();
    CellProperty shown = section.property(property);
    CellStyle style = ((CellStyle) DefaultStyles.of(section)).withProperty(shown.quantity().name());
    double[] coverage = section.property(TomographyResult.COVERAGE.name()).values();
    int[] seen = IntStream.range(0, coverage.length).filter(cell -> coverage[cell] > 0).toArray();
    float[] values = new float[seen.length];
    for (int i = 0; i < seen.length; i++) {
      values[i] = (float) shown.values()[seen[i]];
    }
    CellStyle fitted =
        style.withScale(new ColouredValues(shown.quantity(), values).suggestedScale());
    // The cells that uncertainty fades are the ones to look at.
    return shown.quantity().equals(TomographyResult.UNCERTAINTY)
        ? fitted.withFading(new Fading(true, TomographyResult.COVERAGE.name(), 1e-9))
        : fitted;
  }

  Plot section(CellStyle style, boolean rays, Constraints constraints) {
    List<Point2> shots = result.arrivals().stream().map(Arrival::source).distinct().toList();
    List<Point2> geophones = result.arrivals().stream().map(Arrival::receiver).distinct().toList();
    Nib ray = Nib.solid(Color.gray(1, Math.min(0.6, 0.12 + 50.0 / result.rays().size())), 0.7);
    return SectionPlot.of(result.section(), style)
        .adding(
            (ink, frame, theme) -> {
              if (rays) {
                result
                    .rays()
                    .forEach(path -> frame.curve(ink, path.distance(), path.elevation(), ray));
              }
              result
                  .interfaces()
                  .forEach(
                      line -> SectionPlot.outline(ink, frame, line.distance(), line.elevation()));
              mark(ink, frame, geophones, Symbol.Glyph.TRIANGLE, 6, theme.text());
              mark(ink, frame, shots, Symbol.Glyph.STAR, 9, Key.series(3, theme));
            })
        .adding(SectionPlot.constraints(constraints, style.scale()));
  }

  private static void mark(
      Ink ink, Frame frame, List<Point2> points, Symbol.Glyph glyph, double size, Color colour) {
    frame.markers(
        ink,
        points.stream().mapToDouble(Point2::x).toArray(),
        points.stream().mapToDouble(Point2::y).toArray(),
        glyph,
        size,
        colour);
  }

  /** Each shot's picks as dots, and its predicted times as a line. */
  Plot times() {
    List<Arrival> arrivals = result.arrivals();
    List<Point2> shots =
        arrivals.stream()
            .map(Arrival::source)
            .distinct()
            .sorted(Comparator.comparingDouble(Point2::x))
            .toList();
    int count = Math.min(MOST_SHOTS, shots.size());
    List<Plot.Content> curves = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Point2 shot = shots.get(k * (shots.size() - 1) / Math.max(1, count - 1));
      int series = k;
      IntStream.range(0, arrivals.size())
          .filter(i -> arrivals.get(i).source().equals(shot))
          .boxed()
          .sorted(Comparator.comparingDouble(i -> arrivals.get(i).receiver().x()))
          .collect(Collectors.groupingBy(i -> branch(arrivals.get(i))))
          .values()
          .forEach(branch -> curves.add(curve(branch, series)));
    }
    return Plot.of(
            Scale.around(
                "Distance (m)", arrivals.stream().mapToDouble(pick -> pick.receiver().x()), false),
            Scale.around(
                "Time (ms)",
                DoubleStream.concat(
                    DoubleStream.of(0), arrivals.stream().mapToDouble(pick -> 1000 * pick.time())),
                false),
            (ink, frame, theme) -> curves.forEach(curve -> curve.paint(ink, frame, theme)))
        .titled(
            "Picks (dots) and predicted times (lines)"
                + (count < shots.size() ? ", " + count + " of " + shots.size() + " shots" : ""));
  }

  /** First arrivals either side of a shot are separate curves; a reflection is one. */
  private static int branch(Arrival pick) {
    return pick.reflector() > 0
        ? pick.reflector()
        : pick.receiver().x() < pick.source().x() ? -1 : 0;
  }

  private Plot.Content curve(List<Integer> picks, int series) {
    double[] x = picks.stream().mapToDouble(i -> result.arrivals().get(i).receiver().x()).toArray();
    double[] observed =
        picks.stream().mapToDouble(i -> 1000 * result.arrivals().get(i).time()).toArray();
    double[] predicted = picks.stream().mapToDouble(i -> 1000 * result.predicted()[i]).toArray();
    return (ink, frame, theme) -> {
      frame.curve(ink, x, predicted, Nib.solid(Key.series(series, theme), 1.1));
      frame.markers(
          ink, x, observed, Symbol.Glyph.DOT, x.length > 60 ? 2 : 4, Key.series(series, theme));
    };
  }

  /** Of very many picks, the worst and an even sample of the rest. */
  Plot fit() {
    int stride = 1 + result.predicted().length / MOST_POINTS;
    double far = 3 * result.rms();
    int[] shown =
        IntStream.range(0, result.predicted().length)
            .filter(i -> i % stride == 0 || Math.abs(result.residual(i)) > far)
            .toArray();
    return FitPlots.crossplot(
        "ms",
        Arrays.stream(shown).mapToDouble(i -> 1000 * result.arrivals().get(i).time()).toArray(),
        Arrays.stream(shown).mapToDouble(i -> 1000 * result.predicted()[i]).toArray(),
        false);
  }
}
