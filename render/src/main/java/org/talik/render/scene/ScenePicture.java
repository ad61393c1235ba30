package org.talik.render.scene;

import java.util.concurrent.CompletableFuture;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.PixelFormat;
import javafx.scene.transform.Scale;
import org.talik.model.data.Unavailable;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.render.workspace.Workspace;

/** Draws a project off screen, with all its overlays. */
public final class ScenePicture {
  /** The most pixels along a side; JavaFX would blow a smaller picture up to reach more. */
  public static final int LARGEST = 4096;

  private ScenePicture() {}

  /**
   * The picture's ARGB pixels, row after row, once every layer is built. It may be asked for on any
   * thread after JavaFX has started. It fails with an {@link IllegalStateException} that gives the
   * reason if 3D is unavailable or a visible layer cannot be read.
   */
  public static CompletableFuture<int[]> render(
      Project project, int width, int height, boolean dark) {
    CompletableFuture<int[]> picture = new CompletableFuture<>();
    Platform.runLater(() -> attempt(picture, () -> start(project, width, height, dark, picture)));
    return picture;
  }

  private static void start(
      Project project, int width, int height, boolean dark, CompletableFuture<int[]> picture) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST) {
      throw new IllegalArgumentException(
          "A picture's sides must be from 1 to "
              + LARGEST
              + " pixels, not "
              + width
              + " x "
              + height);
    }
    if (!Platform.isSupported(ConditionalFeature.SCENE3D)) {
      throw new IllegalStateException(SceneView.NO_3D);
    }
    for (Layer layer : project.layers()) {
      if (layer.visible() && layer.data() instanceof Unavailable missing) {
        throw new IllegalStateException(layer.name() + " could not be drawn: " + missing.reason());
      }
    }
    Workspace workspace = new Workspace(project);
    workspace.darkProperty().set(dark);
    workspace.setOnProblem(
        problem -> picture.completeExceptionally(new IllegalStateException(problem)));
    // Lettering grows with a large picture, to stay readable when that is shown smaller.
    double scale = Math.max(1, Math.min(width / 1600.0, height / 1000.0));
    SceneView view = new SceneView(workspace);
    view.setManaged(false);
    view.resize(width / scale, height / scale);
    // A SubScene draws only inside a Scene.
    Scene offScreen = new Scene(new Group(view));
    Runnable finish =
        () -> {
          attempt(
              picture, () -> picture.complete(pixels(offScreen.getRoot(), width, height, scale)));
          view.dispose();
        };
    if (view.busyProperty().get()) {
      view.busyProperty().addListener((property, before, busy) -> Platform.runLater(finish));
    } else {
      finish.run();
    }
  }

  private static int[] pixels(Node node, int width, int height, double scale) {
    SnapshotParameters parameters = new SnapshotParameters();
    parameters.setTransform(new Scale(scale, scale));
    parameters.setViewport(new Rectangle2D(0, 0, width, height));
    int[] pixels = new int[width * height];
    node.snapshot(parameters, null)
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    return pixels;
  }

  private static void attempt(CompletableFuture<int[]> picture, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | OutOfMemoryError failure) {
      picture.completeExceptionally(failure);
    }
  }
}
