package org.talik.app.refraction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.data.CellSection;
import org.talik.model.symbol.Symbol;
import org.talik.processing.refraction.LayeredModel;
import org.talik.processing.refraction.ReversedPair;
import org.talik.render.ink.Align;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** A layered model under its travel times. */
final class LayerPlots {
  private LayerPlots() {}

  /** Layers in their picks' colours, pale under a refractor that was not seen. */
  static Plot section(LayeredModel model, Scale along) {
    CellSection cells = model.section();
    double[] velocity = cells.properties().get(0).values();
    double[] confidence = cells.properties().get(1).values();
    double[] at = Arrays.stream(cells.distance()).distinct().toArray();
    double floor = Arrays.stream(cells.elevation()).min().orElseThrow();
    int layers = model.velocities().length;
    return Plot.of(
        along,
        Scale.around("Elevation (m)", Arrays.stream(cells.elevation()), false),
        (ink, frame, theme) -> {
          for (int cell = 0; cell < velocity.length; cell++) {
            int[] nodes = cells.cells()[cell];
            ink.fill(
                Arrays.stream(nodes)
                    .mapToDouble(node -> Math.rint(frame.pixelX(cells.distance()[node])))
                    .toArray(),
                Arrays.stream(nodes)
                    .mapToDouble(node -> frame.pixelY(cells.elevation()[node]))
                    .toArray(),
                TimesPlot.colourOf(1 + Arrays.binarySearch(model.velocities(), velocity[cell]))
                    .deriveColor(0, 1, 1, confidence[cell] < 1 ? 0.18 : 0.6));
          }
          double middle = (at[0] + at[at.length - 1]) / 2;
          for (int k = 0; k < layers; k++) {
            int layer = k;
            frame.curve(
                ink,
                at,
                Arrays.stream(at).map(x -> model.topAt(layer, x)).toArray(),
                Nib.dashed(theme.faintText(), 1));
            frame.curve(
                ink,
                at,
                Arrays.stream(at)
                    .map(x -> model.topSeenAt(layer, x) ? model.topAt(layer, x) : Double.NaN)
                    .toArray(),
                Nib.solid(theme.text(), 1.5));
            double top = frame.pixelY(model.topAt(k, middle));
            double base = frame.pixelY(k == layers - 1 ? floor : model.topAt(k + 1, middle));
            if (base - top > 14) {
              ink.text(
                  Math.round(model.velocities()[k]) + " m/s",
                  frame.pixelX(middle),
                  (top + base) / 2,
                  Align.CENTRE,
                  Lettering.SMALL,
                  theme.text());
            }
          }
        });
  }

  /** A straight velocity analysis means one refractor velocity and a good XY. */
  static Plot analysis(ReversedPair pair, Scale along) {
    double[] at = pair.model().distance();
    List<double[]> curves =
        Stream.of(pair.velocityAnalysis(), pair.timeDepth())
            .map(seconds -> Arrays.stream(seconds).map(time -> 1000 * time).toArray())
            .toList();
    return Plot.of(
            along,
            Scale.around("Time (ms)", curves.stream().flatMapToDouble(Arrays::stream), false),
            (ink, frame, theme) -> {
              for (int k = 0; k < curves.size(); k++) {
                frame.curve(ink, at, curves.get(k), Nib.solid(Key.series(k, theme), 1.5));
                frame.markers(ink, at, curves.get(k), Symbol.Glyph.DOT, 5, Key.series(k, theme));
              }
            })
        .withKeys(
            theme ->
                List.of(
                    new Key("Velocity analysis (minus)", Key.series(0, theme)),
                    new Key("Time-depth (half plus)", Key.series(1, theme))));
  }
}
