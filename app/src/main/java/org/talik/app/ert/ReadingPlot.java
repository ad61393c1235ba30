package org.talik.app.ert;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Numbers;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.PseudoPosition;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.ColourScale;
import org.talik.model.symbol.Symbol;
import org.talik.processing.ert.ErrorModel;
import org.talik.processing.ert.Profiles;
import org.talik.processing.ert.ReadingMeasure;
import org.talik.processing.ert.Reciprocals;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.plot.ChartTool;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/**
 * A plot in which each reading has a place, NaN if it is not shown.
 *
 * @param tiles null where readings are points
 */
record ReadingPlot(Plot plot, double[] x, double[] y, @Nullable Tiles tiles) {
  private static final double REACH = 8;

  /** How many decades of apparent resistivity lie between one profile and the next. */
  private static final double DECADES_APART = 0.4;

  /** The reading under the mouse. */
  OptionalInt at(ChartTool.Pointer pointer) {
    return tiles != null
        ? tiles.at(pointer.x(), pointer.y())
        : IntStream.range(0, x.length)
            .filter(i -> pointer.pixelsTo(x[i], y[i]) <= REACH)
            .reduce(
                (one, other) ->
                    pointer.pixelsTo(x[other], y[other]) < pointer.pixelsTo(x[one], y[one])
                        ? other
                        : one);
  }

  void mark(
      Ink ink, Frame frame, IntPredicate chosen, Symbol.Glyph glyph, double size, Color colour) {
    frame.markers(ink, only(x, chosen), y, glyph, size, colour);
  }

  static ReadingPlot pseudosection(ErtReadings survey, ReadingMeasure measure) {
    Tiles tiles = new Tiles(survey);
    double[] all = measure.of(survey);
    double[] values = only(all, inUse(survey));
    boolean resistivity = measure == ReadingMeasure.APPARENT_RESISTIVITY;
    ColourScale scale = Tiles.scaleFor(resistivity ? "resistivity" : "viridis", values);
    Arrays.setAll(values, i -> values[i] == 0 ? scale.min() : values[i]);
    String title =
        Arrays.stream(all).anyMatch(Double::isFinite)
            ? "Pseudosection"
            : "These readings have no " + measure.quantity().name().toLowerCase(Locale.ROOT);
    return new ReadingPlot(
        tiles.plot(values, new ColourBar(measure.quantity().label(), scale)).titled(title),
        tiles.centresAlong(),
        tiles.centresDown(),
        tiles);
  }

  /** Each profile about its own median, one under another. */
  static ReadingPlot profiles(ErtReadings survey) {
    List<int[]> profiles = Profiles.of(survey);
    double[] x = PseudoPosition.of(survey).stream().mapToDouble(PseudoPosition::distance).toArray();
    double[] y = new double[x.length];
    for (int level = 0; level < profiles.size(); level++) {
      double[] logs =
          Arrays.stream(profiles.get(level))
              .mapToDouble(i -> Math.log10(Math.abs(survey.apparentResistivity(i))))
              .toArray();
      double median = Arrays.stream(logs).sorted().toArray()[logs.length / 2];
      for (int k = 0; k < logs.length; k++) {
        double rise = (logs[k] - median) / DECADES_APART;
        y[profiles.get(level)[k]] = level + 1 - (Double.isFinite(rise) ? rise : 0);
      }
    }
    double[] values = only(ReadingMeasure.APPARENT_RESISTIVITY.of(survey), inUse(survey));
    ColourBar bar =
        new ColourBar(
            ReadingMeasure.APPARENT_RESISTIVITY.quantity().label(),
            Tiles.scaleFor("resistivity", values));
    double[] along = survey.line().distance();
    Plot plot =
        Plot.of(
                Scale.linear("Distance (m)", along[0], along[along.length - 1]).part(-0.01, 1.01),
                Scale.around("Profile (a step up is 2.5 times)", Arrays.stream(y), false).flipped(),
                (ink, frame, theme) -> {
                  for (int level = 0; level < profiles.size(); level++) {
                    int[] kept = Arrays.stream(profiles.get(level)).filter(inUse(survey)).toArray();
                    double[] xs = Arrays.stream(kept).mapToDouble(i -> x[i]).toArray();
                    double[] ys = Arrays.stream(kept).mapToDouble(i -> y[i]).toArray();
                    frame.curve(
                        ink,
                        xs,
                        ys,
                        Nib.solid(level % 2 == 0 ? theme.faintText() : theme.edge(), 1));
                    for (int i : kept) {
                      ink.disc(
                          frame.pixelX(x[i]),
                          frame.pixelY(y[i]),
                          2.2,
                          bar.colourOf(Math.abs(values[i])));
                    }
                  }
                })
            .withBar(bar);
    return new ReadingPlot(plot, x, y, null);
  }

