package org.talik.model.panel;

import java.util.stream.DoubleStream;

/**
 * One log in a track.
 *
 * @param left the value at the track's left edge, which may be the greater
 * @param colour 0xAARRGGBB
 */
public record PanelLog(
    LogSource source, double left, double right, boolean logarithmic, LogLook look, int colour) {
  public PanelLog {
    if (left == right || !Double.isFinite(right - left)) {
      throw new IllegalArgumentException(
          "The two ends of " + source.name() + "'s scale must differ.");
    }
    if (logarithmic && Math.min(left, right) <= 0) {
      throw new IllegalArgumentException(
          "Both ends of " + source.name() + "'s logarithmic scale must be above zero.");
    }
  }

  public PanelLog withSource(LogSource changed) {
    return new PanelLog(changed, left, right, logarithmic, look, colour);
  }

  public PanelLog withEnds(double atLeft, double atRight) {
    return new PanelLog(source, atLeft, atRight, logarithmic, look, colour);
  }

  /** An end that a logarithmic scale cannot have moves to three decades below the other. */
  public PanelLog withLogarithmic(boolean changed) {
    double least = Math.max(left, right) / 1000;
    return new PanelLog(
        source,
        changed && left <= 0 ? least : left,
        changed && right <= 0 ? least : right,
        changed,
        look,
        colour);
  }

  public PanelLog withLook(LogLook changed) {
    return new PanelLog(source, left, right, logarithmic, changed, colour);
  }

  public PanelLog withColour(int changed) {
    return new PanelLog(source, left, right, logarithmic, look, changed);
  }

  /** With round ends that hold all but the outer half percent of some values on either side. */
  public PanelLog fittedTo(DoubleStream values) {
    double[] sorted =
        values
            .filter(value -> Double.isFinite(value) && (!logarithmic || value > 0))
            .sorted()
            .toArray();
    if (sorted.length == 0) {
      return this;
    }
    double low = sorted[sorted.length / 200];
    double high = sorted[sorted.length - 1 - sorted.length / 200];
    if (logarithmic) {
      double decade = Math.floor(Math.log10(low));
      return oriented(
          Math.pow(10, decade), Math.pow(10, Math.max(decade + 1, Math.ceil(Math.log10(high)))));
    }
    if (look == LogLook.WIGGLE) {
      high = Math.max(Math.abs(sorted[0]), Math.abs(sorted[sorted.length - 1]));
      low = -high;
    } else if (look == LogLook.BARS) {
      low = Math.min(0, low);
    }
    double span = high > low ? high - low : Math.max(1, Math.abs(high));
    double step = Math.pow(10, Math.floor(Math.log10(span / 2)));
    step *= span / step > 10 ? 2 : 1;
    return oriented(Math.floor(low / step) * step, Math.ceil((low + span) / step) * step);
  }

  private PanelLog oriented(double low, double high) {
    return left < right ? withEnds(low, high) : withEnds(high, low);
  }
}
