package org.talik.app.tie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.space.Interpolation;
import org.talik.model.space.Sampling;
import org.talik.model.tie.Adjustment;
import org.talik.model.well.DepthRange;
import org.talik.model.well.LogCurve;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Top;
import org.talik.processing.elastic.ElasticLogs;
import org.talik.processing.surface.Sinc;
import org.talik.processing.tie.Synthetic;
import org.talik.processing.tie.TieGround;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Axes;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Key;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;
import org.talik.render.text.Ticks;
import org.talik.render.well.CurvePainter;

/** Draws the tracks of a tie side by side against two-way time. */
final class TieTracks {
  /** The tracks from left to right, with their shares of the width. */
  enum Track {
    DEPTH(0.9),
    VELOCITY(1.25),
    DENSITY(1),
    IMPEDANCE(1),
    REFLECTIVITY(0.8),
    SYNTHETIC(1.3),
    SEISMIC(2.3),
    CHANGE(1);

    private final double share;

    Track(double share) {
      this.share = share;
    }
  }

  static final double HEADINGS = 2 * CurvePainter.HEADING + 4;
  private static final int COPIES = 5;

  private final Synthetic tie;
  private final TieGround ground;
  private final TimeDepth times;
  private final Rectangle2D area;
  private final Scale time;

  /** Lays the tracks over an area, with their headings above it and milliseconds down it. */
  TieTracks(Synthetic tie, Rectangle2D area, Scale time) {
    this.tie = tie;
    this.area = area;
    this.time = time;
    ground = tie.ground();
    times = tie.alongLogs();
  }

  Frame whole() {
    return new Frame(area, Scale.linear("", 0, 1), time);
  }

  Rectangle2D areaOf(Track track) {
    double unit =
        area.getWidth() / Arrays.stream(Track.values()).mapToDouble(each -> each.share).sum();
    double before =
        Arrays.stream(Track.values())
            .takeWhile(each -> each != track)
            .mapToDouble(each -> each.share)
            .sum();
    return new Rectangle2D(
        area.getMinX() + unit * before, area.getMinY(), unit * track.share, area.getHeight());
  }

  /** The row of pixels of a measured depth. */
  double rowOf(double depth) {
    return whole().pixelY(1000 * tie.timeAt(depth));
  }

  void paint(Ink ink, SceneTheme theme) {
    ElasticLogs logs = ground.logs();
    Nib faint = Nib.solid(theme.faintText().deriveColor(0, 1, 1, 0.6), 1);
    Scale speeds = range("Tied Vp (m/s)", logs.velocity());
    log(
        ink,
        theme,
        Track.VELOCITY,
        0,
        relabelled(speeds, nameOr(ground.settings().logs().sonic(), "Filled") + " as Vp (m/s)"),
        new LogCurve("", "", logs.depths(), logs.velocity().values()),
        faint);
    log(
        ink,
        theme,
        Track.VELOCITY,
        1,
        speeds,
        tie.tiedVelocity(),
        Nib.solid(Key.series(0, theme), 1));
    LogCurve density =
        computed(i -> logs.density().values()[i] / 1000.0, logs.density().unmeasured());
    log(
        ink,
        theme,
        Track.DENSITY,
        1,
        range(nameOr(ground.settings().logs().density(), "Gardner") + " (g/cm³)", density),
        density,
        Nib.solid(Key.series(3, theme), 1));
    LogCurve impedance = computed(i -> logs.impedanceAt(i) / 1e6, List.of());
    log(
        ink,
        theme,
        Track.IMPEDANCE,
        1,
        range("km/s·g/cm³", impedance),
        impedance,
        Nib.solid(Key.series(2, theme), 1));
    title(ink, theme, Track.IMPEDANCE, 0, "Impedance");
    reflectivity(ink, theme);
    traces(ink, theme);
    changes(ink, theme, faint);
    title(ink, theme, Track.DEPTH, 1, "MD (m), tops");
    ink.clipped(area, () -> marks(ink, theme));
    Arrays.stream(Track.values())
        .forEach(track -> ink.outline(areaOf(track), Nib.solid(theme.edge(), 1)));
    Axes.drawY(ink, whole(), theme);
  }

