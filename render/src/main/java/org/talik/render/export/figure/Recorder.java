package org.talik.render.export.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.talik.render.ink.Align;
import org.talik.render.ink.CanvasInk;
import org.talik.render.ink.Ink;
import org.talik.render.ink.Nib;
import org.talik.render.ink.Raster;
import org.talik.render.overlay.Lettering;

/** Ink that makes a figure. It measures words as the screen does, so it needs the JavaFX thread. */
public final class Recorder implements Ink {
  /** From the middle of a line of text down to its baseline, in ems. */
  static final double DROP = 0.35;

  private static final double FAR = 1e5;
  private static final int LONGEST_LABEL = 24;

  private final CanvasInk gauge = new CanvasInk();
  private final Rectangle2D page;
  private final double density;
  private List<Stamp> stamps = new ArrayList<>();
  private Rectangle2D clip;

  public Recorder(double width, double height, double density) {
    page = new Rectangle2D(0, 0, width, height);
    clip = page;
    this.density = density;
  }

  public Figure figure() {
    return new Figure(page.getWidth(), page.getHeight(), stamps);
  }

  @Override
  public double density() {
    return density;
  }

  @Override
  public void line(double[] x, double[] y, Nib nib) {
    stroke(
        path(x, y), nib.colour(), nib.width(), nib.dashed() ? List.of(5.0, 4.0) : List.of(), false);
  }

  @Override
  public void roundLine(double[] x, double[] y, Color colour, double width, double... dashes) {
    stroke(path(x, y), colour, width, Arrays.stream(dashes).boxed().toList(), true);
  }

  @Override
  public void fill(double[] x, double[] y, Color colour) {
    Path2D path = path(x, y);
    if (path.getCurrentPoint() != null) {
      path.closePath();
      fill(path, colour);
    }
  }

  @Override
  public void disc(double x, double y, double radius, Color colour) {
    fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius), colour);
  }

  @Override
  public void text(
      String words,
      double x,
      double y,
      Align align,
      Lettering lettering,
      Color colour,
      double angle) {
    double width = width(words, lettering);
    double size = lettering.font().getSize();
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.rotate(Math.toRadians(angle));
    place.translate(
        align == Align.LEFT ? 0 : -width / (align == Align.CENTRE ? 2 : 1), DROP * size);
    write(new Stamp.Words(words, place, size, isBold(lettering.font()), argb(colour), width));
  }

  @Override
  public double width(String words, Lettering lettering) {
    return gauge.width(words, lettering);
  }

  @Override
  public void image(Raster raster, Rectangle2D area) {
    if (area.intersects(clip) && raster.pixels().length > 0) {
      // A painter may reuse its pixels before the figure is written.
      stamps.add(new Stamp.Pixels(new Raster(raster.width(), raster.pixels().clone()), area));
    }
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    List<Stamp> outer = stamps;
    Rectangle2D outerClip = clip;
    stamps = new ArrayList<>();
    clip = area;
    try {
      drawing.run();
      outer.add(new Stamp.Group(new AffineTransform(), area, stamps));
    } finally {
      stamps = outer;
      clip = outerClip;
    }
  }

  public static int argb(Color colour) {
    return level(colour.getOpacity()) << 24
        | level(colour.getRed()) << 16
        | level(colour.getGreen()) << 8
        | level(colour.getBlue());
  }

  void add(Stamp stamp) {
    stamps.add(stamp);
  }

  void fill(Shape shape, Color colour) {
    if (colour.getOpacity() > 0 && reaches(shape, 0)) {
      stamps.add(new Stamp.Fill(shape, argb(colour)));
    }
  }

  void stroke(Shape shape, Color colour, double width, List<Double> dashes, boolean round) {
    if (colour.getOpacity() > 0 && width > 0 && reaches(shape, width)) {
      stamps.add(new Stamp.Line(shape, argb(colour), width, dashes, round));
    }
  }

  /** A short label that the edge would cut is left out: half a number is a wrong number. */
  void write(Stamp.Words words) {
    Shape box = boxOf(words);
    var bounds = box.getBounds2D();
    boolean whole =
        clip.contains(bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight());
    if (!words.text().isBlank()
        && (whole || (words.text().length() > LONGEST_LABEL && reaches(box, 0)))) {
      stamps.add(words);
    }
  }

  static Path2D path(double[] x, double[] y) {
    Path2D path = new Path2D.Float(Path2D.WIND_NON_ZERO, x.length);
    boolean down = false;
    for (int k = 0; k < x.length; k++) {
      boolean known = Double.isFinite(x[k] + y[k]);
      if (known && down) {
        path.lineTo(near(x[k]), near(y[k]));
      } else if (known) {
        path.moveTo(near(x[k]), near(y[k]));
      }
      down = known;
    }
    return path;
  }

  private boolean reaches(Shape shape, double rim) {
    var box = shape.getBounds2D();
    return !shape.getPathIterator(null).isDone()
        && clip.intersects(
            box.getX() - rim,
            box.getY() - rim,
            box.getWidth() + 2 * rim,
            box.getHeight() + 2 * rim);
  }

  private static double near(double pixel) {
    return Math.max(-FAR, Math.min(FAR, pixel));
  }

  private static int level(double fraction) {
    return (int) Math.round(255 * fraction);
  }

  /** Takes back the short labels that something is about to cover, with the plates they are on. */
  void uncover(Shape cover) {
    var area = cover.getBounds2D();
    for (int k = stamps.size() - 1; k >= 0; k--) {
      if (stamps.get(k) instanceof Stamp.Words words
          && words.text().length() <= LONGEST_LABEL
          && boxOf(words).intersects(area)) {
        stamps.remove(k);
        while (k > 0 && isPlateOf(stamps.get(k - 1), words)) {
          k--;
          stamps.remove(k);
        }
      }
    }
  }

  private static boolean isPlateOf(Stamp stamp, Stamp.Words words) {
    Shape plate =
        stamp instanceof Stamp.Fill fill
            ? fill.shape()
            : stamp instanceof Stamp.Line line ? line.shape() : null;
    return plate != null
        && plate.getBounds2D().getHeight() < 2 * words.size()
        && plate.getBounds2D().contains(boxOf(words).getBounds2D());
  }

  static Shape boxOf(Stamp.Words words) {
    return words
        .place()
        .createTransformedShape(
            new java.awt.geom.Rectangle2D.Double(
                1, -0.65 * words.size(), Math.max(0.1, words.width() - 2), 0.6 * words.size()));
  }

  static boolean isBold(Font font) {
    return font.getStyle().contains("Bold");
  }
}
