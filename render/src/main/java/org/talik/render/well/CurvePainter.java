package org.talik.render.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.well.DepthRange;
import org.talik.model.well.LogCurve;
import org.talik.render.ink.Align;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.plot.Frame;
import org.talik.render.plot.Scale;
import org.talik.render.text.Figures;

/**
 * Draws a log in a track: a frame whose x scale is the log's and whose y scale runs down the hole.
 * Values beyond the scale are held at the track's edge, and gaps are left open.
 */
public final class CurvePainter {
  /** The height in pixels of one curve's heading. */
  public static final double HEADING = 28;

  private final Frame frame;
  private final LogCurve curve;
  private final DoubleUnaryOperator level;

  /**
   * @param level turns measured depth into a value of the frame's y scale, or NaN
   */
  public CurvePainter(Frame frame, LogCurve curve, DoubleUnaryOperator level) {
    this.frame = frame;
    this.curve = curve;
    this.level = level;
  }

  /** Draws the line, dashed and over a tint where the values are estimates. */
  public void line(Ink ink, Nib nib, SceneTheme theme) {
    Rectangle2D area = frame.area();
    for (DepthRange range : curve.unmeasured()) {
      double from = frame.pixelY(level.applyAsDouble(range.top()));
      double to = frame.pixelY(level.applyAsDouble(range.base()));
      double top = Math.max(area.getMinY(), Math.min(from, to));
      double base = Math.min(area.getMaxY(), Math.max(from, to));
      if (base > top) {
        ink.fill(
            new Rectangle2D(area.getMinX(), top, area.getWidth(), base - top),
            theme.warning().deriveColor(0, 1, 1, 0.13));
      }
    }
    for (Run run : runs(true)) {
      if (run.x().length == 1) {
        ink.disc(run.x()[0], run.y()[0], 1.5, nib.colour());
      } else {
        ink.line(run.x(), run.y(), run.estimated() ? Nib.dashed(nib.colour(), nib.width()) : nib);
      }
    }
  }

  /** Fills between the curve and a value, such as either end of the scale. */
  public void fillTo(Ink ink, double value, Color colour) {
    double edge = column(value);
    for (Run run : runs(false)) {
      int count = run.x().length;
      double[] x = Arrays.copyOf(run.x(), count + 2);
      double[] y = Arrays.copyOf(run.y(), count + 2);
      x[count] = edge;
      x[count + 1] = edge;
      y[count] = y[count - 1];
      y[count + 1] = y[0];
      ink.fill(x, y, colour);
    }
  }

  /** Fills from the left edge to the curve, in the colour for each fraction of the scale. */
  public void shade(Ink ink, DoubleFunction<Color> colour) {
    Rectangle2D area = frame.area();
    for (Run run : runs(false)) {
      for (int k = 1; k < run.x().length; k++) {
        double top = Math.max(area.getMinY(), Math.rint(Math.min(run.y()[k - 1], run.y()[k])));
        double base = Math.min(area.getMaxY(), Math.rint(Math.max(run.y()[k - 1], run.y()[k])));
        for (double row = top; row < base; row++) {
          double along =
              Math.max(
                  0, Math.min(1, (row + 0.5 - run.y()[k - 1]) / (run.y()[k] - run.y()[k - 1])));
          double width = run.x()[k - 1] + along * (run.x()[k] - run.x()[k - 1]) - area.getMinX();
          ink.fill(
              new Rectangle2D(area.getMinX(), row, Math.max(0, width), 1),
              colour.apply(width / area.getWidth()));
        }
      }
    }
  }

  /** Draws each sample as a dot, as for core. */
  public void points(Ink ink, Color colour, SceneTheme theme) {
    for (int i = 0; i < curve.values().length; i++) {
      double x = column(curve.values()[i]);
      double y = row(i);
      if (frame.area().contains(x, y)) {
        ink.disc(x, y, 3.6, theme.skyBottom());
        ink.disc(x, y, 2.6, colour);
      }
    }
  }

