package org.talik.app.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Scene;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.app.form.Notice;
import org.talik.app.form.Theme;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.CellSection;
import org.talik.model.data.Surface;
import org.talik.model.importing.Draft;
import org.talik.model.importing.Imported;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.space.MapPath;
import org.talik.model.task.Progress;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class SectionPagesTest extends ApplicationTest {
  @TempDir Path folder;
  private Stage owner;

  @Override
  public void start(Stage stage) {
    owner = stage;
    Theme.use(false);
    stage.setScene(new Scene(new Pane(), 1100, 800));
    stage.show();
  }

  private static Project terrain() {
    Surface level =
        new Surface(2, 2, new Lattice(1000, 2000, 100, 0, 0, 100), new float[] {75, 75, 75, 75});
    return Project.empty("p").adding(Layer.of("ground", level, Origin.stored(List.of())));
  }

  private Draft section() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.csv"),
            "distance,depth,resistivity\n10,1,5\n30,1,6\n10,3,7\n30,3,8\n");
    return Formats.propose(file, Progress.NONE).leadsTo().orElseThrow();
  }

  @Test
  void typedEndPointsPlaceTheSectionOnTheTerrain() throws IOException {
    Draft proposed = section();
    List<Draft> accepted = new CopyOnWriteArrayList<>();
    interact(
        () -> {
          ImportDialog dialog = new ImportDialog(owner, proposed, terrain(), Runnable::run);
          dialog.dialog().addAccept("Import", dialog::draft, accepted::add);
          dialog.dialog().show();
        });
    WaitForAsyncUtils.waitForFxEvents();
    assertTrue(lookup("#section-notice").queryAs(Notice.class).getText().contains("local origin"));
    clickOn("#section-map");
    interact(
        () -> lookup("#section-points").queryAs(TextArea.class).setText("1050, 2010\n1050 2050"));
    clickOn("#accept");
    Imported imported = accepted.get(0).addTo(terrain(), Progress.NONE);
    assertEquals(
        new Extent(1050, 2010, 71, 1050, 2050, 75), imported.project().layers().get(1).extent());
  }

  @Test
  void twoClicksOnTheMapMoveAnExistingSectionThatWay() throws IOException {
    Project project = section().addTo(terrain(), Progress.NONE).project();
    List<Imported> placed = new CopyOnWriteArrayList<>();
    interact(
        () ->
            SectionPlacementDialog.show(
                owner, project, project.layers().get(1), Runnable::run, placed::add));
    WaitForAsyncUtils.waitForFxEvents();
    moveTo("#section-map").clickOn().moveBy(0, -60).clickOn();
    clickOn("#accept");
    Layer layer = placed.get(0).project().layers().get(1);
    MapPath path = ((CellSection) layer.data()).path();
    assertTrue(layer.positioned());
    assertEquals(path.pointAt(0).x(), path.pointAt(40).x(), 0.01);
    assertEquals(40, path.pointAt(40).y() - path.pointAt(0).y(), 0.01);
    assertEquals(75, layer.extent().maxZ(), 1e-6);
  }
}
