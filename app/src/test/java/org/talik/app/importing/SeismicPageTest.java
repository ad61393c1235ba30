package org.talik.app.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.app.form.Theme;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.Volume;
import org.talik.model.format.seismic.SegyWriter;
import org.talik.model.format.seismic.TraceLabel;
import org.talik.model.importing.Draft;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class SeismicPageTest extends ApplicationTest {
  private static final Project EMPTY = Project.empty("test");

  @TempDir Path folder;
  private final List<Draft> accepted = new CopyOnWriteArrayList<>();
  private Stage owner;

  @Override
  public void start(Stage stage) {
    owner = stage;
    Theme.use(false);
    stage.setScene(new Scene(new Pane(), 1100, 800));
    stage.show();
  }

  private void open(Path file) throws IOException {
    Draft proposed = Formats.propose(file, Progress.NONE);
    interact(
        () -> {
          ImportDialog dialog = new ImportDialog(owner, proposed, EMPTY, ForkJoinPool.commonPool());
          dialog.dialog().addAccept("Import", dialog::draft, accepted::add);
          dialog.dialog().show();
        });
  }

  private void fill(String id, String text) {
    interact(() -> lookup("#seismic-" + id).queryAs(TextField.class).setText(text));
  }

  private void awaitCaption(String text) throws TimeoutException {
    Label caption = lookup("#seismic-caption").queryAs(Label.class);
    WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> caption.getText().startsWith(text));
  }

  /** A refusal makes the dialog grow, which moves the button from under a robot's pointer. */
  private void pressImport() {
    interact(() -> lookup("#accept").queryButton().fire());
  }

  private Layer accept() throws IOException {
    pressImport();
    return accepted.get(0).addTo(EMPTY, Progress.NONE).project().layers().get(0);
  }

  @Test
  void changedBytesReachThePreviewAndTheLayer() throws Exception {
    Path file = folder.resolve("cube.sgy");
    VerticalAxis axis = new VerticalAxis(Domain.TIME, new Sampling(2, 0, 0.004));
    try (SegyWriter out = new SegyWriter(file, List.of("SYNTHETIC"), axis)) {
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < 5; j++) {
          out.write(
              new TraceLabel(10 + i, 20 + j, 1000 + 25 * j, 2000 + 25 * i), new float[] {i, j});
        }
      }
    }
    open(file);
    awaitCaption("Inline 11");
    assertTrue(lookup("#seismic-text").queryAs(TextArea.class).getText().contains("SYNTHETIC"));
    fill("inline", "193");
    fill("crossline", "189-192");
    awaitCaption("Inline 22");
    fill("velocity", "3000");
    fill("datum", "100");
    Layer layer = accept();
    assertEquals(
        0,
        ((Volume) layer.data()).grid().positionOf(24, 11).distanceTo(new Point2(1100, 2025)),
        1e-6);
    assertEquals(94, layer.extent().minZ(), 1e-9);
  }

  @Test
  void aTextMatrixWaitsForItsAxisAndItsPlace() throws Exception {
    String row = "0.5 -1.5 2.5 ".repeat(7) + "\n";
    open(Files.writeString(folder.resolve("line.txt"), row.repeat(5)));
    awaitCaption("Line");
    pressImport();
    assertEquals(List.of(), accepted);
    Map.of(
            "interval",
            "2",
            "start",
            "10",
            "origin-x",
            "500",
            "origin-y",
            "900",
            "azimuth",
            "180",
            "trace-spacing",
            "5")
        .forEach(this::fill);
    Extent extent = accept().extent();
    assertEquals(880, extent.minY(), 1e-6);
    assertEquals(500, extent.maxX(), 1e-6);
    assertEquals(-10, extent.maxZ(), 1e-6);
    assertEquals(-50, extent.minZ(), 1e-6);
  }
}
