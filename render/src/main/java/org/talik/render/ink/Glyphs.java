package org.talik.render.ink;

import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.model.symbol.Symbol;

/** Draws markers. */
public final class Glyphs {
  private Glyphs() {}

  /** Draws one marker, {@code size} pixels across. */
  public static void draw(
      Ink ink, Symbol.Glyph glyph, double x, double y, double size, Color colour) {
    double radius = size / 2;
    switch (glyph) {
      case DOT -> ink.disc(x, y, radius, colour);
      case SQUARE -> ink.fill(new Rectangle2D(x - radius, y - radius, size, size), colour);
      case DIAMOND -> spokes(ink, x, y, 4, 1.2 * radius, 1.2 * radius, colour);
      case TRIANGLE -> spokes(ink, x, y, 3, 1.2 * radius, 1.2 * radius, colour);
      case STAR -> spokes(ink, x, y, 10, 0.55 * radius, 1.3 * radius, colour);
      case CROSS -> {
        ink.line(x - radius, y - radius, x + radius, y + radius, Nib.solid(colour, 1.5));
        ink.line(x - radius, y + radius, x + radius, y - radius, Nib.solid(colour, 1.5));
      }
      case RING ->
          ink.line(
              IntStream.rangeClosed(0, 20)
                  .mapToDouble(k -> x + radius * Math.sin(k * Math.PI / 10))
                  .toArray(),
              IntStream.rangeClosed(0, 20)
                  .mapToDouble(k -> y + radius * Math.cos(k * Math.PI / 10))
                  .toArray(),
              Nib.solid(colour, 1.5));
    }
  }

  /** A line with a head at its second end. */
  public static void arrow(Ink ink, Point2D from, Point2D to, Nib nib) {
    Point2D back =
        from.subtract(to).normalize().multiply(Math.min(from.distance(to), 6 + 2 * nib.width()));
    Point2D neck = to.add(back);
    ink.line(from.getX(), from.getY(), neck.getX(), neck.getY(), nib);
    ink.fill(
        new double[] {to.getX(), neck.getX() + 0.4 * back.getY(), neck.getX() - 0.4 * back.getY()},
        new double[] {to.getY(), neck.getY() - 0.4 * back.getX(), neck.getY() + 0.4 * back.getX()},
        nib.colour());
  }

  private static void spokes(
      Ink ink, double x, double y, int count, double even, double odd, Color colour) {
    double[] xs = new double[count];
    double[] ys = new double[count];
    for (int k = 0; k < count; k++) {
      double radius = k % 2 == 0 ? even : odd;
      xs[k] = x + radius * Math.sin(2 * Math.PI * k / count);
      ys[k] = y + radius * Math.cos(2 * Math.PI * k / count);
    }
    ink.fill(xs, ys, colour);
  }
}
