package org.talik.app.tie;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import org.talik.model.space.Sampling;
import org.talik.model.well.DepthRange;
import org.talik.model.well.LogCurve;
import org.talik.model.well.TimeDepth;
import org.talik.processing.elastic.ElasticLogs;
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
    new TieWiggles(this, tie).paint(ink, theme);
    changes(ink, theme, faint);
    title(ink, theme, Track.DEPTH, 1, "MD (m), tops");
    ink.clipped(area, () -> new TieMarks(this, tie).paint(ink, theme));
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

  void title(Ink ink, SceneTheme theme, Track track, int row, String words) {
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
