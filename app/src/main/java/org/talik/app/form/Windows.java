package org.talik.app.form;

import javafx.animation.PauseTransition;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;

/** Opens a window at the size asked for, in the middle of an area. */
public final class Windows {
  private static final double TITLE_BAR = 30;
  private static final Duration SETTLING = Duration.seconds(3);

  private Windows() {}

  /** Shows a stage whose content has this size, or as much of it as the screen has room for. */
  public static void show(
      Stage stage, double contentWidth, double contentHeight, Rectangle2D over) {
    Rectangle2D screen =
        Screen.getScreensForRectangle(over).stream()
            .findFirst()
            .orElse(Screen.getPrimary())
            .getVisualBounds();
    double width = Math.min(contentWidth, screen.getWidth() - 20);
    double height = Math.min(contentHeight + TITLE_BAR, screen.getHeight() - 20);
    stage.setX(
        Math.max(
            screen.getMinX(),
            Math.min(screen.getMaxX() - width, over.getMinX() + (over.getWidth() - width) / 2)));
    stage.setY(
        Math.max(
            screen.getMinY(),
            Math.min(screen.getMaxY() - height, over.getMinY() + (over.getHeight() - height) / 3)));
    stage.setWidth(width);
    stage.setHeight(height);
    // Some X11 window managers shrink a new JavaFX window to GTK's default, but all honour a
    // minimum.
    stage.setMinWidth(width);
    stage.setMinHeight(height);
    stage.show();
    PauseTransition settling = new PauseTransition(SETTLING);
    settling.setOnFinished(
        event -> {
          stage.setMinWidth(width / 2);
          stage.setMinHeight(height / 2);
        });
    settling.play();
  }
}
