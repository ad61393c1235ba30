package org.talik.render.ink;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.StrokeLineCap;
import javafx.scene.shape.StrokeLineJoin;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.talik.render.overlay.Lettering;

/** Ink on a canvas. */
public final class CanvasInk implements Ink {
  /** The rasteriser stalls on shapes that reach much further off the page. */
  private static final double FAR = 1e5;

  private static final int REMEMBERED_WIDTHS = 5000;

  private final Canvas canvas = new Canvas();
  private final GraphicsContext page = canvas.getGraphicsContext2D();
  private final Map<Lettering, Font> fonts = new EnumMap<>(Lettering.class);
  private final Map<Map.Entry<Lettering, String>, Double> widths = new HashMap<>();
  private final Text gauge = new Text();
  private Rectangle2D clip = Rectangle2D.EMPTY;

  public CanvasInk() {
    canvas.setManaged(false);
    canvas.setMouseTransparent(true);
    page.setTextBaseline(VPos.CENTER);
    page.setLineJoin(StrokeLineJoin.BEVEL);
    page.setLineCap(StrokeLineCap.BUTT);
    page.setImageSmoothing(false);
  }

  public Node sheet() {
    return canvas;
  }

  /** Starts on a clear page. */
  public void begin(double width, double height) {
    canvas.setWidth(width);
    canvas.setHeight(height);
    page.clearRect(0, 0, width, height);
    clip = new Rectangle2D(0, 0, width, height);
  }

  @Override
  public void line(double[] x, double[] y, Nib nib) {
    page.setStroke(nib.colour());
    page.setLineWidth(nib.width());
    page.setLineDashes(nib.dashed() ? new double[] {5, 4} : new double[0]);
    stroke(x, y);
  }

  @Override
  public void roundLine(double[] x, double[] y, Color colour, double width, double... dashes) {
    page.save();
    page.setStroke(colour);
    page.setLineWidth(width);
    page.setLineDashes(dashes);
    page.setLineCap(StrokeLineCap.ROUND);
    page.setLineJoin(StrokeLineJoin.ROUND);
    stroke(x, y);
    page.restore();
  }

  private void stroke(double[] x, double[] y) {
    if (x.length == 2) {
      if (Double.isFinite(x[0] + y[0] + x[1] + y[1])) {
        page.strokeLine(near(x[0]), near(y[0]), near(x[1]), near(y[1]));
      }
      return;
    }
    page.beginPath();
    boolean down = false;
    for (int k = 0; k < x.length; k++) {
      boolean known = Double.isFinite(x[k] + y[k]);
      if (known && down) {
        page.lineTo(near(x[k]), near(y[k]));
      } else if (known) {
        page.moveTo(near(x[k]), near(y[k]));
      }
      down = known;
    }
    page.stroke();
  }

  @Override
  public void fill(double[] x, double[] y, Color colour) {
    page.setFill(colour);
    page.fillPolygon(
        Arrays.stream(x).map(CanvasInk::near).toArray(),
        Arrays.stream(y).map(CanvasInk::near).toArray(),
        x.length);
  }

  @Override
  public void fill(Rectangle2D area, Color colour) {
    page.setFill(colour);
    page.fillRect(area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
  }

  @Override
  public void disc(double x, double y, double radius, Color colour) {
    if (clip.intersects(x - radius, y - radius, 2 * radius, 2 * radius)) {
      page.setFill(colour);
      page.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }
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
    page.setFont(fonts.computeIfAbsent(lettering, Lettering::font));
    page.setFill(colour);
    double shift =
        align == Align.LEFT ? 0 : width(words, lettering) / (align == Align.CENTRE ? 2 : 1);
    if (angle == 0) {
      page.fillText(words, Math.rint(x - shift), Math.rint(y));
      return;
    }
    page.translate(Math.rint(x), Math.rint(y));
    page.rotate(angle);
    page.fillText(words, -Math.rint(shift), 0);
    page.setTransform(1, 0, 0, 1, 0, 0);
  }

  @Override
  public double width(String words, Lettering lettering) {
    if (widths.size() > REMEMBERED_WIDTHS) {
      widths.clear();
    }
    return widths.computeIfAbsent(
        Map.entry(lettering, words),
        key -> {
          gauge.setFont(fonts.computeIfAbsent(lettering, Lettering::font));
          gauge.setText(words);
          return gauge.getLayoutBounds().getWidth();
        });
  }

  @Override
  public void image(Raster raster, Rectangle2D area) {
    page.drawImage(
        raster.image(), area.getMinX(), area.getMinY(), area.getWidth(), area.getHeight());
  }

  @Override
  public void clipped(Rectangle2D area, Runnable drawing) {
    Rectangle2D outer = clip;
    page.save();
    page.beginPath();
    // On whole pixels the clip is a cheap scissor; otherwise it is a mask the size of the page.
    page.rect(
        Math.rint(area.getMinX()),
        Math.rint(area.getMinY()),
        Math.rint(area.getWidth()),
        Math.rint(area.getHeight()));
    page.clip();
    clip = area;
    try {
      drawing.run();
    } finally {
      page.restore();
      clip = outer;
    }
  }

  private static double near(double pixel) {
    return Math.max(-FAR, Math.min(FAR, pixel));
  }
}