  /** Draws a heading {@link #HEADING} high: the scale's label over a sample line and its ends. */
  public static void heading(Ink ink, Rectangle2D area, Scale scale, Nib nib, SceneTheme theme) {
    double left = area.getMinX() + 3;
    double right = area.getMaxX() - 3;
    double top = area.getMinY();
    ink.text(
        ink.fitted(scale.label(), Lettering.SMALL, right - left),
        (left + right) / 2,
        top + 8,
        Align.CENTRE,
        Lettering.SMALL,
        theme.text());
    String start = Figures.brief(scale.start());
    String end = Figures.brief(scale.end());
    double from = left + ink.width(start, Lettering.SMALL) + 3;
    double to = right - ink.width(end, Lettering.SMALL) - 3;
    if (to < from - 3 && scale.start() == -scale.end()) {
      ink.text(
          (scale.end() > 0 ? "±" : "∓") + Figures.brief(scale.high()),
          (left + right) / 2,
          top + 20,
          Align.CENTRE,
          Lettering.SMALL,
          theme.faintText());
    } else if (to >= from - 3) {
      ink.text(start, left, top + 20, Align.LEFT, Lettering.SMALL, theme.faintText());
      ink.text(end, right, top + 20, Align.RIGHT, Lettering.SMALL, theme.faintText());
    }
    if (to > from) {
      ink.line(from, top + 20, to, top + 20, new Nib(nib.colour(), 2, nib.dashed()));
    }
  }

  /** Rules a track at the decades of a logarithmic scale, or in quarters. */
  public static void grid(Ink ink, Frame frame, SceneTheme theme) {
    Scale scale = frame.x();
    double[] values =
        scale.logarithmic()
            ? scale.ticks((int) (frame.area().getWidth() / 9))
            : DoubleStream.of(0.25, 0.5, 0.75).map(scale::valueAt).toArray();
    Arrays.stream(values).forEach(value -> frame.ruleAtX(ink, value, Nib.solid(theme.grid(), 1)));
  }

  private record Run(double[] x, double[] y, boolean estimated) {}

  private double column(double value) {
    double fraction =
        frame.x().logarithmic() && value <= 0
            ? frame.x().fractionOf(frame.x().low())
            : frame.x().fractionOf(value);
    return frame.area().getMinX() + Math.max(0, Math.min(1, fraction)) * frame.area().getWidth();
  }

  private double row(int sample) {
    return frame.pixelY(level.applyAsDouble(curve.measuredDepth()[sample]));
  }

  /** The unbroken stretches in sight, in pixels. */
  private List<Run> runs(boolean partEstimates) {
    int count = curve.values().length;
    double[] rows = new double[count];
    Arrays.setAll(rows, i -> Float.isFinite(curve.values()[i]) ? row(i) : Double.NaN);
    List<Run> runs = new ArrayList<>();
    boolean parted = partEstimates && !curve.unmeasured().isEmpty();
    int first = 0;
    while (first < count) {
      if (!inSight(rows, first)) {
        first++;
        continue;
      }
      boolean estimated = parted && curve.isEstimatedAt(curve.measuredDepth()[first]);
      int end = first + 1;
      while (end < count
          && inSight(rows, end)
          && (!parted || estimated == curve.isEstimatedAt(curve.measuredDepth()[end]))) {
        end++;
      }
      runs.add(thinned(rows, first, end < count && inSight(rows, end) ? end + 1 : end, estimated));
      first = end;
    }
    return runs;
  }

  /** Whether a sample, or a line from it to a neighbour, may cross the frame. */
  private boolean inSight(double[] rows, int i) {
    double before = i > 0 && Double.isFinite(rows[i - 1]) ? rows[i - 1] : rows[i];
    double after = i + 1 < rows.length && Double.isFinite(rows[i + 1]) ? rows[i + 1] : rows[i];
    return Math.max(rows[i], Math.max(before, after)) >= frame.area().getMinY()
        && Math.min(rows[i], Math.min(before, after)) <= frame.area().getMaxY();
  }

  /** Keeps the least and the greatest sample of each row of pixels, so that no spike is lost. */
  private Run thinned(double[] rows, int first, int end, boolean estimated) {
    IntStream.Builder kept = IntStream.builder();
    float[] values = curve.values();
    int next = first;
    while (next < end) {
      int least = next;
      int most = next;
      double row = Math.floor(rows[next]);
      for (; next < end && Math.floor(rows[next]) == row; next++) {
        least = values[next] < values[least] ? next : least;
        most = values[next] > values[most] ? next : most;
      }
      kept.add(Math.min(least, most));
      if (least != most) {
        kept.add(Math.max(least, most));
      }
    }
    int[] samples = kept.build().toArray();
    return new Run(
        Arrays.stream(samples).mapToDouble(i -> column(values[i])).toArray(),
        Arrays.stream(samples).mapToDouble(i -> rows[i]).toArray(),
        estimated);
  }
}
