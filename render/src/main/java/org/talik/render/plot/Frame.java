package org.talik.render.plot;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.symbol.Symbol;
import org.talik.render.ink.Glyphs;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.ink.Ruling;

/** Two scales laid over a part of the page. */
public record Frame(Rectangle2D area, Scale x, Scale y) {
  public double pixelX(double value) {
    return area.getMinX() + x.fractionOf(value) * area.getWidth();
  }

  public double pixelY(double value) {
    return area.getMaxY() - y.fractionOf(value) * area.getHeight();
  }

  public Point2D pixel(double valueX, double valueY) {
    return new Point2D(pixelX(valueX), pixelY(valueY));
  }

  public double valueX(double pixel) {
    return x.valueAt((pixel - area.getMinX()) / area.getWidth());
  }

  public double valueY(double pixel) {
    return y.valueAt((area.getMaxY() - pixel) / area.getHeight());
  }

  /** A curve through values, broken where one is NaN. */
  public void curve(Ink ink, double[] xs, double[] ys, Nib nib) {
    ink.line(
        Arrays.stream(xs).map(this::pixelX).toArray(),
        Arrays.stream(ys).map(this::pixelY).toArray(),
        nib);
  }

  public void fill(Ink ink, double[] xs, double[] ys, Color colour) {
    ink.fill(
        Arrays.stream(xs).map(this::pixelX).toArray(),
        Arrays.stream(ys).map(this::pixelY).toArray(),
        colour);
  }

  public void markers(
      Ink ink, double[] xs, double[] ys, Symbol.Glyph glyph, double size, Color colour) {
    for (int k = 0; k < xs.length; k++) {
      Point2D at = pixel(xs[k], ys[k]);
      if (area.contains(at)) {
        Glyphs.draw(ink, glyph, at.getX(), at.getY(), size, colour);
      }
    }
  }

  /** A line across the frame at a value of y. */
  public void ruleAtY(Ink ink, double value, Nib nib) {
    double row = Math.floor(pixelY(value)) + 0.5;
    ink.line(area.getMinX(), row, area.getMaxX(), row, nib);
  }

  /** A line down the frame at a value of x. */
  public void ruleAtX(Ink ink, double value, Nib nib) {
    double column = Math.floor(pixelX(value)) + 0.5;
    ink.line(column, area.getMinY(), column, area.getMaxY(), nib);
  }

  /** The frame with one scale widened, so that a unit is as long on both. */
  public Frame trueToScale() {
    double ratio =
        (x.high() - x.low()) / area.getWidth() / ((y.high() - y.low()) / area.getHeight());
    return ratio > 1
        ? new Frame(area, x, y.zoomed(ratio, 0.5))
        : new Frame(area, x.zoomed(1 / ratio, 0.5), y);
  }

  public Optional<Ruling> ruling() {
    return Ruling.of(
        area,
        x.metresPer(area.getWidth()),
        y.metresPer(area.getHeight()),
        y.label().toLowerCase(Locale.ROOT).startsWith("north"));
  }
}
