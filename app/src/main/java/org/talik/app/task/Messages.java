package org.talik.app.task;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.form.Notice;

/** Errors and warnings over the views. They stay until dismissed; plain news fades by itself. */
public final class Messages {
  private static final Duration NEWS_TIME = Duration.seconds(4);

  private final VBox list = new VBox(6);
  private final VBox panel;

  public Messages() {
    ScrollPane scroll = new ScrollPane(list);
    scroll.getStyleClass().add("bare");
    scroll.setFitToWidth(true);
    scroll.setMaxHeight(250);
    scroll.setMinHeight(0);
    scroll.prefHeightProperty().bind(list.heightProperty().add(2));
    Button dismissAll = new Button("Dismiss all");
    dismissAll.getStyleClass().add(Styles.SMALL);
    dismissAll.setOnAction(event -> clear());
    dismissAll.visibleProperty().bind(Bindings.size(list.getChildren()).greaterThan(1));
    dismissAll.managedProperty().bind(dismissAll.visibleProperty());
    panel = new VBox(6, scroll, dismissAll);
    panel.setId("messages");
    panel.setAlignment(Pos.BOTTOM_RIGHT);
    panel.setMaxSize(620, Region.USE_PREF_SIZE);
    panel.setPickOnBounds(false);
    panel.visibleProperty().bind(Bindings.isNotEmpty(list.getChildren()));
  }

  public Node node() {
    return panel;
  }

  public void error(String text) {
    add(Notice.Level.ERROR, text);
  }

  public void warn(String text) {
    add(Notice.Level.WARNING, text);
  }

  public void inform(String text) {
    Notice notice = add(Notice.Level.INFO, text);
    PauseTransition pause = new PauseTransition(NEWS_TIME);
    pause.setOnFinished(event -> list.getChildren().remove(notice));
    pause.play();
  }

  public void clear() {
    list.getChildren().clear();
  }

  private Notice add(Notice.Level level, String text) {
    Notice notice = new Notice(level, text);
    Button dismiss = new Button("", new FontIcon(MaterialDesignC.CLOSE));
    dismiss.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON);
    dismiss.setAccessibleText("Dismiss");
    dismiss.setOnAction(event -> list.getChildren().remove(notice));
    notice.getChildren().add(dismiss);
    List<Node> shown = list.getChildren();
    shown.removeIf(other -> ((Notice) other).getText().equals(text));
    // Errors stay on top, so that a run of warnings cannot push one out of sight.
    shown.add(
        level == Notice.Level.ERROR
            ? 0
            : (int) shown.stream().filter(other -> other.getStyleClass().contains("error")).count(),
        notice);
    return notice;
  }
}
