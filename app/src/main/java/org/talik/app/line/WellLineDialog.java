package org.talik.app.line;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.model.data.WellSet;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.well.Well;

/** Runs an arbitrary line through wells, in the order they are ticked. */
final class WellLineDialog {
  private static final int POINTS_ALONG_A_HOLE = 8;

  private WellLineDialog() {}

  static void show(Services services) {
    List<Well> wells =
        services.workspace().project().layers().stream()
            .flatMap(
                layer ->
                    layer.data() instanceof WellSet set
                        ? set.wells().stream()
                        : Stream.<Well>empty())
            .filter(Well::positioned)
            .toList();
    if (wells.isEmpty()) {
      services
          .messages()
          .error(
              "The project has no well with a known position. Import one, or draw the line on the map.");
      return;
    }
    List<Well> chosen = new ArrayList<>();
    Form form = new Form();
    FlowPane boxes = new FlowPane(16, 8);
    ScrollPane scroll = new ScrollPane(boxes);
    scroll.setFitToWidth(true);
    scroll.setPrefSize(440, Math.min(300, 40 + 7.0 * wells.size()));
    form.note("Tick the wells in the order that the line is to pass them.");
    form.wide(scroll);
    Label order = form.note("");
    CheckBox follow = new CheckBox("Follow deviated holes from head to foot");
    form.wide(follow);
    for (Well well : wells) {
      CheckBox box = new CheckBox(well.name());
      box.setMnemonicParsing(false);
      box.selectedProperty()
          .addListener(
              (property, before, ticked) -> {
                if (ticked) {
                  chosen.add(well);
                } else {
                  chosen.remove(well);
                }
                order.setText(nameOf(chosen));
              });
      boxes.getChildren().add(box);
    }
    FormDialog dialog = new FormDialog(services.window(), "Line through wells", form);
    dialog.addCancel("Cancel", () -> {});
    dialog.addAccept(
        "Make the line",
        () -> course(chosen, follow.isSelected()),
        points -> MapLines.add(services, nameOf(chosen), points, false));
    dialog.show();
  }

  private static String nameOf(List<Well> wells) {
    return wells.stream().map(Well::name).collect(Collectors.joining(" – "));
  }

  /**
   * Runs a little past the first and the last well, so that neither stands on the section's edge.
   */
  private static List<Point2> course(List<Well> wells, boolean followHoles) {
    List<Point2> points = new ArrayList<>();
    for (Well well : wells) {
      for (int step = 0; step <= (followHoles ? POINTS_ALONG_A_HOLE : 0); step++) {
        Point2 point = well.pointAt(well.totalDepth() * step / POINTS_ALONG_A_HOLE).onMap();
        if (points.isEmpty() || point.distanceTo(points.get(points.size() - 1)) > 1) {
          points.add(point);
        }
      }
    }
    if (points.size() < 2) {
      throw new IllegalArgumentException(
          "Tick two wells that stand apart, or follow one deviated hole.");
    }
    MapPath path = MapPath.through(points, 0);
    double length = path.distance()[points.size() - 1];
    points.add(0, path.pointAt(-0.08 * length));
    points.add(path.pointAt(1.08 * length));
    return points;
  }
}
