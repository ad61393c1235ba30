package org.talik.app.ert;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.talik.app.form.Numbers;
import org.talik.app.inversion.SectionPlot;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.ert.EarthSketch;
import org.talik.model.ert.ElectrodeLine;
import org.talik.model.section.CellLookup;
import org.talik.model.space.Point2;
import org.talik.model.style.ColourScale;
import org.talik.model.symbol.Symbol;
import org.talik.processing.ert.DrawnModel;
import org.talik.processing.ert.ErtJobs;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** The pictures of a drawn earth. */
record SketchPlots(EarthSketch earth, ElectrodeLine line, double depth) {
  private static final int SAMPLES = 300;

  /** For the earth and its inversion alike. */
  ColourScale colours() {
    DoubleSummaryStatistics range =
        DoubleStream.concat(
                earth.layers().stream().mapToDouble(EarthSketch.Band::resistivity),
                earth.bodies().stream().mapToDouble(EarthSketch.Body::resistivity))
            .summaryStatistics();
    return new ColourScale("resistivity", range.getMin() / 1.3, range.getMax() * 1.3, true, false);
  }

  /** Some content on the axes that both pictures share. */
  Plot framed(Plot.Content content) {
    double[] along = line.distance();
    DoubleSummaryStatistics ground = Arrays.stream(line.elevation()).summaryStatistics();
    return Plot.of(
            Scale.linear("Distance (m)", along[0], along[along.length - 1]),
            Scale.linear("Elevation (m)", ground.getMin() - depth, ground.getMax() + depth / 25),
            content)
        .withBar(new ColourBar(Quantity.RESISTIVITY.label(), colours()))
        .adding(
            (ink, frame, theme) ->
                frame.markers(ink, along, line.elevation(), Symbol.Glyph.DOT, 4, theme.text()));
  }

  Plot model(List<Point2> unfinished) {
    ColourBar bar = new ColourBar("", colours());
    double[] along = line.distance();
    return framed(
        (ink, frame, theme) -> {
          double[] x =
              DoubleStream.concat(
                      Arrays.stream(along), DoubleStream.of(along[along.length - 1], along[0]))
                  .toArray();
          for (EarthSketch.Band layer : earth.layers()) {
            double floor =
                Math.min(frame.y().low(), Arrays.stream(topOf(layer)).min().orElseThrow());
            frame.fill(
                ink,
                x,
                DoubleStream.concat(Arrays.stream(topOf(layer)), DoubleStream.of(floor, floor))
                    .toArray(),
                bar.colourOf(layer.resistivity()));
          }
          for (EarthSketch.Body body : earth.bodies()) {
            double[] xs = ring(body.corners(), Point2::x);
            double[] ys = ring(body.corners(), Point2::y);
            frame.fill(ink, xs, ys, bar.colourOf(body.resistivity()));
            frame.markers(ink, xs, ys, Symbol.Glyph.SQUARE, 6, Color.BLACK);
          }
          outlines(ink, frame);
          double[] xs = unfinished.stream().mapToDouble(Point2::x).toArray();
          double[] ys = unfinished.stream().mapToDouble(Point2::y).toArray();
          SectionPlot.outline(ink, frame, xs, ys);
          frame.markers(ink, xs, ys, Symbol.Glyph.SQUARE, 6, Color.WHITE);
        });
  }

  void outlines(Ink ink, Frame frame) {
    earth.layers().stream()
        .skip(1)
        .forEach(layer -> SectionPlot.outline(ink, frame, line.distance(), topOf(layer)));
    earth
        .bodies()
        .forEach(
            body ->
                SectionPlot.outline(
                    ink, frame, ring(body.corners(), Point2::x), ring(body.corners(), Point2::y)));
  }

  /** The drawn and the inverted resistivity down a plumb line. */
  Plot sounding(double distance, Optional<CellSection> inverted) {
    DrawnModel model = ErtJobs.modelOf(earth);
    double ground = line.groundAt(distance);
    double[] depths =
        IntStream.rangeClosed(0, SAMPLES).mapToDouble(i -> depth * i / SAMPLES).toArray();
    double[] drawn =
        Arrays.stream(depths).map(down -> model.at(distance, ground - down, down)).toArray();
    double[] found =
        inverted
            .map(
                section -> {
                  CellLookup lookup = new CellLookup(section);
                  double[] values = section.properties().get(0).values();
                  return Arrays.stream(depths)
                      .mapToInt(down -> lookup.cellAt(distance, ground - down))
                      .mapToDouble(cell -> cell < 0 ? Double.NaN : values[cell])
                      .toArray();
                })
            .orElse(new double[0]);
    ColourScale range = colours();
    return Plot.of(
            Scale.around(
                Quantity.RESISTIVITY.label(),
                DoubleStream.concat(
                    DoubleStream.of(range.min(), range.max()), Arrays.stream(found)),
                true),
            Scale.linear("Depth (m)", depth, 0),
            (ink, frame, theme) -> {
              frame.curve(ink, drawn, depths, Nib.solid(Key.series(1, theme), 2));
              frame.curve(
                  ink,
                  found,
                  Arrays.copyOf(depths, found.length),
                  Nib.solid(Key.series(0, theme), 2));
            })
        .withKeys(
            theme ->
                List.of(
                    new Key("Drawn", Key.series(1, theme)),
                    new Key("Inverted", Key.series(0, theme))))
        .titled("Under " + Numbers.format(distance, 3) + " m (click the inversion to move)");
  }

  private double[] topOf(EarthSketch.Band layer) {
    return Arrays.stream(line.elevation()).map(ground -> ground - layer.top()).toArray();
  }

  private static double[] ring(List<Point2> corners, ToDoubleFunction<Point2> part) {
    return Stream.concat(corners.stream(), Stream.of(corners.get(0))).mapToDouble(part).toArray();
  }
}
