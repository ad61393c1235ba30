package org.talik.app.headwave;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.paint.Color;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.symbol.Symbol;
import org.talik.processing.headwave.MoveoutScan;
import org.talik.processing.headwave.Refractor;
import org.talik.render.gather.GatherPicture;
import org.talik.render.gather.TraceLook;
import org.talik.render.ink.Nib;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** The three pictures of a scan: the direct wave, the head wave and the stack at every velocity. */
final class ScanPlots {
  private static final Color DIRECT = Color.web("#30C8A0");
  private static final Color HEAD = Color.web("#FFB224");
  private static final String OFFSET = "Offset (m)";

  private ScanPlots() {}

  static Plot direct(MoveoutScan scan, boolean synthetic) {
    double velocity = scan.direct().velocity();
    return byOffset(
            scan.byOffset(false),
            Scale.linear("Time from the shot (ms)", 1000 * scan.time().last(), 0),
            0,
            velocity,
            DIRECT)
        .titled(synthetic ? "All shots by offset (synthetic)" : "All shots by offset")
        .withKeys(
            theme ->
                List.of(new Key("Direct wave, " + Figures.fixed(velocity, 0) + " m/s", DIRECT)));
  }

  static Plot ahead(MoveoutScan scan) {
    Refractor found = scan.refractor();
    Gather gather = scan.byOffset(true);
    double last =
        Math.min(
            scan.time().last(),
            2.2 * found.intercept()
                + gather.headers().offset(gather.count() - 1) / found.velocity());
    return byOffset(
            gather,
            Scale.linear("Time from the shot (ms)", 1000 * last, 0),
            found.intercept(),
            found.velocity(),
            HEAD)
        .titled("Ahead of the direct and air waves")
        .withKeys(
            theme ->
                List.of(
                    new Key("Head wave, " + Figures.fixed(found.velocity(), 0) + " m/s", HEAD)));
  }

  private static Plot byOffset(
      Gather gather, Scale times, double intercept, double velocity, Color colour) {
    double[] offsets = gather.headers().column(TraceField.OFFSET);
    double end = 1.03 * offsets[offsets.length - 1];
    return Plot.of(
            Scale.linear(OFFSET, 0, end),
            times,
            new GatherPicture(gather, offsets, new TraceLook(TraceLook.Mode.WIGGLE, 1, true)))
        .adding(
            (ink, frame, theme) ->
                frame.curve(
                    ink,
                    new double[] {0, end},
                    new double[] {1000 * intercept, 1000 * (intercept + end / velocity)},
                    Nib.solid(colour, 2)));
  }

  static Plot panel(MoveoutScan scan) {
    Refractor found = scan.refractor();
    double[] velocities = scan.velocities();
    Gather panel = scan.panel();
    double[] levels = new double[velocities.length];
    Arrays.fill(
        levels, Arrays.stream(GatherPicture.levelsOf(panel, TraceLook.DEFAULT)).max().orElse(1));
    // The trials rise by a steady ratio, so on a logarithmic axis they are even columns.
    GatherPicture picture =
        new GatherPicture(
            panel,
            GatherPicture.numbered(velocities.length),
            new TraceLook(TraceLook.Mode.COLOUR, 1, true),
            levels);
    DoubleUnaryOperator column =
        v ->
            1
                + (velocities.length - 1)
                    * Math.log(v / velocities[0])
                    / Math.log(velocities[velocities.length - 1] / velocities[0]);
    return Plot.of(
            new Scale(
                "Moveout velocity (m/s)", velocities[0], velocities[velocities.length - 1], true),
            Scale.linear(
                "Intercept (ms)", 1000 * Math.min(scan.time().last(), 2.5 * found.intercept()), 0),
            (ink, frame, theme) -> {
              picture.paint(
                  ink,
                  new Frame(
                      frame.area(),
                      Scale.linear(
                          "",
                          column.applyAsDouble(frame.x().start()),
                          column.applyAsDouble(frame.x().end())),
                      frame.y()),
                  theme);
              frame.ruleAtX(ink, found.velocity(), Nib.dashed(Color.BLACK, 1));
              frame.ruleAtY(ink, 1000 * found.intercept(), Nib.dashed(Color.BLACK, 1));
              frame.markers(
                  ink,
                  new double[] {found.velocity()},
                  new double[] {1000 * found.intercept()},
                  Symbol.Glyph.DIAMOND,
                  12,
                  HEAD);
            })
        .titled("Stack at each velocity")
        .withKeys(
            theme ->
                List.of(
                    new Key("Onset, " + Figures.fixed(1000 * found.intercept(), 2) + " ms", HEAD)));
  }
}
