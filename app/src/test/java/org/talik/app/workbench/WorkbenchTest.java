package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.app.document.UserFolder;
import org.talik.model.data.Unavailable;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Viewpoint;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.space.Extent;
import org.talik.model.space.Point3;
import org.talik.model.style.TerrainStyle;
import org.talik.model.style.VolumeStyle;
import org.talik.render.workspace.Probe;

class WorkbenchTest extends WindowTest {
  private void importCube() throws IOException {
    importFiles(SampleSite.cube(folder));
    acceptDialogs();
  }

  private int crossline() {
    return ((VolumeStyle) layer("volume").style())
        .slices().stream()
            .filter(slice -> slice.direction() == SliceDirection.CROSSLINE)
            .findFirst()
            .orElseThrow()
            .index();
  }

  /**
   * A point high on a crossline and near the survey's southern edge, where no other slice hides it.
   */
  private static Point3 onCrossline(int index) {
    return new Point3(SampleSite.EAST + index * SampleSite.BIN, SampleSite.NORTH + 60, -60);
  }

  @Test
  void importsDragsASliceUndoesSavesAndReopens() throws IOException {
    importCube();
    assertEquals(
        new Extent(500_000, 6_200_000, -400, 500_500, 6_200_500, 0),
        rounded(layer("volume").extent()));
    assertEquals(10, crossline());

    dragInScene(onCrossline(10), onCrossline(4));
    assertEquals(4, crossline());
    assertEquals("304", lookup("#crossline").queryTextInputControl().getText());
    clickOn("#undo");
    assertEquals(10, crossline());
    clickOn("#redo");
    assertEquals(4, crossline());

    enter("#velocity", "3000\n");
    menu("View", "look-east");
    Viewpoint camera = onFx(() -> workspace().viewpointProperty().get());
    Layer before = layer("volume");
    assertTrue(stage.getTitle().startsWith("•"));
    choose(folder.resolve("site"));
    menu("File", "save");
    assertEquals("site – Talik", stage.getTitle());
    menu("File", "close");
    assertEquals(List.of(), project().layers());

    clickOn("site");
    settle();
    assertEquals(before.style(), layer("volume").style());
    assertEquals(-600, layer("volume").extent().minZ(), 1e-6);
    assertEquals(camera, onFx(() -> workspace().viewpointProperty().get()));
  }

  @Test
  void readsOutThePositionAndTheValueUnderTheCursor() throws IOException {
    importCube();
    moveTo(onScreen(onCrossline(10)));
    await(() -> workspace().cursorProperty().get() != null);
    Probe probe = onFx(() -> workspace().cursorProperty().get());
    assertEquals(0, probe.position().distanceTo(onCrossline(10)), 4);
    assertTrue(lookup("#cursor-position").queryLabeled().getText().startsWith("E 500250.00"));
  }

  @Test
  void aBadFileIsNamedAndChangesNothing() throws IOException {
    importCube();
    Project before = project();
    importFiles(SampleSite.noise(folder));
    assertTrue(messages().get(0).contains("noise.dat: "), messages().toString());
    assertSame(before, project());
  }

  @Test
  void oneUndoTakesBackAWholeBatch() throws IOException {
    importFiles(SampleSite.cube(folder), SampleSite.terrain(folder));
    acceptDialogs();
    assertEquals(2, project().layers().size());
    clickOn("#undo");
    assertEquals(List.of(), project().layers());
  }

  @Test
  void theInspectorEditsColoursAndRefusesAnImpossibleRange() throws IOException {
    importFiles(SampleSite.terrain(folder));
    acceptDialogs();
    enter("#highest-value", "25\n");
    assertEquals(25, ((TerrainStyle) layer("grid").style()).scale().max());
    enter("#lowest-value", "40\n");
    assertEquals(10, ((TerrainStyle) layer("grid").style()).scale().min());
    assertTrue(messages().get(0).contains("lower end"));

    Point2D track = point("#opacity-slider").query();
    drag("#opacity-slider .thumb").moveTo(track.add(20, 0)).moveTo(track).drop();
    assertEquals(0.5, layer("grid").opacity(), 0.1);
    clickOn("#undo");
    assertEquals(1, layer("grid").opacity());
  }

  @Test
  void thePaletteRunsACommandByAFewLetters() throws IOException {
    importCube();
    clickOn("#palette");
    write("ortho\n", 1);
    assertTrue(project().scene().orthographic());
    clickOn("#theme");
    assertFalse(new UserFolder(folder.resolve("home")).dark());
  }

  @Test
  void unsavedWorkIsNotDroppedWithoutAsking() throws IOException {
    importCube();
    menu("File", "close");
    assertTrue(dialogIsOpen());
    clickOn("Cancel");
    assertEquals(1, project().layers().size());
    menu("File", "close");
    clickOn("Discard");
    assertEquals(List.of(), project().layers());
  }

  @Test
  void aMovedFileKeepsItsLayerAndCanBeFoundAgain() throws IOException {
    importCube();
    choose(folder.resolve("site"));
    menu("File", "save");
    menu("File", "close");
    Path moved = Files.move(folder.resolve("cube.sgy"), folder.resolve("renamed.sgy"));

    menu("File", "open");
    assertInstanceOf(Unavailable.class, layer("volume").data());
    assertTrue(messages().get(0).contains("cube.sgy: no such file"));
    clickOn("cube");
    choose(moved);
    clickOn("#find-the-file");
    settle();
    assertEquals(500_500, layer("volume").extent().maxX(), 1e-3);
  }

  private static Extent rounded(Extent box) {
    return new Extent(
        Math.rint(box.minX()),
        Math.rint(box.minY()),
        Math.rint(box.minZ()),
        Math.rint(box.maxX()),
        Math.rint(box.maxY()),
        Math.rint(box.maxZ()));
  }
}
