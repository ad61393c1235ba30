package org.talik.render.export.figure;

import java.awt.geom.AffineTransform;
import java.util.List;
import javafx.geometry.Rectangle2D;

/**
 * A drawing that any thread can write to any format. On paper there are 96 of its pixels to the
 * inch.
 */
public record Figure(double width, double height, List<Stamp> stamps) {
  public static final double PER_INCH = 96;
  public static final double PER_MM = PER_INCH / 25.4;

  public Figure {
    stamps = List.copyOf(stamps);
  }

  /** It as a part of another figure. */
  public Stamp at(double x, double y) {
    return new Stamp.Group(
        AffineTransform.getTranslateInstance(x, y), new Rectangle2D(0, 0, width, height), stamps);
  }

  public Figure scaled(double factor) {
    return new Figure(
        width * factor,
        height * factor,
        List.of(
            new Stamp.Group(
                AffineTransform.getScaleInstance(factor, factor),
                new Rectangle2D(0, 0, width, height),
                stamps)));
  }
}
