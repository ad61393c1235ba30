package org.talik.render.scene;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.stage.Stage;
import org.talik.model.project.Layer;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Point3;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.render.workspace.Workspace;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** Shows a scene of one slice in a window. */
abstract class SceneWindowTest extends ApplicationTest {
  final Layer cube =
      Fixtures.layer(
          Fixtures.volume(Cubes.NORTH_UP),
          new VolumeStyle(Fixtures.SCALE, List.of(new Slice(SliceDirection.INLINE, 5, true))));
  Workspace workspace;
  SceneView view;

  @Override
  public void start(Stage stage) {
    workspace = new Workspace(Fixtures.project(cube));
    view = new SceneView(workspace);
    stage.setScene(new Scene(view, 640, 480));
    stage.show();
  }

  @Override
  public void stop() {
    view.dispose();
  }

  void settle() throws Exception {
    WaitForAsyncUtils.waitForFxEvents(2);
    WaitForAsyncUtils.waitFor(1, TimeUnit.MINUTES, () -> !onFxThread(view.busyProperty()::get));
  }

  static <T> T onFxThread(Callable<T> question) throws Exception {
    return WaitForAsyncUtils.asyncFx(question).get();
  }

  Point2D pixelOf(Point3 point) throws Exception {
    settle();
    return onFxThread(() -> view.screenPointOf(point).orElseThrow());
  }
}
