package org.talik.app.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.app.form.Theme;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Surface;
import org.talik.model.importing.Draft;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.space.Extent;
import org.talik.model.space.Lattice;
import org.talik.model.task.Progress;
import org.testfx.framework.junit5.ApplicationTest;

class TerrainPageTest extends ApplicationTest {
  @TempDir Path folder;
  private Stage stage;

  @Override
  public void start(Stage primary) {
    stage = primary;
    Theme.use(false);
    stage.setScene(new Scene(new Pane(), 900, 500));
    stage.show();
  }

  @Test
  void aPictureWithNoPositionGoesWhereThePersonSays() throws IOException {
    Path file = folder.resolve("sketch.png");
    ImageIO.write(new BufferedImage(40, 20, BufferedImage.TYPE_INT_RGB), "png", file.toFile());
    Draft draft = Formats.propose(file, Progress.NONE);
    Project project = Project.empty("p");
    PageContext context =
        new PageContext(project, Runnable::run, new SimpleObjectProperty<>(draft.frame()));
    List<ImportPage> pages = new ArrayList<>();
    interact(
        () -> {
          pages.add(TerrainPages.of(draft, context).orElseThrow());
          stage.getScene().setRoot(new StackPane(pages.get(0).node()));
        });
    assertTrue(
        assertThrows(IllegalArgumentException.class, pages.get(0)::draft)
            .getMessage()
            .contains("easting"));

    interact(
        () ->
            Map.of("#terrain-east", "1000", "#terrain-north", "2000", "#terrain-scale", "0,5")
                .forEach((id, text) -> lookup(id).queryTextInputControl().setText(text)));

    Layer layer = pages.get(0).draft().addTo(project, Progress.NONE).project().layers().get(0);
    assertTrue(layer.positioned());
    assertEquals(new Extent(1000.25, 2000.25, 0, 1019.75, 2009.75, 0), layer.extent());
  }

  @Test
  void theThumbnailOfASouthUpGridHasNorthAtTheTop() {
    Surface grid = new Surface(1, 2, new Lattice(5, 5, 10, 0, 0, 10), new float[] {3, Float.NaN});
    int[] pixels = TerrainThumbnail.of(grid, new Extent(0, 0, 0, 10, 20, 0), 2).pixels();
    assertEquals(0, pixels[0]);
    assertEquals(0xFF, pixels[1] >>> 24);
  }
}
