package org.talik.app.story;

import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.talik.app.form.Theme;
import org.talik.model.project.Project;
import org.talik.model.story.Story;

/** Presents a project's story full screen, on a copy that is thrown away. */
final class Presenter {
  private final Stage stage = new Stage();
  private final Project project;
  private final Pilot pilot;
  private final IntegerProperty stop = new SimpleIntegerProperty();

  Presenter(Window owner, Project project, Theatre theatre) {
    this.project = project;
    StackPane veil = new StackPane();
    veil.setId("veil");
    veil.setMouseTransparent(true);
    pilot = new Pilot(theatre, veil);
    StackPane picture = new StackPane(theatre.node(), veil);
    picture.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> pilot.land());
    picture.addEventFilter(ScrollEvent.SCROLL, event -> pilot.land());
    BorderPane root = new BorderPane(picture);
    root.setId("presenter");
    root.setBottom(new CaptionBar(project, stop, this::goTo, stage::close));
    stage.setScene(Theme.sceneOf(root));
    stage.getScene().addEventFilter(KeyEvent.KEY_PRESSED, this::key);
    stage.initOwner(owner);
    stage.setTitle(project.name());
    stage.setFullScreenExitHint("");
    stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
    stage.setOnHidden(
        event -> {
          pilot.stop();
          theatre.dispose();
        });
    // It fills the screen that the workbench is on.
    Rectangle2D screen =
        Screen.getScreensForRectangle(
                owner.getX() + owner.getWidth() / 2, owner.getY() + owner.getHeight() / 2, 1, 1)
            .stream()
            .findFirst()
            .orElse(Screen.getPrimary())
            .getBounds();
    stage.setX(screen.getMinX());
    stage.setY(screen.getMinY());
    stage.setWidth(screen.getWidth());
    stage.setHeight(screen.getHeight());
  }

  void start(int index) {
    stop.set(index);
    pilot.open(Story.show(project, project.views().get(index)));
    stage.setFullScreen(true);
    stage.show();
  }

  private void goTo(int index) {
    if (index >= 0 && index < project.views().size()) {
      stop.set(index);
      pilot.flyTo(Story.show(project, project.views().get(index)));
    }
  }

  private void key(KeyEvent event) {
    switch (event.getCode()) {
      case RIGHT, DOWN, SPACE, PAGE_DOWN, ENTER -> goTo(stop.get() + 1);
      case LEFT, UP, BACK_SPACE, PAGE_UP -> goTo(stop.get() - 1);
      case HOME -> goTo(0);
      case END -> goTo(project.views().size() - 1);
      case R -> goTo(stop.get());
      case ESCAPE -> stage.close();
      default -> {
        return;
      }
    }
    event.consume();
  }
}
