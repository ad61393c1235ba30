package org.talik.app.inversion;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.symbol.Symbol;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** How well an inversion fits its data. */
public final class FitPlots {
  private FitPlots() {}

  /** Chi-squared of the start and of each iteration, against the 1 that it aims for. */
  public static Plot misfit(List<Double> chi2) {
    double[] values = chi2.stream().mapToDouble(Double::doubleValue).toArray();
    double[] numbers = IntStream.range(0, values.length).asDoubleStream().toArray();
    return Plot.of(
            Scale.linear("Iteration", -0.3, Math.max(5, values.length - 1) + 0.3),
            Scale.around(
                "χ²", DoubleStream.concat(Arrays.stream(values), DoubleStream.of(0.7, 10)), true),
            (ink, frame, theme) -> {
              frame.ruleAtY(ink, 1, Nib.dashed(theme.faintText(), 1));
              frame.curve(ink, numbers, values, Nib.solid(theme.accent(), 1.5));
              frame.markers(ink, numbers, values, Symbol.Glyph.DOT, 6, theme.accent());
            })
        .titled("Misfit");
  }

  /** Predicted against observed data, of which those that are NaN are left out. */
  public static Plot crossplot(
      String unit, double[] observed, double[] predicted, boolean logarithmic) {
    Scale x =
        Scale.around(
            "Observed (" + unit + ")",
            DoubleStream.concat(Arrays.stream(observed), Arrays.stream(predicted)),
            logarithmic);
    double[] ends = {x.start(), x.end()};
    return Plot.of(
            x,
            new Scale("Predicted", x.start(), x.end(), logarithmic),
            (ink, frame, theme) -> {
              frame.curve(ink, ends, ends, Nib.dashed(theme.faintText(), 1));
              frame.markers(ink, observed, predicted, Symbol.Glyph.DOT, 3, theme.accent());
            })
        .titled("Fit");
  }
}
