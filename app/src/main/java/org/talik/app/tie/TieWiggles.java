package org.talik.app.tie;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.space.Sampling;
import org.talik.processing.surface.Sinc;
import org.talik.processing.tie.Synthetic;
import org.talik.processing.tie.TieGround;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Scale;

/** Draws the synthetic, and the seismic at the well with the synthetic over it. */
final class TieWiggles {
  private static final int COPIES = 5;

  private final TieTracks tracks;
  private final Synthetic tie;
  private final TieGround ground;
  private final Rectangle2D area;
  private final Scale time;

  TieWiggles(TieTracks tracks, Synthetic tie) {
    this.tracks = tracks;
    this.tie = tie;
    ground = tie.ground();
    area = tracks.whole().area();
    time = tracks.whole().y();
  }

  void paint(Ink ink, SceneTheme theme) {
    Color own = Key.series(1, theme);
    double level = levelOf(tie.trace());
    Frame left =
        new Frame(
            tracks.areaOf(TieTracks.Track.SYNTHETIC), Scale.linear("", -1.3, COPIES + 0.3), time);
    ink.clipped(
        left.area(),
        () ->
            IntStream.range(0, COPIES)
                .forEach(copy -> wiggle(ink, left, tie.trace(), level, copy, own, true)));
    tracks.title(ink, theme, TieTracks.Track.SYNTHETIC, 0, "Synthetic");
    tracks.title(
        ink, theme, TieTracks.Track.SYNTHETIC, 1, Rows.nameOf(ground.settings().wavelet().kind()));

    List<float[]> neighbours = ground.seismic().neighbours();
    int middle = neighbours.size() / 2;
    Frame right =
        new Frame(
            tracks.areaOf(TieTracks.Track.SEISMIC),
            Scale.linear("", -1.3, neighbours.size() + 0.3),
            time);
    double seismicLevel = levelOf(ground.trace());
    boolean alone =
        IntStream.of(middle - 1, middle + 1)
            .mapToObj(neighbours::get)
            .allMatch(TieWiggles::isEmpty);
    ink.clipped(
        right.area(),
        () -> {
          for (int k = 0; k < neighbours.size(); k++) {
            double[] trace = alone || k == middle ? ground.trace() : onGrid(neighbours.get(k));
            wiggle(
                ink,
                right,
                trace,
                seismicLevel,
                k,
                k == middle ? theme.text() : theme.faintText().deriveColor(0, 1, 1, 0.75),
                true);
          }
          wiggle(ink, right, tie.trace(), level, middle, own, false);
        });
    tracks.title(ink, theme, TieTracks.Track.SEISMIC, 0, "Seismic, with the synthetic over it");
    tracks.title(
        ink,
        theme,
        TieTracks.Track.SEISMIC,
        1,
        ground.seismic().place() + (alone ? ", repeated" : ", and neighbours"));
  }

  private void wiggle(
      Ink ink,
      Frame frame,
      double[] trace,
      double level,
      double position,
      Color colour,
      boolean filled) {
    Sampling grid = ground.grid();
    int stride =
        (int) Math.max(1, (time.high() - time.low()) / 1000 / grid.step() / area.getHeight());
    int[] samples =
        IntStream.iterate(
                grid.nearestIndex(time.low() / 1000),
                i -> i <= grid.nearestIndex(time.high() / 1000),
                i -> i + stride)
            .toArray();
    double[] ys = Arrays.stream(samples).mapToDouble(i -> 1000 * grid.valueAt(i)).toArray();
    double[] xs =
        Arrays.stream(samples)
            .mapToDouble(i -> position + Math.max(-2, Math.min(2, trace[i] / level)))
            .toArray();
    if (filled) {
      double[] lobes = Arrays.stream(xs).map(x -> Math.max(position, x)).toArray();
      lobes[0] = position;
      lobes[lobes.length - 1] = position;
      frame.fill(ink, lobes, ys, colour);
    }
    frame.curve(ink, xs, ys, Nib.solid(colour, filled ? 0.8 : 1.6));
  }

  private double[] onGrid(float[] trace) {
    Sampling grid = ground.grid();
    double[] fine = new double[grid.count()];
    for (int i = grid.nearestIndex(time.low() / 1000);
        i <= grid.nearestIndex(time.high() / 1000);
        i++) {
      float value = Sinc.valueAt(trace, ground.seismic().sampling().indexOf(grid.valueAt(i)), 1);
      fine[i] = Float.isFinite(value) ? value : 0;
    }
    return fine;
  }

  /** The amplitude that reaches the next trace. */
  private double levelOf(double[] trace) {
    double power =
        Arrays.stream(trace, tie.span().first(), tie.span().end())
            .map(value -> value * value)
            .average()
            .orElse(0);
    return power > 0 ? 2.2 * Math.sqrt(power) : 1;
  }

  private static boolean isEmpty(float[] trace) {
    return IntStream.range(0, trace.length).noneMatch(i -> Float.isFinite(trace[i]));
  }
}
