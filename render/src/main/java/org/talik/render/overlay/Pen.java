package org.talik.render.overlay;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Color;
import javafx.scene.shape.Line;
import javafx.scene.shape.Polygon;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.StrokeType;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point3;
import org.talik.render.camera.Projection;

/**
 * Draws flat shapes afresh for each frame, reusing the nodes of the frame before. A canvas would
 * cost two passes over every pixel, which software rendering cannot spare.
 */
public final class Pen {
  private static final int REMEMBERED_WIDTHS = 5000;

  private final Group sheet = new Group();
  private final Map<Lettering, Font> fonts = new EnumMap<>(Lettering.class);
  private final Map<Map.Entry<Lettering, String>, Double> widths = new HashMap<>();
  private final Text gauge = new Text();
  private Rectangle2D page = Rectangle2D.EMPTY;
  private int used;

  public Pen() {
    sheet.setManaged(false);
    sheet.setMouseTransparent(true);
  }

  public Node sheet() {
    return sheet;
  }

  public void begin(double width, double height) {
    page = new Rectangle2D(0, 0, width, height);
    used = 0;
  }

  public void end() {
    sheet.getChildren().remove(used, sheet.getChildren().size());
  }

  /** A line between two points of the scene. */
  public void line(Projection view, Point3 from, Point3 to, Color colour, double width) {
    List<Point2D> ends = view.toScreen(from, to);
    if (!ends.isEmpty()) {
      line(ends.get(0), ends.get(1), colour, width);
    }
  }

  public void line(Point2D from, Point2D to, Color colour, double width) {
    List<Point2D> ends = onPage(from, to);
    if (!ends.isEmpty()) {
      Line line = next(Line.class, Line::new);
      line.setStartX(ends.get(0).getX());
      line.setStartY(ends.get(0).getY());
      line.setEndX(ends.get(1).getX());
      line.setEndY(ends.get(1).getY());
      line.setStroke(colour);
      line.setStrokeWidth(width);
    }
  }

  /** The ends of the part of a line that is on the page, or none. */
  public List<Point2D> onPage(Point2D from, Point2D to) {
    Point2D step = to.subtract(from);
    double left = (-1 - from.getX()) / step.getX();
    double right = (page.getWidth() + 1 - from.getX()) / step.getX();
    double top = (-1 - from.getY()) / step.getY();
    double bottom = (page.getHeight() + 1 - from.getY()) / step.getY();
    double enters = Math.max(0, Math.max(Math.min(left, right), Math.min(top, bottom)));
    double leaves = Math.min(1, Math.min(Math.max(left, right), Math.max(top, bottom)));
    return enters <= leaves
        ? List.of(from.add(step.multiply(enters)), from.add(step.multiply(leaves)))
        : List.of();
  }

  public void box(Rectangle2D area, double rounding, Color fill, @Nullable Color outline) {
    Rectangle box = next(Rectangle.class, Rectangle::new);
    box.setX(area.getMinX());
    box.setY(area.getMinY());
    box.setWidth(area.getWidth());
    box.setHeight(area.getHeight());
    box.setArcWidth(2 * rounding);
    box.setArcHeight(2 * rounding);
    box.setFill(fill);
    box.setStroke(outline);
    box.setStrokeType(StrokeType.INSIDE);
  }

  public void dot(Point2D middle, double radius, Color fill, @Nullable Color outline) {
    box(
        new Rectangle2D(middle.getX() - radius, middle.getY() - radius, 2 * radius, 2 * radius),
        radius,
        fill,
        outline);
  }

  public void polygon(List<Point2D> corners, Color fill) {
    Polygon polygon = next(Polygon.class, Polygon::new);
    polygon
        .getPoints()
        .setAll(
            corners.stream().flatMap(corner -> Stream.of(corner.getX(), corner.getY())).toList());
    polygon.setFill(fill);
  }

  public void image(Image image, Rectangle2D area) {
    ImageView view = next(ImageView.class, ImageView::new);
    view.setImage(image);
    view.setX(area.getMinX());
    view.setY(area.getMinY());
    view.setFitWidth(area.getWidth());
    view.setFitHeight(area.getHeight());
  }

  /** Writes from x, centred on y. */
  public void text(String words, double x, double y, Lettering lettering, Color colour) {
    turnedText(words, x, y, lettering, colour, 0);
  }

  /** Writes about a middle, turned clockwise by some degrees. */
  public void centredText(
      String words, Point2D middle, Lettering lettering, Color colour, double angle) {
    turnedText(
        words,
        middle.getX() - width(words, lettering) / 2,
        middle.getY(),
        lettering,
        colour,
        angle);
  }

  /** Writes on a plate that keeps the words readable over data; the plate stays on the page. */
  public void tag(List<String> lines, Point2D topLeft, SceneTheme theme) {
    double width =
        16
            + IntStream.range(0, lines.size())
                .mapToDouble(k -> width(lines.get(k), k == 0 ? Lettering.STRONG : Lettering.PLAIN))
                .max()
                .orElse(0);
    double height = 8 + 17.0 * lines.size();
    double x = Math.rint(Math.max(4, Math.min(page.getWidth() - width - 4, topLeft.getX())));
    double y = Math.rint(Math.max(4, Math.min(page.getHeight() - height - 4, topLeft.getY())));
    box(new Rectangle2D(x, y, width, height), 5, theme.plate(), theme.accent());
    for (int k = 0; k < lines.size(); k++) {
      text(
          lines.get(k),
          x + 8,
          y + 12.5 + 17 * k,
          k == 0 ? Lettering.STRONG : Lettering.PLAIN,
          theme.text());
    }
  }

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

  /** The words, with an ellipsis in the middle if they are too wide: names differ at their ends. */
  public String shortened(String words, Lettering lettering, double room) {
    String shown = words;
    for (int kept = Math.min(words.length() - 1, (int) (room / 3));
        kept > 1 && width(shown, lettering) > room;
        kept--) {
      shown =
          words.substring(0, kept - kept / 3) + "…" + words.substring(words.length() - kept / 3);
    }
    return shown;
  }

  private void turnedText(
      String words, double x, double y, Lettering lettering, Color colour, double angle) {
    Text text = next(Text.class, Text::new);
    text.setFont(fonts.computeIfAbsent(lettering, Lettering::font));
    text.setText(words);
    text.setTextOrigin(VPos.CENTER);
    text.setX(Math.rint(x));
    text.setY(Math.rint(y));
    text.setFill(colour);
    text.setRotate(angle);
  }

  private <T extends Node> T next(Class<T> kind, Supplier<T> make) {
    List<Node> nodes = sheet.getChildren();
    if (used == nodes.size() || !kind.isInstance(nodes.get(used))) {
      int spare =
          IntStream.range(used, nodes.size())
              .filter(k -> kind.isInstance(nodes.get(k)))
              .findFirst()
              .orElse(-1);
      nodes.add(used, spare < 0 ? make.get() : nodes.remove(spare));
    }
    return kind.cast(nodes.get(used++));
  }
}
