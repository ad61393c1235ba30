package org.talik.app.importing;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.talik.app.form.Numbers;
import org.talik.model.format.seismic.SeismicPreview;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/** The positions of traces, north up and to scale, with the previewed section picked out. */
final class SeismicMap extends VBox {
  private static final double MARGIN = 16;
  private static final double SCALE_BAR_ROOM = 18;

  // These read well on both themes.
  private static final Color TRACES = Color.web("#4493f8");
  private static final Color SECTION = Color.web("#f0883e");
  private static final Color INK = Color.web("#848d97");

  private final Canvas canvas = new Canvas();
  private final Label footer = new Label(" ");
  private List<Point2> positions = List.of();
  private List<Point2> path = List.of();

  SeismicMap() {
    super(4);
    Pane frame = new Pane(canvas);
    frame.setStyle(
        "-fx-background-color: -color-border-default, -color-bg-subtle; -fx-background-insets: 0, 1;");
    canvas.setManaged(false);
    frame
        .layoutBoundsProperty()
        .addListener(
            (property, before, bounds) -> {
              canvas.setWidth(bounds.getWidth());
              canvas.setHeight(bounds.getHeight());
              draw();
            });
    setVgrow(frame, Priority.ALWAYS);
    footer.setId("seismic-first-position");
    footer.getStyleClass().addAll("muted", "small");
    Label title = new Label("Trace positions");
    title.getStyleClass().add("small");
    setMinWidth(220);
    getChildren().addAll(title, frame, footer);
  }

  void show(SeismicPreview preview) {
    positions = preview.positions();
    path = preview.sectionPath();
    Point2 start = path.get(0);
    footer.setText(
        preview.layer().positioned()
            ? "○ " + Numbers.format(start.x(), 6) + " E, " + Numbers.format(start.y(), 6) + " N"
            : "Not placed: a stand-in position");
    draw();
  }

  void clear() {
    positions = List.of();
    path = List.of();
    footer.setText(" ");
    draw();
  }

  private void draw() {
    GraphicsContext pen = canvas.getGraphicsContext2D();
    double width = canvas.getWidth();
    double height = canvas.getHeight() - SCALE_BAR_ROOM;
    pen.clearRect(0, 0, width, canvas.getHeight());
    Extent box = Extent.EMPTY;
    for (Point2 position : Stream.concat(positions.stream(), path.stream()).toList()) {
      box = box.including(position.at(0));
    }
    if (box.isEmpty() || Math.min(width, height) <= 2 * MARGIN) {
      return;
    }
    double needed =
        Math.max(
            (box.maxX() - box.minX()) / (width - 2 * MARGIN),
            (box.maxY() - box.minY()) / (height - 2 * MARGIN));
    double metresPerPixel = needed > 0 ? needed : 1;
    Point3 centre = box.centre();
    ToDoubleFunction<Point2> across = at -> width / 2 + (at.x() - centre.x()) / metresPerPixel;
    ToDoubleFunction<Point2> down = at -> height / 2 - (at.y() - centre.y()) / metresPerPixel;
    double dot = positions.size() > 2000 ? 1.5 : 3;
    pen.setFill(TRACES);
    for (Point2 at : positions) {
      pen.fillRect(across.applyAsDouble(at) - dot / 2, down.applyAsDouble(at) - dot / 2, dot, dot);
    }
    double[] x = path.stream().mapToDouble(across).toArray();
    double[] y = path.stream().mapToDouble(down).toArray();
    pen.setStroke(SECTION);
    pen.setLineWidth(1.6);
    pen.strokePolyline(x, y, x.length);
    pen.strokeOval(x[0] - 4, y[0] - 4, 8, 8);
    drawScale(pen, metresPerPixel);
  }

  private void drawScale(GraphicsContext pen, double metresPerPixel) {
    double most = metresPerPixel * canvas.getWidth() / 3;
    double power = Math.pow(10, Math.floor(Math.log10(most)));
    double metres = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    double y = canvas.getHeight() - 12;
    pen.setFill(INK);
    pen.setFont(Font.font(11));
    pen.fillRect(10, y, metres / metresPerPixel, 2);
    String label =
        metres < 1000 ? Numbers.format(metres, 2) + " m" : Numbers.format(metres / 1000, 2) + " km";
    pen.fillText(label, 16 + metres / metresPerPixel, y + 5);
    pen.fillText("N ↑", canvas.getWidth() - 30, y + 5);
  }
}
