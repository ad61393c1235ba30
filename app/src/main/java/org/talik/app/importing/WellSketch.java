package org.talik.app.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Polyline;
import org.talik.app.form.Numbers;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.well.Well;

/** Wells from above and from the south, each view true to scale, so that a wrong angle shows. */
final class WellSketch {
  private static final double WIDTH = 218;
  private static final double HEIGHT = 280;
  private static final double MARGIN = 22;
  private static final int MOST_WELLS = 1000;

  private final Pane plan = frame();
  private final Pane side = frame();
  private final Label planCaption = caption();
  private final Label sideCaption = caption();

  Node node() {
    HBox box = new HBox(10, new VBox(4, plan, planCaption), new VBox(4, side, sideCaption));
    box.setPadding(new Insets(10, 0, 0, 0));
    return box;
  }

  void show(List<Well> all) {
    List<Well> wells = all.subList(0, Math.min(MOST_WELLS, all.size()));
    Extent box = wells.stream().map(Well::extent).reduce(Extent.EMPTY, Extent::union);
    draw(plan, wells, box, Point3::y, box.maxY() - box.minY());
    draw(side, wells, box, Point3::z, box.maxZ() - box.minZ());
    planCaption.setText(
        "From above, north up\n"
            + metres(box.maxX() - box.minX())
            + " by "
            + metres(box.maxY() - box.minY()));
    sideCaption.setText(
        "From the south\nElevation " + metres(box.maxZ()) + " to " + metres(box.minZ()));
  }

  private static void draw(
      Pane pane, List<Well> wells, Extent box, ToDoubleFunction<Point3> up, double height) {
    double scale =
        Math.min(
            (WIDTH - 2 * MARGIN) / Math.max(1, box.maxX() - box.minX()),
            (HEIGHT - 2 * MARGIN) / Math.max(1, height));
    Point3 centre = box.centre();
    Function<Point3, Point2> onPane =
        point ->
            new Point2(
                WIDTH / 2 + scale * (point.x() - centre.x()),
                HEIGHT / 2 - scale * (up.applyAsDouble(point) - up.applyAsDouble(centre)));
    boolean few = wells.size() < 20;
    int steps = few ? 200 : 8;
    List<Node> shapes = new ArrayList<>();
    for (Well well : wells) {
      Polyline line = new Polyline();
      for (int i = 0; i <= steps; i++) {
        Point2 point = onPane.apply(well.pointAt(well.totalDepth() * i / steps));
        line.getPoints().addAll(point.x(), point.y());
      }
      line.setStyle("-fx-stroke: -color-accent-fg; -fx-stroke-width: " + (few ? 2 : 0.7));
      Point2 head = onPane.apply(well.head());
      Circle mark = new Circle(head.x(), head.y(), few ? 4 : 1.3);
      mark.setStyle("-fx-fill: -color-fg-default;");
      shapes.addAll(List.of(line, mark));
    }
    pane.getChildren().setAll(shapes);
  }

  private static String metres(double value) {
    return Numbers.format(Math.rint(value) + 0.0, 3) + " m";
  }

  private static Pane frame() {
    Pane pane = new Pane();
    pane.setMinSize(WIDTH, HEIGHT);
    pane.setMaxSize(WIDTH, HEIGHT);
    pane.setStyle(
        "-fx-background-color: -color-border-muted, -color-bg-subtle; -fx-background-insets: 0, 1; -fx-background-radius: 6, 5;");
    return pane;
  }

  private static Label caption() {
    Label label = new Label("\n");
    label.getStyleClass().addAll("muted", "small");
    return label;
  }
}
