package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.model.space.Point3;
import org.talik.model.style.VolumeStyle;
import org.talik.render.section.SectionView;
import org.talik.render.text.Figures;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Probe;
import org.talik.render.workspace.Selection;
import org.talik.render.workspace.Spot;

class SectionViewingTest extends WindowTest {
  private SectionView section;

  @Test
  void stepsZoomsSharesItsCursorAndHandsSpotsToATool() throws IOException {
    importFiles(SampleSite.cube(folder));
    acceptDialogs();
    clickOn("#view-section");
    await(() -> lookup("#section-view").tryQuery().isPresent());
    section = lookup("#section-view").queryAs(SectionView.class);
    assertEquals("Inline 110", shown());

    enter("#section-step", "3\n");
    type(KeyCode.RIGHT, KeyCode.RIGHT, KeyCode.PAGE_UP);
    assertEquals("Inline 113", shown());
    assertEquals(13, ((VolumeStyle) layer("volume").style()).slices().get(0).index());
    menu("Edit", "undo");
    assertEquals("Inline 110", shown());

    zoomsAboutTheMouse();
    marksTheScenesCursor();
    handsTheLeftButtonToATool();

    Selection crossline = new Selection(layer("volume").id(), "1");
    interact(() -> workspace().selectionProperty().set(crossline));
    assertEquals("Crossline 310", shown());
    Path picture = folder.resolve("section.png");
    choose(picture);
    menu("Section", "section-picture");
    assertEquals(onFx(section::getWidth), ImageIO.read(picture.toFile()).getWidth(), 1);
    clickOn("#view-section");
    await(() -> section.subjectProperty().get() == null && !section.busyProperty().get());
  }

  private void zoomsAboutTheMouse() {
    Point2D before = pixelOf(place(5, 100));
    Point2D span = pixelOf(place(6, 120)).subtract(before);
    moveTo(before);
    await(() -> workspace().cursorProperty().get() != null);
    String reading = onFx(() -> workspace().cursorProperty().get().reading());
    assertEquals(
        "Inline 110, crossline 305, 100 ms · Amplitude " + Figures.brief((float) Math.sin(11.25)),
        reading);

    scroll(3, VerticalDirection.UP);
    assertEquals(0, pixelOf(place(5, 100)).distance(before), 1.5);
    Point2D wider = pixelOf(place(6, 120)).subtract(pixelOf(place(5, 100)));
    assertTrue(wider.getX() > 1.3 * span.getX());
    assertEquals(wider.getX() / span.getX(), wider.getY() / span.getY(), 1e-6);

    press(KeyCode.SHORTCUT).scroll(2, VerticalDirection.UP).release(KeyCode.SHORTCUT);
    Point2D taller = pixelOf(place(6, 120)).subtract(pixelOf(place(5, 100)));
    assertEquals(wider.getX(), taller.getX(), 1e-6);
    assertTrue(taller.getY() > 1.2 * wider.getY());

    Point2D start = pixelOf(place(5, 100));
    drag(start).dropBy(40, 20);
    assertEquals(0, pixelOf(place(5, 100)).distance(start.add(40, 20)), 1.5);
    type(KeyCode.RIGHT, KeyCode.LEFT);
    assertEquals(0, pixelOf(place(5, 100)).distance(start.add(40, 20)), 1.5);
    type(KeyCode.HOME);
    assertEquals(before, pixelOf(place(5, 100)));
  }

  private void marksTheScenesCursor() {
    Point2D arm = pixelOf(place(17, 100)).add(0, 8);
    moveTo("#section-gain");
    assertNotEquals(0xffe14d, colourAt(arm));
    interact(() -> workspace().cursorProperty().set(new Probe(place(17, 100), "", "")));
    assertEquals(0xffe14d, colourAt(arm));
  }

  private void handsTheLeftButtonToATool() {
    List<String> heard = new CopyOnWriteArrayList<>();
    Function<Spot, String> where =
        spot ->
            spot.onSection().station() + " at " + Math.round(spot.onSection().level() * 100) * 10;
    interact(
        () ->
            workspace()
                .toolProperty()
                .set(
                    new PickingTool() {
                      @Override
                      public String hint() {
                        return "Pick";
                      }

                      @Override
                      public void click(Optional<Spot> spot) {
                        heard.add("click " + spot.map(where).orElse("nothing"));
                      }

                      @Override
                      public boolean grab(Spot spot) {
                        return heard.add("grab " + where.apply(spot));
                      }

                      @Override
                      public void release() {
                        heard.add("release");
                      }
                    }));
    clickOn(pixelOf(place(3, 200)));
    clickOn(pixelOf(place(0, 200)).subtract(40, 0));
    drag(pixelOf(place(7, 300))).dropTo(pixelOf(place(9, 300)));
    assertEquals(List.of("click 213 at 200", "click nothing", "grab 217 at 300", "release"), heard);
    type(KeyCode.ESCAPE);
    assertNull(onFx(() -> workspace().toolProperty().get()));
  }

  /** On inline 110, where a millisecond hangs a metre lower. */
  private static Point3 place(int crossline, double ms) {
    return new Point3(
        SampleSite.EAST + SampleSite.BIN * crossline, SampleSite.NORTH + SampleSite.BIN * 10, -ms);
  }

  private String shown() {
    settle();
    await(() -> !section.busyProperty().get());
    return onFx(() -> section.subjectProperty().get().part());
  }

  private Point2D pixelOf(Point3 point) {
    shown();
    return onFx(() -> section.screenPointOf(point).orElseThrow());
  }

  private int colourAt(Point2D screen) {
    return onFx(
        () -> {
          Point2D local = section.screenToLocal(screen);
          return section
                  .snapshot(null, null)
                  .getPixelReader()
                  .getArgb((int) local.getX(), (int) local.getY())
              & 0xffffff;
        });
  }
}
