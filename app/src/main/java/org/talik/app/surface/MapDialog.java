package org.talik.app.surface;

import java.util.function.Supplier;
import javafx.beans.Observable;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.task.BackgroundTasks;
import org.talik.model.project.Layer;

/** A dialog whose result is an attribute map on a horizon. */
final class MapDialog {
  private record Mapped(Layer layer, String summary) {}

  private MapDialog() {}

  static void show(
      Services services,
      String title,
      Form form,
      Supplier<BackgroundTasks.Work<Layer>> request,
      Observable... controls) {
    Label summary = Form.wrapped("");
    summary.setId("map-summary");
    form.section("Result");
    form.wide(summary);
    form.setPrefWidth(460);
    summary.setPrefHeight(40);
    summary.setAlignment(Pos.TOP_LEFT);
    LiveDialog<Mapped> dialog =
        new LiveDialog<>(
            services,
            title,
            form,
            () -> {
              BackgroundTasks.Work<Layer> work = request.get();
              return progress -> {
                Layer layer = work.run(progress);
                return new Mapped(layer, Results.summaryOf(layer));
              };
            },
            mapped -> summary.setText(mapped.map(Mapped::summary).orElse("")));
    dialog.watch(controls);
    dialog.show(
        "Map",
        mapped ->
            Results.put(services, title, mapped.layer().withVisible(true), project -> project));
  }
}
