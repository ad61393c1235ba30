package org.talik.render.map;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point2;
import org.talik.render.overlay.LegendPanel;
import org.talik.render.overlay.Lettering;
import org.talik.render.overlay.Pen;
import org.talik.render.overlay.SceneTheme;
import org.talik.render.text.Figures;
import org.talik.render.text.Ticks;
import org.talik.render.workspace.Selection;

/** Draws the map's lines, names, grid, scale bar and legends over its backdrop. */
final class MapInk {
  private static final double TICK_SPACING = 120;
  private static final int MOST_LABELS = 80;

  private final Pen pen = new Pen();
  private final LegendPanel legendPanel = new LegendPanel();
  private final List<Rectangle2D> taken = new ArrayList<>();
  private final List<Rectangle2D> written = new ArrayList<>();

  Node sheet() {
    return pen.sheet();
  }

  void draw(MapContent content, MapFrame frame, SceneTheme theme, @Nullable Selection selection) {
    pen.begin(frame.width(), frame.height());
    written.clear();
    taken.clear();
    drawGrid(frame, theme);
    content.backdrop().labels().forEach(label -> drawContourLabel(label, frame));
    List<Stroke> strokes = content.strokes().all();
    // A rim in the background colour keeps a line readable over any data.
    strokes.stream()
        .filter(stroke -> stroke.points().size() > 1 && !stroke.label().isEmpty())
        .forEach(
            stroke ->
                drawLine(
                    stroke,
                    frame,
                    theme.plate(),
                    stroke.width() + (stroke.selection().equals(selection) ? 3.5 : 2)));
    strokes.forEach(
        stroke -> drawStroke(stroke, frame, theme, stroke.selection().equals(selection)));
    for (int k = strokes.size() - 1; k >= 0 && taken.size() < MOST_LABELS; k--) {
      drawLabel(strokes.get(k), frame, theme);
    }
    drawScaleBar(frame, theme, content.cautions());
    if (content.project().scene().legends() && !content.legends().isEmpty()) {
      written.add(legendPanel.draw(pen, content.legends(), frame.width(), frame.height(), theme));
    }
    pen.end();
  }

  /** The areas of all that it last wrote, but for the contours' figures. */
  List<Rectangle2D> written() {
    return written;
  }

  private void drawGrid(MapFrame frame, SceneTheme theme) {
    double step = Ticks.stepAtLeast(TICK_SPACING * frame.metresPerPixel());
    Point2 southWest = frame.toMap(0, frame.height());
    Point2 northEast = frame.toMap(frame.width(), 0);
    for (double easting : Ticks.multiples(southWest.x(), northEast.x(), step)) {
      double x = Math.floor(frame.toScreen(new Point2(easting, 0)).getX()) + 0.5;
      pen.line(new Point2D(x, 0), new Point2D(x, frame.height()), theme.grid(), 1);
      plate(
          Figures.toStep(easting, step) + " E",
          x + 2,
          frame.height() - 10,
          theme.faintText(),
          theme);
    }
    for (double northing : Ticks.multiples(southWest.y(), northEast.y(), step)) {
      double y = Math.floor(frame.toScreen(new Point2(0, northing)).getY()) + 0.5;
      pen.line(new Point2D(0, y), new Point2D(frame.width(), y), theme.grid(), 1);
      if (y < frame.height() - 60) {
        plate(Figures.toStep(northing, step) + " N", 2, y - 9, theme.faintText(), theme);
      }
    }
  }

  private void drawContourLabel(Contours.Label label, MapFrame frame) {
    Point2D at = frame.toScreen(label.place());
    double half = pen.width(label.text(), Lettering.SMALL) / 2 - 3;
    Point2D along =
        new Point2D(
                Math.cos(Math.toRadians(label.angle())), Math.sin(Math.toRadians(label.angle())))
            .multiply(half);
    pen.line(at.subtract(along), at.add(along), Color.gray(1, 0.78), 11);
    pen.centredText(label.text(), at, Lettering.SMALL, Color.gray(0.08), label.angle());
  }

  private void drawStroke(Stroke stroke, MapFrame frame, SceneTheme theme, boolean selected) {
    Color colour =
        stroke.colour() == 0
            ? selected ? theme.accent() : theme.text()
            : SceneTheme.colour(stroke.colour());
    if (stroke.points().size() == 1) {
      pen.dot(
          frame.toScreen(stroke.points().get(0)),
          stroke.width() + (selected ? 2.5 : 1),
          colour,
          theme.plate());
    } else {
      drawLine(stroke, frame, colour, stroke.width() + (selected ? 1.5 : 0));
    }
  }

  private void drawLine(Stroke stroke, MapFrame frame, Color colour, double width) {
    List<Point2> points = stroke.points();
    Point2D from = frame.toScreen(points.get(0));
    for (int k = 1; k < points.size(); k++) {
      Point2D to = frame.toScreen(points.get(k));
      if (k == points.size() - 1 || to.distance(from) >= 6) {
        pen.line(from, to, colour, width);
        from = to;
      }
    }
  }

  private void drawLabel(Stroke stroke, MapFrame frame, SceneTheme theme) {
    Point2D at = frame.toScreen(stroke.points().get(0));
    if (!stroke.label().isEmpty()
        && new Rectangle2D(0, 0, frame.width(), frame.height()).contains(at)) {
      if (!plate(stroke.label(), at.getX() + 6, at.getY() - 11, theme.text(), theme)) {
        plate(stroke.label(), at.getX() + 6, at.getY() + 11, theme.text(), theme);
      }
    }
  }

  private void drawScaleBar(MapFrame frame, SceneTheme theme, List<String> cautions) {
    double metres = Ticks.stepAtLeast(60 * frame.metresPerPixel());
    double length = metres / frame.metresPerPixel();
    double left = frame.width() - length - 64;
    double y = frame.height() - 36;
    Rectangle2D panel = new Rectangle2D(left - 12, y - 26, length + 66, 38);
    written.add(panel);
    pen.box(panel, 6, theme.plate(), theme.grid());
    pen.box(new Rectangle2D(left, y, length, 5), 0, theme.plate(), theme.text());
    pen.box(new Rectangle2D(left, y, length / 2, 5), 0, theme.text(), null);
    pen.centredText(
        Figures.length(metres),
        new Point2D(left + length / 2, y - 11),
        Lettering.PLAIN,
        theme.text(),
        0);
    double arrow = frame.width() - 34;
    pen.polygon(
        List.of(
            new Point2D(arrow, y - 9),
            new Point2D(arrow + 6, y + 7),
            new Point2D(arrow, y + 3),
            new Point2D(arrow - 6, y + 7)),
        theme.text());
    pen.centredText("N", new Point2D(arrow, y - 17), Lettering.STRONG, theme.text(), 0);
    taken.clear();
    for (int k = 0; k < cautions.size(); k++) {
      plate(
          pen.shortened(cautions.get(k), Lettering.SMALL, left - 30),
          6,
          frame.height() - 30 - 18 * k,
          theme.warning(),
          theme);
    }
  }

  /** Writes on a plate, unless that would cover earlier writing. */
  private boolean plate(String text, double x, double y, Color colour, SceneTheme theme) {
    Rectangle2D area =
        new Rectangle2D(Math.rint(x), Math.rint(y - 8), pen.width(text, Lettering.SMALL) + 8, 16);
    if (taken.stream().anyMatch(area::intersects)) {
      return false;
    }
    taken.add(area);
    written.add(area);
    pen.box(area, 3, theme.plate(), null);
    pen.text(text, area.getMinX() + 4, y, Lettering.SMALL, colour);
    return true;
  }
}
