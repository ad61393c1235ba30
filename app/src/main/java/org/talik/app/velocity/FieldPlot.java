package org.talik.app.velocity;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.paint.Color;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.style.ColourScale;
import org.talik.model.velocity.StackingVelocities;
import org.talik.model.velocity.VelocityPick;
import org.talik.processing.binning.Bin;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.ink.Nib;
import org.talik.render.ink.Raster;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/**
 * The whole field: a section of stacking velocity along a line, or a map of the places of a 3D
 * survey.
 */
final class FieldPlot {
  private static final int COLUMNS = 160;
  private static final int ROWS = 120;

  private FieldPlot() {}

  /** The bin that a point of the plot stands for. */
  static Bin binAt(Midpoints survey, double x, double y) {
    return survey.areal()
        ? survey.nearest(new Point2(x, y))
        : Collections.min(
            survey.bins(), Comparator.comparingDouble(bin -> Math.abs(bin.number() - x)));
  }

  /** Picks that a person changed are white. */
  static Plot of(Midpoints survey, StackingVelocities field, Supplier<Optional<Bin>> current) {
    DoubleSummaryStatistics all =
        field.functions().stream()
            .flatMap(function -> function.picks().stream())
            .mapToDouble(VelocityPick::velocity)
            .summaryStatistics();
    ColourBar bar =
        new ColourBar(
            "m/s",
            all.getCount() == 0
                ? new ColourScale(
                    "viridis", field.analysis().slowest(), field.analysis().fastest(), false, false)
                : new ColourScale(
                    "viridis", 0.97 * all.getMin(), 1.03 * all.getMax(), false, false));
    return (survey.areal()
            ? map(survey, field, bar, current)
            : section(survey, field, bar, current))
        .withBar(bar);
  }

  private static Plot section(
      Midpoints survey, StackingVelocities field, ColourBar bar, Supplier<Optional<Bin>> current) {
    int first = survey.bins().get(0).number();
    Sampling numbers =
        new Sampling(
            COLUMNS,
            first,
            Math.max(1.0, survey.bins().get(survey.bins().size() - 1).number() - first)
                / (COLUMNS - 1));
    double end =
        field.functions().stream()
            .flatMap(function -> function.picks().stream())
            .mapToDouble(pick -> 1.3 * pick.time())
            .filter(time -> time > 0)
            .max()
            .orElse(Math.max(1e-3, survey.traces().axis().sampling().last()));
    Sampling time = new Sampling(ROWS, 0, end / (ROWS - 1));
    int[] pixels = new int[COLUMNS * ROWS];
    ColourMap colours = ColourMaps.byName(bar.scale().map());
    for (int column = 0; column < COLUMNS && !field.functions().isEmpty(); column++) {
      double[] velocities = field.at(binAt(survey, numbers.valueAt(column), 0).centre()).on(time);
      for (int row = 0; row < ROWS; row++) {
        pixels[row * COLUMNS + column] = colours.argb(bar.scale(), velocities[row]);
      }
    }
    Raster raster = new Raster(COLUMNS, pixels);
    int[] at =
        field.functions().stream()
            .mapToInt(function -> survey.nearest(function.place()).number())
            .toArray();
    return Plot.of(
            Scale.linear("CMP", first, numbers.last()),
            Scale.linear("Time (ms)", 1000 * end, 0),
            (ink, frame, theme) -> {
              Panels.lay(ink, frame, raster, numbers, time);
              current
                  .get()
                  .ifPresent(
                      bin ->
                          frame.ruleAtX(
                              ink, bin.number(), Nib.solid(FunctionPainter.IMPOSSIBLE, 2)));
              for (int k = 0; k < at.length; k++) {
                for (VelocityPick pick : field.functions().get(k).picks()) {
                  ink.disc(frame.pixelX(at[k]), frame.pixelY(1000 * pick.time()), 3.2, Color.BLACK);
                  ink.disc(
                      frame.pixelX(at[k]),
                      frame.pixelY(1000 * pick.time()),
                      2.2,
                      field.functions().get(k).automatic()
                          ? FunctionPainter.STACKING
                          : Color.WHITE);
                }
              }
            })
        .titled("Stacking velocity along the line · click to go there");
  }

  private static Plot map(
      Midpoints survey, StackingVelocities field, ColourBar bar, Supplier<Optional<Bin>> current) {
    return Plot.of(
            Scale.around(
                "Easting (m)", survey.bins().stream().mapToDouble(bin -> bin.centre().x()), false),
            Scale.around(
                "Northing (m)", survey.bins().stream().mapToDouble(bin -> bin.centre().y()), false),
            (ink, frame, theme) -> {
              survey
                  .places()
                  .forEach(
                      bin ->
                          ink.disc(
                              frame.pixelX(bin.centre().x()),
                              frame.pixelY(bin.centre().y()),
                              2,
                              theme.faintText()));
              current
                  .get()
                  .ifPresent(
                      bin ->
                          ink.disc(
                              frame.pixelX(bin.centre().x()),
                              frame.pixelY(bin.centre().y()),
                              7,
                              FunctionPainter.IMPOSSIBLE));
              field
                  .functions()
                  .forEach(
                      function ->
                          ink.disc(
                              frame.pixelX(function.place().x()),
                              frame.pixelY(function.place().y()),
                              5,
                              bar.colourOf(
                                  function.picks().get(function.picks().size() - 1).velocity())));
            })
        .atTrueScale()
        .titled("Deepest pick of each place · click to go there");
  }
}
