package org.talik.app.importing;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.ScrollEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Numbers;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.render.text.Ticks;

/** A small map of a section among the project's other data. A click gives a point of its line. */
final class SectionMap {
  private static final int WIDTH = MapSheet.WIDTH;
  private static final int HEIGHT = MapSheet.HEIGHT;
  private static final Color PAPER = Color.web("#eef0f2");
  private static final Color OTHERS = Color.web("#39424e");
  private static final Color SECTION = Color.web("#d1242f");

  private final Canvas canvas = new Canvas(WIDTH, HEIGHT);
  private @Nullable MapSheet sheet;
  private List<Point2> marks = List.of();

  private volatile @Nullable Lattice zoomed;

  SectionMap(Consumer<Point2> onClick, Executor background) {
    canvas.setOnScroll(
        event -> {
          zoom(event, background);
          event.consume();
        });
    canvas.setId("section-map");
    canvas.setCursor(Cursor.CROSSHAIR);
    canvas.setOnMouseClicked(
        event -> {
          if (sheet != null) {
            onClick.accept(sheet.pixels().toMap(event.getX(), event.getY()));
          }
        });
  }

  static Image image(int width, int height, int[] argb) {
    WritableImage image = new WritableImage(width, height);
    image
        .getPixelWriter()
        .setPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), argb, 0, width);
    return image;
  }

  /** The view that the person has zoomed to; null while the map frames all the data. */
  @Nullable Lattice zoomedTo() {
    return zoomed;
  }

  private void zoom(ScrollEvent event, Executor background) {
    MapSheet shown = sheet;
    if (shown == null || event.getDeltaY() == 0) {
      return;
    }
    Lattice from = Objects.requireNonNullElse(zoomed, shown.pixels());
    Point2 held = from.toMap(event.getX(), event.getY());
    double size = Math.max(1e-3, Math.min(1e4, from.stepI() * Math.exp(-event.getDeltaY() / 120)));
    Lattice wanted =
        new Lattice(
            held.x() - size * event.getX(), held.y() + size * event.getY(), size, 0, 0, -size);
    zoomed = wanted;
    background.execute(
        () -> {
          if (wanted.equals(zoomed)) {
            MapSheet redrawn = MapSheet.of(shown.project(), shown.layer(), wanted);
            Platform.runLater(
                () -> {
                  if (wanted.equals(zoomed)
                      && sheet != null
                      && sheet.layer().equals(shown.layer())) {
                    show(redrawn);
                  }
                });
          }
        });
  }

  Node node() {
    return canvas;
  }

  void show(MapSheet changed) {
    sheet = changed;
    draw();
  }

  void mark(List<Point2> points) {
    marks = points;
    draw();
  }

  private void draw() {
    MapSheet shown = sheet;
    if (shown == null) {
      return;
    }
    GraphicsContext pen = canvas.getGraphicsContext2D();
    pen.setFill(PAPER);
    pen.fillRoundRect(0, 0, WIDTH, HEIGHT, 10, 10);
    pen.drawImage(image(WIDTH, HEIGHT, shown.relief()), 0, 0);
    pen.setLineDashes();
    shown.others().forEach(line -> trace(pen, shown.pixels(), line, OTHERS, 1));
    marks.forEach(point -> trace(pen, shown.pixels(), List.of(point), SECTION, 1));
    pen.setLineDashes(shown.layer().positioned() ? 0 : 6);
    trace(pen, shown.pixels(), shown.section(), SECTION, 2.5);
    Point2 first = shown.section().get(0);
    trace(pen, shown.pixels(), List.of(first), SECTION, 3);
    Point2 start = shown.pixels().toIndices(first.x(), first.y());
    pen.setFont(Font.font(11));
    pen.fillText(
        shown.layer().positioned() ? "Start" : "Not placed",
        Math.max(4, start.x() - 14),
        start.y() - 9);
    double metres = Ticks.stepAtLeast(45 * shown.pixels().stepI());
    double length = metres / shown.pixels().stepI();
    pen.setFill(OTHERS);
    pen.fillRect(WIDTH - 12 - length, HEIGHT - 12, length, 2);
    pen.fillText(Numbers.format(metres, 3) + " m", WIDTH - 12 - length, HEIGHT - 17);
    pen.fillText("N ↑", WIDTH - 32, 19);
    pen.fillText("Scroll to zoom", 10, 19);
  }

  private static void trace(
      GraphicsContext pen, Lattice pixels, List<Point2> line, Color colour, double width) {
    List<Point2> at = line.stream().map(point -> pixels.toIndices(point.x(), point.y())).toList();
    pen.setStroke(colour);
    pen.setFill(colour);
    pen.setLineWidth(width);
    if (at.size() == 1) {
      double radius = 2 + width;
      pen.fillOval(at.get(0).x() - radius, at.get(0).y() - radius, 2 * radius, 2 * radius);
    } else {
      pen.strokePolyline(
          at.stream().mapToDouble(Point2::x).toArray(),
          at.stream().mapToDouble(Point2::y).toArray(),
          at.size());
    }
  }
}
