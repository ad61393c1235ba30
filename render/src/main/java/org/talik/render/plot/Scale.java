package org.talik.render.plot;

import java.util.DoubleSummaryStatistics;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.talik.model.style.ColourScale;
import org.talik.render.text.Ticks;

/**
 * The values along an axis, from its left or lower end to the other. Start above end for an axis
 * that runs down, like time or depth.
 */
public record Scale(String label, double start, double end, boolean logarithmic) {
  /**
   * From 0 to 1 without ticks, for a y axis whose values mean nothing, as under lanes of traces.
   */
  public static final Scale BARE = new Scale(" ", 0, 1, false);

  private static final Pattern GROUND =
      Pattern.compile(
          "(?i)(?!pseudo).*\\b(distance|depth|elevation|offset|easting|northing|east|north|along|md|tvd|x|y)\\b.*\\(m\\)");

  public Scale {
    if (!Double.isFinite(end - start) || (logarithmic && Math.min(start, end) <= 0)) {
      start = logarithmic ? 1 : 0;
      end = logarithmic ? 10 : 1;
    } else if (start == end) {
      double room = start == 0 ? 1 : Math.abs(start) / 10;
      start -= room;
      end += room;
    }
  }

  public static Scale linear(String label, double start, double end) {
    return new Scale(label, start, end, false);
  }

  /** An ascending scale with a little room around the values that it can show. */
  public static Scale around(String label, DoubleStream values, boolean logarithmic) {
    DoubleSummaryStatistics range =
        values
            .filter(value -> Double.isFinite(value) && (!logarithmic || value > 0))
            .summaryStatistics();
    return new Scale(label, range.getMin(), range.getMax(), logarithmic).part(-0.04, 1.04);
  }

  public Scale flipped() {
    return new Scale(label, /* start= */ end, /* end= */ start, logarithmic);
  }

  public double low() {
    return Math.min(start, end);
  }

  public double high() {
    return Math.max(start, end);
  }

  /** 0 at the start and 1 at the end. */
  public double fractionOf(double value) {
    return logarithmic
        ? Math.log(value / start) / Math.log(end / start)
        : (value - start) / (end - start);
  }

  public double valueAt(double fraction) {
    return logarithmic ? start * Math.pow(end / start, fraction) : start + fraction * (end - start);
  }

  /** The stretch between two fractions, which may lie beyond the ends. */
  public Scale part(double from, double to) {
    return new Scale(label, valueAt(from), valueAt(to), logarithmic);
  }

  /** Zoomed about a fraction; a factor below 1 goes in. It stops short of rounding errors. */
  public Scale zoomed(double factor, double about) {
    Scale next = part(about - about * factor, about + (1 - about) * factor);
    return next.high() - next.low() > 1e-9 * Math.abs(next.high()) ? next : this;
  }

  /** At most this many round values. */
  public double[] ticks(int most) {
    return Ticks.on(new ColourScale("", low(), high(), logarithmic, false), Math.max(2, most));
  }

  /** Metres to each of some pixels if it is a distance or a depth on the ground; otherwise NaN. */
  public double metresPer(double pixels) {
    return !logarithmic && GROUND.matcher(label).matches() ? (high() - low()) / pixels : Double.NaN;
  }
}
