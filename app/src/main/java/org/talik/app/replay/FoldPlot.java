package org.talik.app.replay;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.devices.replay.RunningFold;
import org.talik.model.space.Point2;
import org.talik.model.style.ColourScale;
import org.talik.model.survey.SurveyStep;
import org.talik.model.survey.SurveySymbols;
import org.talik.model.symbol.Symbol;
import org.talik.render.ink.Ink;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** The fold so far: a profile along a line, and otherwise a map. */
final class FoldPlot {
  private static final String ORIGIN = "receiver 1";

  private final RunningFold fold;
  private final int most;
  private final double[] edges;
  private final double[] planned;
  private @Nullable Drawn drawn;

  private record Drawn(int done, SurveyStep.Shot shot, Plot plot) {}

  FoldPlot(RunningFold fold) {
    this.fold = fold;
    most = Arrays.stream(fold.planned()).max().orElse(1);
    edges =
        IntStream.range(0, 2 * fold.along().count() + 2)
            .mapToDouble(i -> fold.along().valueAt(Math.floorDiv(i, 2) - 0.5))
            .toArray();
    planned = stairs(fold.planned(), edges.length);
  }

  /** Once so many shots are done, with the midpoints of one marked. */
  Plot after(int done, SurveyStep.Shot shot) {
    if (drawn == null || drawn.done() != done || drawn.shot().record() != shot.record()) {
      drawn = new Drawn(done, shot, plot(fold.after(done), fold.midpoints(shot).toList()));
    }
    return drawn.plot();
  }

  private Plot plot(int[] counts, List<Point2> midpoints) {
    double[] x = midpoints.stream().mapToDouble(Point2::x).toArray();
    double[] y = midpoints.stream().mapToDouble(Point2::y).toArray();
    double[] reached = stairs(counts, edges.length);
    Plot plot =
        fold.isLine()
            ? Plot.of(
                CellMap.edges(CellMap.towards(fold.azimuth(), ORIGIN), fold.along()),
                Scale.linear("Fold", 0, 1.1 * most),
                (ink, frame, theme) -> {
                  frame.fill(ink, edges, planned, theme.faintText().deriveColor(0, 1, 1, 0.2));
                  frame.fill(ink, edges, reached, theme.accent());
                })
            : CellMap.plot(
                fold.along(),
                fold.across(),
                fold.azimuth(),
                ORIGIN,
                new ColourBar("Fold", new ColourScale("viridis", 0, most, false, false)),
                bin -> counts[bin] == 0 ? Double.NaN : counts[bin]);
    return plot.adding(
            (ink, frame, theme) ->
                frame.markers(ink, x, y, Symbol.Glyph.DOT, 4, Ink.colour(SurveySymbols.SOURCE)))
        .titled(
            "Fold so far: up to "
                + Arrays.stream(counts).max().orElse(0)
                + " of "
                + most
                + ", in "
                + Figures.brief(fold.along().step())
                + " m bins");
  }

  /** The outline of the first row of bins, from zero to zero. */
  private static double[] stairs(int[] counts, int corners) {
    return IntStream.range(0, corners)
        .mapToDouble(i -> i == 0 || i == corners - 1 ? 0 : counts[(i - 1) / 2])
        .toArray();
  }

  boolean isMap() {
    return !fold.isLine();
  }
}
