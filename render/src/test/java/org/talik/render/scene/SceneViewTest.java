package org.talik.render.scene;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.render.scene.Fixtures.SCALE;
import static org.talik.render.scene.Fixtures.at;
import static org.talik.render.scene.Fixtures.layer;
import static org.talik.render.scene.Fixtures.project;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Volume;
import org.talik.model.project.SceneSettings;
import org.talik.model.project.Viewpoint;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.space.Point3;
import org.talik.model.style.Slice;
import org.talik.model.style.VolumeStyle;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Selection;
import org.testfx.util.WaitForAsyncUtils;

class SceneViewTest extends SceneWindowTest {
  private void pointAt(Point2D pixel) throws Exception {
    moveTo(pixel);
    settle();
  }

  private int sliceIndex() {
    return ((VolumeStyle) workspace.project().layers().get(0).style()).slices().get(0).index();
  }

  private static List<String> words(Node node) {
    return node instanceof Text text
        ? List.of(text.getText())
        : node instanceof Parent parent
            ? parent.getChildrenUnmodifiable().stream()
                .flatMap(child -> words(child).stream())
                .toList()
            : List.of();
  }

  @Test
  void theCursorReadsThePositionAndValueUnderIt() throws Exception {
    pointAt(pixelOf(at(180, 100, -130)));
    Probe probe = workspace.cursorProperty().get();
    assertEquals("Inline 110, crossline 512, 140 ms · Amplitude 49", probe.reading());
    assertEquals(0, probe.position().distanceTo(at(180, 100, -130)), 2.5);
  }

  @Test
  void aDraggedSliceFollowsTheMouseAndIsOneEdit() throws Exception {
    pointAt(pixelOf(at(150, 100, -100)));
    press(MouseButton.PRIMARY);
    pointAt(pixelOf(at(150, 240, -100)));
    assertEquals(12, sliceIndex());
    assertEquals(Optional.empty(), workspace.undoLabel());
    release(MouseButton.PRIMARY);
    assertEquals(12, sliceIndex());
    assertEquals(new Selection(cube.id(), "0"), workspace.selectionProperty().get());
    interact(workspace::undo);
    assertEquals(5, sliceIndex());
    assertEquals(Optional.empty(), workspace.undoLabel());
  }

  @Test
  void orbitingAndZoomingKeepThePointUnderTheCursor() throws Exception {
    Point3 held = at(60, 100, 0);
    Point2D before = pixelOf(held);
    pointAt(before);
    press(KeyCode.CONTROL)
        .press(MouseButton.PRIMARY)
        .moveBy(100, 30)
        .release(MouseButton.PRIMARY)
        .release(KeyCode.CONTROL);
    Viewpoint turned = workspace.viewpointProperty().get();
    assertEquals(35, turned.plunge(), 0.5);
    assertEquals(1, Math.cos(Math.toRadians(turned.azimuth())), 1e-4);
    assertEquals(5, sliceIndex());
    assertEquals(0, pixelOf(held).distance(before), 2);
    pointAt(before);
    scroll(3, VerticalDirection.UP);
    assertEquals(0, pixelOf(held).distance(before), 3);
    assertTrue(workspace.viewpointProperty().get().distance() < 0.8 * turned.distance());
  }

  @Test
  void panningCarriesThePointUnderTheCursorAlong() throws Exception {
    Point2D before = pixelOf(at(60, 100, 0));
    pointAt(before);
    press(MouseButton.SECONDARY).moveBy(50, -20).release(MouseButton.SECONDARY);
    assertEquals(0, pixelOf(at(60, 100, 0)).distance(before.add(50, -20)), 2);
  }

  @Test
  void theRulerMeasuresTrueMetresInAnExaggeratedScene() throws Exception {
    interact(
        () -> {
          workspace.edit(
              "Stretch", project -> project.withScene(project.scene().withExaggeration(2)));
          view.look(StandardView.NORTH);
          view.rulerProperty().set(true);
        });
    clickOn(pixelOf(at(30, 100, 0)));
    clickOn(pixelOf(at(270, 100, -180)));
    double[] numbers =
        Pattern.compile("-?[\\d.]+")
            .matcher(workspace.hintProperty().get())
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group()))
            .toArray();
    assertArrayEquals(new double[] {300, 240, -180, 90, 36.9}, numbers, 3);
  }

  @Test
  void overlaysGiveRealCoordinatesAndSayWhatWasAssumed() throws Exception {
    interact(
        () ->
            workspace.open(
                project(cube.withSynthetic(true).withPositioned(false))
                    .withScene(SceneSettings.DEFAULT)));
    settle();
    List<String> words = onFxThread(() -> words(view));
    assertTrue(
        words.containsAll(
            List.of(
                "Easting (m)",
                "612200",
                "6078200",
                "-200",
                "Amplitude",
                "N",
                "Vertical ×1",
                "Synthetic data")),
        words.toString());
    String captions = String.join(" ", words);
    assertTrue(captions.contains("hung from a datum at 50 m; velocity: two layers"), captions);
    assertTrue(captions.contains("Test layer: position unknown"), captions);
  }

  @Test
  void aSlowTimeSliceDoesNotHoldUpAnInline() throws Exception {
    Volume quick = (Volume) cube.data();
    CompletableFuture<Void> disk = new CompletableFuture<>();
    VolumeSamples slow =
        new VolumeSamples() {
          @Override
          public Panel slice(SliceDirection direction, int index) {
            if (direction == SliceDirection.HORIZONTAL) {
              disk.join();
            }
            return quick.samples().slice(direction, index);
          }

          @Override
          public float[] trace(int inline, int crossline) {
            return quick.samples().trace(inline, crossline);
          }

          @Override
          public float[] typicalValues() {
            return quick.samples().typicalValues();
          }
        };
    Point2D onInline = pixelOf(at(180, 100, 0));
    interact(
        () ->
            workspace.open(
                project(
                    layer(
                        new Volume(quick.grid(), quick.axis(), quick.quantity(), slow),
                        new VolumeStyle(
                            SCALE,
                            List.of(
                                new Slice(SliceDirection.HORIZONTAL, 18, true),
                                new Slice(SliceDirection.INLINE, 5, true)))))));
    try {
      WaitForAsyncUtils.waitFor(
          1,
          TimeUnit.MINUTES,
          () -> {
            moveTo(onInline.add(2, 0)).moveTo(onInline);
            return workspace.cursorProperty().get() != null;
          });
      assertTrue(
          workspace.cursorProperty().get().reading().startsWith("Inline 110, crossline 512"));
      assertTrue(view.busyProperty().get());
      assertTrue(onFxThread(() -> words(view)).contains("Test layer: being drawn…"));
    } finally {
      disk.complete(null);
    }
  }

  @Test
  void without3dTheViewSaysWhatToDo() throws Exception {
    assertTrue(
        onFxThread(() -> words(new SceneView(workspace, false))).get(0).contains("install Mesa"));
  }
}
