package org.talik.render.export.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;
import javafx.geometry.Rectangle2D;
import org.talik.render.ink.Raster;

/** One thing on a figure. Lengths are in pixels from the top left; colours are 0xAARRGGBB. */
public sealed interface Stamp {
  record Fill(Shape shape, int colour) implements Stamp {}

  /** A line, with lengths on and off if it is dashed. */
  record Line(Shape shape, int colour, double width, List<Double> dashes, boolean round)
      implements Stamp {
    public float[] pattern() {
      float[] pattern = new float[dashes.size()];
      for (int k = 0; k < pattern.length; k++) {
        pattern[k] = dashes.get(k).floatValue();
      }
      return pattern;
    }
  }

  /** One line of text from the origin along its baseline, which is made to be just so wide. */
  record Words(
      String text, AffineTransform place, double size, boolean bold, int colour, double width)
      implements Stamp {}

  record Pixels(Raster raster, Rectangle2D area) implements Stamp {}

  /** Stamps that are moved together, and kept inside an area of their own coordinates. */
  record Group(AffineTransform place, Rectangle2D clip, List<Stamp> stamps) implements Stamp {}

  static Shape box(Rectangle2D area) {
    return new java.awt.geom.Rectangle2D.Double(
        area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
  }
}
