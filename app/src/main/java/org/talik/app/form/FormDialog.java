package org.talik.app.form;

import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;

/** A modal dialog that stays open, saying what is wrong, until its answer is usable. */
public final class FormDialog {
  private final Stage stage = new Stage();
  private final Notice problem = new Notice(Notice.Level.ERROR, "");
  private final HBox footer = new HBox();

  public FormDialog(Window owner, String title, Node content) {
    ScrollPane scroll = new ScrollPane(content);
    scroll.getStyleClass().add("bare");
    scroll.setFitToWidth(true);
    scroll.setFitToHeight(true);
    VBox.setVgrow(scroll, Priority.ALWAYS);
    VBox body = new VBox(scroll, problem);
    body.getStyleClass().add("dialog-body");
    footer.getStyleClass().add("dialog-footer");
    BorderPane root = new BorderPane(body, null, null, footer, null);
    stage.initOwner(owner);
    stage.initModality(Modality.WINDOW_MODAL);
    stage.setTitle(title);
    stage.setScene(Theme.sceneOf(root));
  }

  /** Adds a button that closes the dialog and then acts. Closing the window does the same. */
  public void addCancel(String text, Runnable action) {
    addButton(text, action).setCancelButton(true);
    stage.setOnCloseRequest(event -> action.run());
  }

  /** Adds a button that closes the dialog and then acts. */
  public Button addButton(String text, Runnable action) {
    return add(
        text,
        () -> {
          stage.close();
          action.run();
        });
  }

  /** Adds the default button. An {@link IllegalArgumentException} from {@code answer} is shown. */
  public <T> void addAccept(String text, Supplier<T> answer, Consumer<T> action) {
    Button accept =
        add(
            text,
            () -> {
              T value;
              try {
                value = answer.get();
              } catch (IllegalArgumentException e) {
                showProblem(String.valueOf(e.getMessage()));
                return;
              }
              stage.close();
              action.accept(value);
            });
    accept.setDefaultButton(true);
    accept.setId("accept");
  }

  public void showProblem(String text) {
    boolean grows = !problem.isVisible() && !text.isEmpty() && stage.isShowing();
    problem.setText(text);
    if (grows) {
      // GTK refuses a change of the height alone.
      stage.setWidth(stage.getWidth() + 1);
      stage.setHeight(
          Math.min(stage.getHeight() + 52, Screen.getPrimary().getVisualBounds().getHeight()));
    }
  }

  public void show() {
    Parent root = stage.getScene().getRoot();
    root.applyCss();
    double width = root.prefWidth(-1);
    // Wrapped text knows its height only once it has been laid out at its width.
    root.resize(width, root.prefHeight(width));
    root.layout();
    // A key pressed in haste must not land on a button that discards something.
    if (root.lookup(".text-input") == null) {
      footer.getChildren().stream()
          .filter(node -> node instanceof Button button && button.isDefaultButton())
          .findFirst()
          .ifPresent(Node::requestFocus);
    }
    Window owner = stage.getOwner();
    Windows.show(
        stage,
        width,
        root.prefHeight(width),
        new Rectangle2D(owner.getX(), owner.getY(), owner.getWidth(), owner.getHeight()));
  }

  private Button add(String text, Runnable action) {
    Button button = new Button(text);
    button.setMnemonicParsing(false);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    footer.getChildren().add(button);
    return button;
  }
}
