package org.talik.app.survey;

import java.nio.file.Path;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.talik.app.document.Services;
import org.talik.app.inspector.Controls;

/** A button that asks for a file and shows its name, with another that forgets it. */
final class FileChoice extends HBox {
  private final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();

  FileChoice(Services services, String id, String title, Runnable changed) {
    Button choose =
        Controls.button(
            "Choose…",
            () ->
                services
                    .prompts()
                    .existingFile(title)
                    .ifPresent(
                        chosen -> {
                          file.set(chosen);
                          changed.run();
                        }));
    choose.setId(id);
    choose.setMaxWidth(Double.MAX_VALUE);
    choose.setPrefWidth(80);
    choose.setTooltip(new Tooltip(title));
    Button forget = Controls.removeButton("Do without this file");
    forget.setOnAction(
        event -> {
          file.set(null);
          changed.run();
        });
    forget.visibleProperty().bind(file.isNotNull());
    forget.managedProperty().bind(file.isNotNull());
    file.addListener(
        (property, before, now) ->
            choose.setText(now == null ? "Choose…" : String.valueOf(now.getFileName())));
    setHgrow(choose, Priority.ALWAYS);
    setAlignment(Pos.CENTER_LEFT);
    getChildren().addAll(choose, forget);
  }

  @Nullable Path file() {
    return file.get();
  }

  Path required(String what) {
    Path chosen = file.get();
    if (chosen == null) {
      throw new IllegalArgumentException("Choose " + what + ".");
    }
    return chosen;
  }
}
