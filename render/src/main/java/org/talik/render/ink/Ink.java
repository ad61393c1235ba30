package org.talik.render.ink;

import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.render.colour.Argb;
import org.talik.render.overlay.Lettering;

/** Draws flat shapes in pixels from the top left, on the screen or into a figure. */
public interface Ink {
  /** A line through points, broken where one is NaN. */
  void line(double[] x, double[] y, Nib nib);

  void fill(double[] x, double[] y, Color colour);

  void disc(double x, double y, double radius, Color colour);

  /** Writes words, turned clockwise by some degrees about the point. */
  void text(
      String words,
      double x,
      double y,
      Align align,
      Lettering lettering,
      Color colour,
      double angle);

  double width(String words, Lettering lettering);

  /** Stretches a raster over an area. */
  void image(Raster raster, Rectangle2D area);

  /** Keeps what is drawn inside an area. */
  void clipped(Rectangle2D area, Runnable drawing);

  default void line(double x0, double y0, double x1, double y1, Nib nib) {
    line(new double[] {x0, x1}, new double[] {y0, y1}, nib);
  }

  default void fill(Rectangle2D area, Color colour) {
    fill(
        new double[] {area.getMinX(), area.getMaxX(), area.getMaxX(), area.getMinX()},
        new double[] {area.getMinY(), area.getMinY(), area.getMaxY(), area.getMaxY()},
        colour);
  }

  default void outline(Rectangle2D area, Nib nib) {
    double left = Math.floor(area.getMinX()) + 0.5;
    double right = Math.floor(area.getMaxX()) + 0.5;
    double top = Math.floor(area.getMinY()) + 0.5;
    double bottom = Math.floor(area.getMaxY()) + 0.5;
    line(left, top, right, top, nib);
    line(right, top, right, bottom, nib);
    line(right, bottom, left, bottom, nib);
    line(left, bottom, left, top, nib);
  }

  default void text(
      String words, double x, double y, Align align, Lettering lettering, Color colour) {
    text(words, x, y, align, lettering, colour, 0);
  }

  /** The words, cut short with an ellipsis if they are too wide. */
  default String fitted(String words, Lettering lettering, double room) {
    String shown = words;
    for (int kept = Math.min(words.length() - 1, (int) (room / 3));
        kept > 0 && width(shown, lettering) > room;
        kept--) {
      shown = words.substring(0, kept).stripTrailing() + "…";
    }
    return shown;
  }

  /** The colour of 0xAARRGGBB. */
  static Color colour(int argb) {
    return Color.rgb(Argb.red(argb), Argb.green(argb), Argb.blue(argb), Argb.alpha(argb) / 255.0);
  }

  /** A line with round ends, and with lengths on and off if it is dashed. */
  default void roundLine(double[] x, double[] y, Color colour, double width, double... dashes) {
    line(x, y, new Nib(colour, width, dashes.length > 0));
  }

  /** How many pixels of a raster are worth drawing to one of the page. */
  default double density() {
    return 1;
  }
}
