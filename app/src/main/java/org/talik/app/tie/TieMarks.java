package org.talik.app.tie;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.space.Interpolation;
import org.talik.model.tie.Adjustment;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Top;
import org.talik.processing.tie.Synthetic;
import org.talik.processing.tie.TieGround;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Key;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/** Draws what crosses the tracks of a tie: its window, tops, depths and pins. */
final class TieMarks {
  private final TimeDepth times;
  private final TieTracks tracks;
  private final Synthetic tie;
  private final TieGround ground;
  private final Rectangle2D area;
  private final Scale time;

  TieMarks(TieTracks tracks, Synthetic tie) {
    this.tracks = tracks;
    this.tie = tie;
    ground = tie.ground();
    area = tracks.whole().area();
    time = tracks.whole().y();
    times = tie.alongLogs();
  }

  void paint(Ink ink, SceneTheme theme) {
    Color veil = theme.skyBottom().deriveColor(0, 1, 1, 0.55);
    double top = tracks.whole().pixelY(1000 * ground.grid().valueAt(tie.span().first()));
    double base = tracks.whole().pixelY(1000 * ground.grid().valueAt(tie.span().end()));
    Rectangle2D depths = tracks.areaOf(TieTracks.Track.DEPTH);
    double width = area.getMaxX() - depths.getMaxX();
    ink.fill(
        new Rectangle2D(depths.getMaxX(), area.getMinY(), width, Math.max(0, top - area.getMinY())),
        veil);
    ink.fill(
        new Rectangle2D(depths.getMaxX(), base, width, Math.max(0, area.getMaxY() - base)), veil);
    DoubleStream.of(top, base)
        .forEach(
            row ->
                ink.line(
                    depths.getMaxX(), row, area.getMaxX(), row, Nib.dashed(theme.faintText(), 1)));
    List<Double> taken = new ArrayList<>();
    for (Top pick : ground.well().tops()) {
      double row = tracks.whole().pixelY(1000 * times.timeAt(pick.measuredDepth()));
      if (Double.isFinite(row)) {
        ink.line(
            depths.getMaxX() - 5,
            row,
            tracks.areaOf(TieTracks.Track.SEISMIC).getMaxX(),
            row,
            Nib.solid(Key.series(4, theme).deriveColor(0, 1, 1, 0.45), 1));
        label(ink, pick.name(), row, Key.series(4, theme), taken);
      }
    }
    double first =
        Interpolation.clamped(times.twoWaySeconds(), times.measuredDepth(), time.low() / 1000);
    double last =
        Interpolation.clamped(times.twoWaySeconds(), times.measuredDepth(), time.high() / 1000);
    if (last > first) {
      for (double depth : Scale.linear("", first, last).ticks((int) (area.getHeight() / 34))) {
        ink.line(
            depths.getMaxX() - 4,
            tracks.rowOf(depth),
            depths.getMaxX(),
            tracks.rowOf(depth),
            Nib.solid(theme.edge(), 1));
        label(ink, Figures.brief(depth), tracks.rowOf(depth), theme.faintText(), taken);
      }
    }
    double left = tracks.areaOf(TieTracks.Track.SYNTHETIC).getMinX();
    for (Adjustment.Pin pin : tie.adjustment().pins()) {
      double row = tracks.rowOf(pin.measuredDepth());
      ink.line(
          left,
          row,
          tracks.areaOf(TieTracks.Track.SEISMIC).getMaxX(),
          row,
          Nib.solid(theme.accent(), 1));
      ink.disc(left + 7, row, 4.5, theme.accent());
    }
  }

  private void label(Ink ink, String words, double row, Color colour, List<Double> taken) {
    Rectangle2D depths = tracks.areaOf(TieTracks.Track.DEPTH);
    if (taken.stream().noneMatch(other -> Math.abs(other - row) < 11)) {
      taken.add(row);
      ink.text(
          ink.fitted(words, Lettering.SMALL, depths.getWidth() - 10),
          depths.getMaxX() - 7,
          row,
          Align.RIGHT,
          Lettering.SMALL,
          colour);
    }
  }
}
