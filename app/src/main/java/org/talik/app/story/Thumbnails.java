package org.talik.app.story;

import java.util.function.BooleanSupplier;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.transform.Transform;
import javafx.util.Duration;
import org.talik.app.inspector.SavedViews;
import org.talik.model.project.SavedView;
import org.talik.render.workspace.Workspace;

/** Small pictures of saved views, taken from the workbench whenever it has just shown one. */
final class Thumbnails {
  static final double WIDTH = 144;
  static final double HEIGHT = 76;

  private static final Duration SETTLING = Duration.millis(700);

  private final Workspace workspace;
  private final Region views;
  private final BooleanSupplier drawing;
  private final ObservableMap<SavedView, Image> pictures = FXCollections.observableHashMap();
  private final PauseTransition wait = new PauseTransition(SETTLING);

  Thumbnails(Workspace workspace, Region views, BooleanSupplier drawing) {
    this.workspace = workspace;
    this.views = views;
    this.drawing = drawing;
  }

  /** It holds null until the view has been shown. */
  ObservableValue<Image> of(SavedView view) {
    return Bindings.valueAt(pictures, lookOf(view));
  }

  /** Takes one once the views are drawn, unless they have been changed by then. */
  void take(SavedView view) {
    SavedView shown = SavedViews.capture(workspace, "");
    wait.setOnFinished(
        event -> {
          if (drawing.getAsBoolean()) {
            wait.playFromStart();
          } else if (isShown(shown) && views.getWidth() >= 1 && views.getHeight() >= 1) {
            SnapshotParameters parameters = new SnapshotParameters();
            double scale = 2 * Math.min(WIDTH / views.getWidth(), HEIGHT / views.getHeight());
            parameters.setTransform(Transform.scale(scale, scale));
            parameters.setFill(Color.TRANSPARENT);
            pictures
                .keySet()
                .retainAll(workspace.project().views().stream().map(Thumbnails::lookOf).toList());
            pictures.put(lookOf(view), views.snapshot(parameters, null));
          }
        });
    wait.playFromStart();
  }

  private boolean isShown(SavedView view) {
    return views.getScene() != null
        && views.getScene().getWindow().isShowing()
        && view.equals(SavedViews.capture(workspace, ""));
  }

  private static SavedView lookOf(SavedView view) {
    return view.withName("").withCaption("");
  }
}
