package org.talik.render.gather;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.talik.model.seismic.Gather;
import org.talik.model.space.Sampling;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Raster;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** The traces of a gather as the content of a plot, with time in milliseconds running down. */
public final class GatherPicture implements Plot.Content {
  private static final double WIGGLE_PIXELS = 5;

  private final Gather gather;
  private final double[] positions;
  private final TraceLook look;
  private final double[] levels;
  private final double spacing;
  private final AxisUnit unit;
  private @Nullable Drawn drawn;

  private record Drawn(Frame frame, SceneTheme theme, Raster raster) {}

  /** Passes once over the samples, so a big one is best made off the JavaFX thread. */
  public GatherPicture(Gather gather, double[] positions, TraceLook look) {
    this(gather, positions, look, levelsOf(gather, look));
  }

  /** With the amplitude that counts as full for each trace, so that pictures can be compared. */
  public GatherPicture(Gather gather, double[] positions, TraceLook look, double[] levels) {
    this(gather, positions, look, levels, AxisUnit.MILLISECONDS);
  }

  private GatherPicture(
      Gather gather, double[] positions, TraceLook look, double[] levels, AxisUnit unit) {
    this.unit = unit;
    this.gather = gather;
    this.positions = positions;
    this.look = look;
    this.levels = levels;
    double[] sorted = Arrays.stream(positions).filter(Double::isFinite).sorted().toArray();
    double[] gaps =
        IntStream.range(1, sorted.length)
            .mapToDouble(k -> sorted[k] - sorted[k - 1])
            .filter(gap -> gap > 0)
            .sorted()
            .toArray();
    spacing = gaps.length == 0 ? 1 : gaps[gaps.length / 2];
  }

  /** The picture with another unit down its axis. */
  public GatherPicture in(AxisUnit changed) {
    return new GatherPicture(gather, positions, look, levels, changed);
  }

  /** The amplitude that counts as full for each trace: near the strongest that it has. */
  public static double[] levelsOf(Gather gather, TraceLook look) {
    double[] levels = Arrays.stream(gather.traces()).mapToDouble(GatherPicture::levelOf).toArray();
    if (!look.eachTraceAlike()) {
      double[] live =
          IntStream.range(0, levels.length)
              .filter(gather::isLive)
              .mapToDouble(k -> levels[k])
              .sorted()
              .toArray();
      Arrays.fill(levels, live.length == 0 ? 1 : live[live.length * 2 / 3]);
    }
    return levels;
  }

  /** Positions that number the traces from 1. */
  public static double[] numbered(int count) {
    return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
  }

  /** A plot of all of it, with this label on the positions. */
  public Plot plot(String positionLabel) {
    DoubleSummaryStatistics range =
        Arrays.stream(positions).filter(Double::isFinite).summaryStatistics();
    Sampling time = gather.sampling();
    return Plot.of(
            Scale.linear(positionLabel, range.getMin() - spacing, range.getMax() + spacing),
            Scale.linear(unit.label(), unit.perUnit() * time.last(), unit.perUnit() * time.first()),
            this)
        .withXOnTop();
  }

  /** The trace nearest to a position. */
  public int traceAt(double position) {
    return IntStream.range(0, positions.length)
        .boxed()
        .min(Comparator.comparingDouble(trace -> Math.abs(positions[trace] - position)))
        .orElse(0);
  }

  @Override
  public void paint(Ink ink, Frame frame, SceneTheme theme) {
    Rectangle2D area = frame.area();
    double density = ink.density();
    Frame fine =
        new Frame(
            new Rectangle2D(
                area.getMinX(),
                area.getMinY(),
                area.getWidth() * density,
                area.getHeight() * density),
            frame.x(),
            frame.y());
    if (drawn == null || !drawn.frame().equals(fine) || !drawn.theme().equals(theme)) {
      drawn = new Drawn(fine, theme, raster(fine, theme, density));
    }
    ink.image(drawn.raster(), frame.area());
  }

  private Raster raster(Frame frame, SceneTheme theme, double density) {
    double pitch = Math.abs(frame.pixelX(spacing) - frame.pixelX(0));
    TraceLook.Mode mode =
        look.mode() != TraceLook.Mode.AUTOMATIC
            ? look.mode()
            : pitch >= WIGGLE_PIXELS * density ? TraceLook.Mode.WIGGLE : TraceLook.Mode.GREY;
    Sampling time = gather.sampling();
    Sampling shown =
        new Sampling(time.count(), time.first() * unit.perUnit(), time.step() * unit.perUnit());
    TraceRaster raster = new TraceRaster(frame, shown, pitch, theme.text());
    BitSet filled = new BitSet();
    for (int trace = 0; trace < gather.count(); trace++) {
      double column = frame.pixelX(positions[trace]) - frame.area().getMinX();
      if (column > -2 * pitch
          && column < frame.area().getWidth() + 2 * pitch
          && gather.isLive(trace)) {
        // A long line has many traces to a column of pixels, and one of them is all that shows.
        int slot = (int) Math.max(0, Math.min(frame.area().getWidth(), column));
        if (pitch < 1 && filled.get(slot)) {
          continue;
        }
        filled.set(slot);
        raster.draw(gather.traces()[trace], look.gain() / levels[trace], column, mode);
      }
    }
    return raster.finished();
  }

  private static double levelOf(float[] trace) {
    double peak = 0;
    double power = 0;
    for (float sample : trace) {
      if (Float.isFinite(sample)) {
        peak = Math.max(peak, Math.abs(sample));
        power += (double) sample * sample;
      }
    }
    return peak == 0 ? 1 : Math.min(peak, 3.5 * Math.sqrt(power / trace.length));
  }
}
