package org.talik.app.velocity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.model.style.ColourScale;
import org.talik.model.task.Progress;
import org.talik.model.velocity.Analysis;
import org.talik.model.velocity.VelocityFunction;
import org.talik.processing.binning.Bin;
import org.talik.processing.velocity.Semblance;
import org.talik.processing.velocity.Supergather;
import org.talik.processing.velocity.VelocityStacks;
import org.talik.render.colour.ColourMap;
import org.talik.render.colour.ColourMaps;
import org.talik.render.gather.GatherPicture;
import org.talik.render.gather.TraceLook;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Raster;
import org.talik.render.plot.ColourBar;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/**
 * All that is computed for one place.
 *
 * @param stacks small sections side by side, each centred on its velocity
 */
record Panels(
    Supergather gather,
    Semblance semblance,
    Raster colours,
    GatherPicture stacks,
    double[] levels) {
  private static final ColourScale SCALE = new ColourScale("magma", 0, 1, false, false);
  private static final TraceLook LOOK = new TraceLook(TraceLook.Mode.GREY, 1, false);
  private static final int STACKS = 17;
  private static final int STACKED_BINS = 9;

  static Panels of(Midpoints survey, Bin centre, Analysis analysis, Progress progress) {
    List<Bin> near =
        Supergather.around(centre, survey.bins(), Math.max(STACKED_BINS, analysis.supergather()));
    Supergather gather =
        Supergather.of(
            survey.traces(), near.stream().limit(analysis.supergather()).toList(), progress);
    if (gather.offsets().length == 0) {
      throw new IllegalArgumentException("No trace is live here. Choose another place.");
    }
    Semblance semblance = Semblance.of(gather, analysis, progress);
    List<Supergather> singles =
        near.stream()
            .limit(STACKED_BINS)
            .sorted(Comparator.comparingInt(Bin::number))
            .map(bin -> Supergather.of(survey.traces(), List.of(bin), progress))
            .toList();
    double step = (analysis.fastest() - analysis.slowest()) / STACKS;
    Sampling velocities = new Sampling(STACKS, analysis.slowest() + step / 2, step);
    float[][] traces =
        VelocityStacks.of(singles, velocities, analysis.stretch(), progress).stream()
            .flatMap(Arrays::stream)
            .toArray(float[][]::new);
    int count = singles.size();
    double[] positions =
        IntStream.range(0, traces.length)
            .mapToDouble(
                k ->
                    velocities.valueAt(
                        Math.floorDiv(k, count) + (k % count - (count - 1) / 2.0) / (count + 1)))
            .toArray();
    Gather stacks =
        new Gather("", gather.gather().sampling(), TraceTable.empty(traces.length), traces);
    double[] levels = GatherPicture.levelsOf(stacks, LOOK);
    Arrays.setAll(levels, k -> 1.6 * levels[k]);
    return new Panels(
        gather,
        semblance,
        coloured(semblance),
        new GatherPicture(stacks, positions, LOOK, levels),
        GatherPicture.levelsOf(gather.gather(), LOOK));
  }

  private static Raster coloured(Semblance semblance) {
    int width = semblance.velocity().count();
    ColourMap map = ColourMaps.byName(SCALE.map());
    return new Raster(
        width,
        IntStream.range(0, width * semblance.time().count())
            .map(k -> map.argb(SCALE, semblance.values()[k % width][k / width]))
            .toArray());
  }

  Scale times() {
    return Scale.linear(
        "Time (ms)", 1000 * semblance.time().last(), 1000 * semblance.time().first());
  }

  private Scale velocities() {
    return Scale.linear(
        "Velocity (m/s)", semblance.velocity().first(), semblance.velocity().last());
  }

  Plot semblancePlot() {
    return Plot.of(
            velocities(),
            times(),
            (ink, frame, theme) -> lay(ink, frame, colours, semblance.velocity(), semblance.time()))
        .withXOnTop()
        .withBar(new ColourBar("Semblance", SCALE));
  }

  Plot stacksPlot() {
    return Plot.of(velocities(), times(), stacks).withXOnTop();
  }

  /** The supergather, corrected by a function if there is one. */
  Plot gatherPlot(Optional<VelocityFunction> function, double stretch) {
    Gather shown = function.map(known -> gather.corrected(known, stretch)).orElse(gather.gather());
    return new GatherPicture(
            shown, gather.offsets(), new TraceLook(TraceLook.Mode.AUTOMATIC, 1, false), levels)
        .plot("Offset (m)");
  }

  /** Lays a raster whose pixels are centred on some values across and some seconds down. */
  static void lay(Ink ink, Frame frame, Raster raster, Sampling across, Sampling time) {
    Point2D from = frame.pixel(across.valueAt(-0.5), 1000 * time.valueAt(-0.5));
    Point2D to =
        frame.pixel(across.valueAt(across.count() - 0.5), 1000 * time.valueAt(time.count() - 0.5));
    ink.image(
        raster,
        new Rectangle2D(
            from.getX(),
            from.getY(),
            Math.max(0, to.getX() - from.getX()),
            Math.max(0, to.getY() - from.getY())));
  }
}
