package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.app.SteppedCube;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.ViewLayout;
import org.talik.model.space.Point3;
import org.talik.model.style.ColourScale;
import org.talik.model.style.HorizonStyle;
import org.talik.render.section.SectionView;
import org.testfx.robot.Motion;

class PickingTest extends WindowTest {
  private static final int MIDDLE = SteppedCube.INLINES / 2;
  private static final int WEST_BLOCK = SteppedCube.INLINES * SteppedCube.FIRST_THROWN;
  private static final int LIVE_TRACES = SteppedCube.INLINES * SteppedCube.CROSSLINES - 1;

  private void openCube() throws IOException {
    importFiles(SteppedCube.write(folder.resolve("cube.sgy"), SteppedCube.INLINES, true));
    acceptDialogs();
    interact(
        () -> {
          ObjectProperty<ViewLayout> layout = workspace().layoutProperty();
          layout.set(layout.get().withViews(false, true, false));
        });
    settle();
  }

  /** On the middle inline. At 2000 m/s a millisecond is a metre. */
  private Point2D at(double crossline, double ms) {
    SectionView section = lookup("#section-view").query();
    await(() -> !section.busyProperty().get());
    Point3 point =
        new Point3(
            SampleSite.EAST + SampleSite.BIN * crossline,
            SampleSite.NORTH + SampleSite.BIN * MIDDLE,
            -ms);
    return onFx(() -> section.screenPointOf(point).orElseThrow());
  }

  private Point2D onPeak(int crossline) {
    return at(crossline, SteppedCube.peakMs(crossline) + 2);
  }

  private void tap(Point2D... points) {
    for (Point2D point : points) {
      // A glide would redraw the views at each pixel on the way.
      robotContext().getMouseRobot().move(point);
      clickOn(MouseButton.PRIMARY);
      settle();
    }
  }

  private void press(String id) {
    tap(point("#" + id).query());
  }

  private PickSet picks() {
    return ((Horizon) layer("horizon").data()).pickSets().get(0);
  }

  private void assertOnThePeak(int count) {
    PickSet picks = picks();
    assertEquals(count, picks.pickCount());
    IntStream.range(0, picks.levels().length)
        .filter(picks::isPicked)
        .forEach(
            station ->
                assertEquals(
                    SteppedCube.peakMs(station % SteppedCube.CROSSLINES),
                    1000 * picks.levels()[station],
                    0.3));
  }

  @Test
  void seedsTracksPrunesUndoesSavesAndReopens() throws IOException {
    openCube();
    press("seed");
    tap(onPeak(SteppedCube.DEAD), at(20, 0).subtract(0, 8));
    assertTrue(
        messages().stream().anyMatch(text -> text.contains("dead trace")), messages()::toString);
    assertTrue(
        messages().stream().anyMatch(text -> text.contains("off the data")), messages()::toString);
    assertEquals(1, project().layers().size());
    interact(() -> workbench.services().messages().clear());

    tap(onPeak(5));
    press("grow");
    assertOnThePeak(WEST_BLOCK);
    tap(onPeak(30));
    press("grow");
    assertOnThePeak(LIVE_TRACES);
    ColourScale scale = ((HorizonStyle) layer("horizon").style()).scale();
    assertArrayEquals(new double[] {180, 244}, new double[] {scale.min(), scale.max()}, 1);

    press("prune");
    tap(onPeak(30));
    assertOnThePeak(WEST_BLOCK);
    press("undo");
    assertOnThePeak(LIVE_TRACES);

    Path saved = folder.resolve("picked");
    choose(saved);
    press("save");
    menu("File", "close");
    menu("File", "open");
    assertOnThePeak(LIVE_TRACES);
    assertTrue(layer("horizon").synthetic());
    press("prune");
    tap(onPeak(5));
    assertOnThePeak(LIVE_TRACES - WEST_BLOCK);
    press("more-tracking");
    press("context-fill-holes");
    assertOnThePeak(LIVE_TRACES - WEST_BLOCK + 1);
    press("more-tracking");
    press("context-retrack");
    assertOnThePeak(LIVE_TRACES - WEST_BLOCK);
  }

  @Test
  void drawsLocksErasesAndStopsAtAPickedStick() throws IOException {
    openCube();
    press("draw-horizon");
    drag(onPeak(2)).moveTo(onPeak(7), Motion.DIRECT).moveTo(onPeak(12), Motion.DIRECT).drop();
    settle();
    assertOnThePeak(11);
    press("lock");
    tap(onPeak(4));
    press("erase-polygon");
    tap(at(0, 100), at(20, 100), at(20, 260), at(0, 260));
    type(KeyCode.ENTER);
    assertTrue(picks().has(MIDDLE * SteppedCube.CROSSLINES + 4, PickSet.LOCKED));
    assertTrue(picks().pickCount() <= 3);

    press("fault-stick");
    tap(at(14.5, 100), at(14.5, 280));
    assertEquals(280, 1000 * ((Fault) layer("fault").data()).sticks().get(0).levels()[1], 2);
    press("track-between");
    tap(onPeak(1), onPeak(20));
    assertOnThePeak(20);
    int[] parents = picks().parents();
    int west = MIDDLE * SteppedCube.CROSSLINES + 14;
    assertArrayEquals(new int[] {west - 1, west + 2}, Arrays.copyOfRange(parents, west, west + 2));

    press("erase-brush");
    drag(onPeak(10)).moveTo(onPeak(22), Motion.DIRECT).drop();
    settle();
    assertFalse(picks().isPicked(west));
    assertTrue(picks().isPicked(west - 7));
    press("delete-stick");
    tap(at(14.5, 140));
    assertEquals(List.of(), ((Fault) layer("fault").data()).sticks());
  }
}
