package org.talik.render.overlay;

import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.paint.Color;
import org.talik.render.camera.Projection;
import org.talik.render.text.Figures;
import org.talik.render.text.Ticks;

/** The north arrow with the exaggeration, and the scale bar. */
final class Bearings {
  /** The height that the north arrow takes in the lower right corner. */
  static final double HEIGHT = 104;

  private static final double RADIUS = 31;

  private Bearings() {}

  /** Returns the area it covers. */
  static Rectangle2D drawCompass(Pen pen, Projection view, SceneTheme theme) {
    Point2D middle = new Point2D(view.width() - 58, view.height() - HEIGHT + RADIUS + 6);
    double azimuth = Math.toRadians(view.viewpoint().azimuth());
    // Seen from below, north and south change places on the screen.
    Point2D north =
        new Point2D(
            -Math.sin(azimuth), -Math.cos(azimuth) * (view.viewpoint().plunge() < 0 ? -1 : 1));
    Point2D side = new Point2D(-north.getY(), north.getX()).multiply(7);
    Point2D tip = middle.add(north.multiply(12));
    Point2D notch = middle.subtract(north.multiply(12));
    Point2D tail = middle.subtract(north.multiply(19));
    pen.dot(middle, RADIUS, theme.plate(), theme.edge());
    pen.polygon(List.of(tip, tail.add(side), notch), theme.text());
    pen.polygon(List.of(tip, tail.subtract(side), notch), theme.faintText());
    pen.centredText("N", middle.add(north.multiply(21)), Lettering.STRONG, theme.text(), 0);
    String exaggeration = "Vertical ×" + Figures.brief(view.exaggeration());
    double width = pen.width(exaggeration, Lettering.PLAIN) + 14;
    pen.box(
        new Rectangle2D(middle.getX() - width / 2, view.height() - 31, width, 19),
        4,
        theme.plate(),
        null);
    pen.centredText(
        exaggeration,
        new Point2D(middle.getX(), view.height() - 21.5),
        Lettering.PLAIN,
        theme.text(),
        0);
    return new Rectangle2D(view.width() - 108, view.height() - HEIGHT, 108, HEIGHT);
  }

  /** True across the screen, in an orthographic view. Returns the area it covers. */
  static Rectangle2D drawScaleBar(Pen pen, Projection view, SceneTheme theme) {
    double metres = Ticks.stepAtLeast(64 * view.pixelSize());
    double length = metres / view.pixelSize();
    double left = view.width() - 128 - length;
    double y = view.height() - 21;
    Rectangle2D area = new Rectangle2D(left - 8, y - 21, length + 16, 30);
    pen.box(area, 4, theme.plate(), null);
    pen.box(new Rectangle2D(left, y - 1, length / 2, 5), 0, theme.text(), null);
    pen.box(new Rectangle2D(left, y - 1, length, 5), 0, Color.TRANSPARENT, theme.text());
    pen.centredText(
        Figures.length(metres),
        new Point2D(left + length / 2, y - 11),
        Lettering.PLAIN,
        theme.text(),
        0);
    return area;
  }
}
