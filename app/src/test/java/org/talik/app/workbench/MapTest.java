package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.model.data.MapLine;
import org.talik.model.project.ViewLayout;
import org.talik.model.space.Point2;
import org.talik.model.style.VolumeStyle;
import org.talik.render.map.MapView;

class MapTest extends WindowTest {
  private MapView map() {
    return lookup("#map-view").queryAs(MapView.class);
  }

  private Point2D onMap(double east, double north) {
    settle();
    await(() -> !map().busyProperty().get());
    return onFx(
        () -> map().screenPointOf(new Point2(SampleSite.EAST + east, SampleSite.NORTH + north)));
  }

  @Test
  void movesASliceAndDrawsALineThatTheSectionFollowsAndTheProjectKeeps() throws IOException {
    importFiles(SampleSite.cube(folder));
    acceptDialogs();
    clickOn("#view-map");
    drag(onMap(100, 250)).moveTo(onMap(100, 300)).moveTo(onMap(100, 375)).drop();
    assertEquals(15, ((VolumeStyle) layer("volume").style()).slices().get(0).index());

    choose(folder.resolve("map.png"));
    menu("View", "map-picture");
    assertEquals(
        2 * map().getWidth(), ImageIO.read(folder.resolve("map.png").toFile()).getWidth(), 2);

    menu("Interpret", "draw-line");
    clickOn(onMap(50, 50));
    clickOn(onMap(400, 450));
    type(KeyCode.ENTER);
    MapLine line = (MapLine) layer("line").data();
    assertEquals(
        0,
        line.points().get(1).distanceTo(new Point2(SampleSite.EAST + 400, SampleSite.NORTH + 450)),
        4);

    choose(folder.resolve("site"));
    menu("File", "save");
    menu("File", "close");
    menu("File", "open");
    assertEquals(line, layer("line").data());
    ViewLayout layout = onFx(() -> workspace().layoutProperty().get());
    assertTrue(layout.map() && layout.section());
    assertEquals(layer("line").id(), layout.sectionSettings().lineId());
  }
}