  private void log(
      Ink ink, SceneTheme theme, Track track, int row, Scale scale, LogCurve curve, Nib nib) {
    Frame frame = new Frame(areaOf(track), scale, time);
    CurvePainter.heading(ink, headingOf(track, row), scale, nib, theme);
    ink.clipped(
        frame.area(),
        () ->
            new CurvePainter(frame, curve, depth -> 1000 * times.timeAt(depth))
                .line(ink, nib, theme));
  }

  private void reflectivity(Ink ink, SceneTheme theme) {
    Sampling grid = ground.grid();
    int stride = (int) Math.round(ground.seismic().sampling().step() / grid.step());
    double[] sums =
        IntStream.range(0, grid.count() / stride)
            .mapToDouble(k -> Arrays.stream(tie.spikes(), k * stride, (k + 1) * stride).sum())
            .toArray();
    double most =
        roundUp(
            Arrays.stream(sums)
                .skip(tie.span().first() / stride)
                .limit((tie.span().end() - tie.span().first()) / stride)
                .map(Math::abs)
                .max()
                .orElse(1));
    Frame frame =
        new Frame(areaOf(Track.REFLECTIVITY), Scale.linear("Reflectivity", -most, most), time);
    Nib nib = Nib.solid(theme.text(), 1);
    CurvePainter.heading(ink, headingOf(Track.REFLECTIVITY, 1), frame.x(), nib, theme);
    for (int k = 0; k < sums.length; k++) {
      double row = Math.floor(frame.pixelY(1000 * grid.valueAt((k + 0.5) * stride - 0.5))) + 0.5;
      if (sums[k] != 0 && row > area.getMinY() && row < area.getMaxY()) {
        ink.line(frame.pixelX(0), row, frame.pixelX(sums[k]), row, nib);
      }
    }
  }