  /** A failing electrode or battery shows as a run of bad readings. */
  static ReadingPlot inOrder(ErtReadings survey, ReadingMeasure measure) {
    double[] values = Arrays.stream(measure.of(survey)).map(Math::abs).toArray();
    return points(
        survey,
        "Reading",
        IntStream.rangeClosed(1, values.length).asDoubleStream().toArray(),
        false,
        measure.quantity().label(),
        values);
  }

  static ReadingPlot reciprocals(
      ErtReadings survey, List<Reciprocals.Pair> pairs, Optional<ErrorModel> model) {
    double[] x = new double[survey.readings().size()];
    Arrays.fill(x, Double.NaN);
    double[] y = x.clone();
    for (Reciprocals.Pair pair : pairs) {
      for (int reading : new int[] {pair.normal(), pair.reciprocal()}) {
        x[reading] = Math.abs(pair.resistance());
        y[reading] = Math.max(1e-3, 100 * pair.error());
      }
    }
    ReadingPlot dots = points(survey, "Resistance (Ω)", x, true, "Reciprocal error (%)", y);
    return model
        .map(
            fitted ->
                new ReadingPlot(
                    dots.plot
                        .withKeys(
                            theme ->
                                List.of(
                                    new Key("Fitted error of one reading", Key.series(2, theme))))
                        .adding(
                            (ink, frame, theme) -> {
                              double[] along =
                                  IntStream.rangeClosed(0, 60)
                                      .mapToDouble(i -> frame.x().valueAt(i / 60.0))
                                      .toArray();
                              frame.curve(
                                  ink,
                                  along,
                                  Arrays.stream(along)
                                      .map(ohms -> 100 * fitted.errorAt(ohms))
                                      .toArray(),
                                  Nib.solid(Key.series(2, theme), 2));
                            }),
                    x,
                    y,
                    null))
        .orElse(dots);
  }

  /** The electrodes from above, or from the side where they go down holes along a line. */
  static Plot layout(ErtReadings survey) {
    List<Point3> all = survey.electrodes();
    Extent box = survey.extent(Hanging.DEFAULT);
    boolean holes = all.stream().map(Point3::onMap).distinct().count() < all.size() / 2;
    Point2 first = all.get(0).onMap();
    double[] x =
        all.stream().mapToDouble(at -> holes ? at.onMap().distanceTo(first) : at.x()).toArray();
    double[] y = all.stream().mapToDouble(at -> holes ? at.z() : at.y()).toArray();
    return Plot.of(
            Scale.around(
                holes ? "Distance from electrode 1 (m)" : "Easting (m)", Arrays.stream(x), false),
            Scale.around(holes ? "Elevation (m)" : "Northing (m)", Arrays.stream(y), false),
            (ink, frame, theme) -> frame.markers(ink, x, y, Symbol.Glyph.DOT, 6, theme.accent()))
        .atTrueScale()
        .titled("Electrodes, over " + Numbers.format(box.mapDiagonal(), 3) + " m");
  }

  private static ReadingPlot points(
      ErtReadings survey, String across, double[] x, boolean logarithmic, String up, double[] y) {
    double[] kept = only(x, inUse(survey));
    return new ReadingPlot(
        Plot.of(
            Scale.around(across, Arrays.stream(x), logarithmic),
            Scale.around(up, Arrays.stream(y), true),
            (ink, frame, theme) ->
                frame.markers(ink, kept, y, Symbol.Glyph.DOT, 3.5, theme.accent())),
        x,
        y,
        null);
  }

  private static IntPredicate inUse(ErtReadings survey) {
    return i -> survey.readings().get(i).inUse();
  }

  private static double[] only(double[] values, IntPredicate chosen) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> chosen.test(i) ? values[i] : Double.NaN)
        .toArray();
  }
}