  private void traces(Ink ink, SceneTheme theme) {
    Color own = Key.series(1, theme);
    double level = levelOf(tie.trace());
    Frame left = new Frame(areaOf(Track.SYNTHETIC), Scale.linear("", -1.3, COPIES + 0.3), time);
    ink.clipped(
        left.area(),
        () ->
            IntStream.range(0, COPIES)
                .forEach(copy -> wiggle(ink, left, tie.trace(), level, copy, own, true)));
    title(ink, theme, Track.SYNTHETIC, 0, "Synthetic");
    title(ink, theme, Track.SYNTHETIC, 1, Rows.nameOf(ground.settings().wavelet().kind()));

    List<float[]> neighbours = ground.seismic().neighbours();
    int middle = neighbours.size() / 2;
    Frame right =
        new Frame(areaOf(Track.SEISMIC), Scale.linear("", -1.3, neighbours.size() + 0.3), time);
    double seismicLevel = levelOf(ground.trace());
    boolean alone =
        IntStream.of(middle - 1, middle + 1).mapToObj(neighbours::get).allMatch(TieTracks::isEmpty);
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
    title(ink, theme, Track.SEISMIC, 0, "Seismic, with the synthetic over it");
    title(
        ink,
        theme,
        Track.SEISMIC,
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

  private void changes(Ink ink, SceneTheme theme, Nib faint) {
    double[] sonic = ground.calibration().sonic();
    double[] calibrated = ground.calibration().times();
    double limit = 100 * ground.settings().limits().velocityChange();
    double most = Math.rint(2 * limit);
    Frame frame =
        new Frame(areaOf(Track.CHANGE), Scale.linear("Stretch ΔV (%)", -most, most), time);
    DoubleStream.of(-limit, limit)
        .forEach(value -> frame.ruleAtX(ink, value, Nib.dashed(theme.edge(), 1)));
    frame.ruleAtX(ink, 0, Nib.solid(theme.grid(), 1));
    log(
        ink,
        theme,
        Track.CHANGE,
        0,
        relabelled(frame.x(), "Drift ΔV (%)"),
        computed(
            i ->
                i == 0
                    ? Double.NaN
                    : 100 * ((sonic[i] - sonic[i - 1]) / (calibrated[i] - calibrated[i - 1]) - 1),
            List.of()),
        faint);
    log(
        ink,
        theme,
        Track.CHANGE,
        1,
        frame.x(),
        computed(i -> 100 * tie.warp().velocityChangeAt(calibrated[i]), List.of()),
        Nib.solid(theme.accent(), 1.6));
  }

  private void marks(Ink ink, SceneTheme theme) {
    Color veil = theme.skyBottom().deriveColor(0, 1, 1, 0.55);
    double top = whole().pixelY(1000 * ground.grid().valueAt(tie.span().first()));
    double base = whole().pixelY(1000 * ground.grid().valueAt(tie.span().end()));
    Rectangle2D depths = areaOf(Track.DEPTH);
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
      double row = whole().pixelY(1000 * times.timeAt(pick.measuredDepth()));
      if (Double.isFinite(row)) {
        ink.line(
            depths.getMaxX() - 5,
            row,
            areaOf(Track.SEISMIC).getMaxX(),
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
            rowOf(depth),
            depths.getMaxX(),
            rowOf(depth),
            Nib.solid(theme.edge(), 1));
        label(ink, Figures.brief(depth), rowOf(depth), theme.faintText(), taken);
      }
    }
    double left = areaOf(Track.SYNTHETIC).getMinX();
    for (Adjustment.Pin pin : tie.adjustment().pins()) {
      double row = rowOf(pin.measuredDepth());
      ink.line(left, row, areaOf(Track.SEISMIC).getMaxX(), row, Nib.solid(theme.accent(), 1));
      ink.disc(left + 7, row, 4.5, theme.accent());
    }
  }

  private void label(Ink ink, String words, double row, Color colour, List<Double> taken) {
    Rectangle2D depths = areaOf(Track.DEPTH);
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

  private void title(Ink ink, SceneTheme theme, Track track, int row, String words) {
    Rectangle2D box = headingOf(track, row);
    ink.text(
        ink.fitted(words, Lettering.SMALL, box.getWidth() - 6),
        box.getMinX() + box.getWidth() / 2,
        box.getMinY() + (row == 0 ? 22 : 8),
        Align.CENTRE,
        Lettering.SMALL,
        theme.text());
  }

  private Rectangle2D headingOf(Track track, int row) {
    Rectangle2D below = areaOf(track);
    return new Rectangle2D(
        below.getMinX(),
        below.getMinY() - HEADINGS + row * CurvePainter.HEADING + 2,
        below.getWidth(),
        CurvePainter.HEADING);
  }

  private LogCurve computed(IntToDoubleFunction value, List<DepthRange> estimated) {
    float[] values = new float[times.measuredDepth().length];
    IntStream.range(0, values.length).forEach(i -> values[i] = (float) value.applyAsDouble(i));
    return new LogCurve("", "", times.measuredDepth(), values).filledBy("", estimated);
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

  private static Scale range(String label, LogCurve curve) {
    DoubleSummaryStatistics values = curve.finiteValues().summaryStatistics();
    double step =
        Ticks.stepAtLeast(Math.max(values.getMax() - values.getMin(), values.getMax() / 10) / 10);
    return Scale.linear(
        label, step * Math.floor(values.getMin() / step), step * Math.ceil(values.getMax() / step));
  }

  private static double roundUp(double value) {
    return Ticks.stepAtLeast(Math.max(1e-3, value));
  }

  private static Scale relabelled(Scale scale, String label) {
    return Scale.linear(label, scale.start(), scale.end());
  }

  private static String nameOr(String name, String otherwise) {
    return name.isEmpty() ? otherwise : name;
  }
}
