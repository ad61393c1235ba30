package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.model.catalogue.Formats;
import org.talik.model.crs.Crs;
import org.talik.model.data.Volume;
import org.talik.model.project.Project;
import org.talik.model.space.Point2;
import org.talik.model.style.HorizonStyle;
import org.talik.model.task.Progress;
import org.talik.processing.surface.Boundary;
import org.testfx.util.WaitForAsyncUtils;

class DepthMapTest extends WindowTest {
  private static double milliseconds(double east, double north) {
    return 200 + 0.1 * east - 0.04 * north;
  }

  /** Two lines each way over the sample cube; the first is 4 ms late and the third 4 ms early. */
  private Path picks() throws IOException {
    List<String> rows = new ArrayList<>(List.of("line,x,y,twt_ms"));
    for (int line = 0; line < 4; line++) {
      for (int along = 0; along <= 500; along += 10) {
        double across = 100 + 300 * (line % 2);
        double east = line < 2 ? along : across;
        double north = line < 2 ? across : along;
        rows.add(
            "L"
                + line
                + ","
                + (SampleSite.EAST + east)
                + ","
                + (SampleSite.NORTH + north)
                + ","
                + (milliseconds(east, north) + (line == 0 ? 4 : line == 2 ? -4 : 0)));
      }
    }
    return Files.write(folder.resolve("Sand.csv"), rows);
  }

  private void awaitResult() {
    WaitForAsyncUtils.waitForFxEvents();
    await(() -> !lookup("#live-busy").query().isVisible());
  }

  private void accept() {
    awaitResult();
    clickOn("#accept");
    settle();
  }

  private String firstMistie(int column) {
    return onFx(
        () ->
            String.valueOf(
                lookup("#misties").queryTableView().getColumns().get(column).getCellData(0)));
  }

  @Test
  void picksOnLinesBecomeAnExportedDepthMap() throws IOException {
    importFiles(SampleSite.cube(folder), picks());
    acceptDialogs();
    menu("Surfaces", "thickness");
    assertTrue(messages().stream().anyMatch(text -> text.contains("needs two horizons")));

    menu("Surfaces", "grid-surface");
    clickOn("#level-lines");
    awaitResult();
    assertEquals(List.of("8.00", "0.00"), List.of(firstMistie(4), firstMistie(5)));
    accept();

    menu("Surfaces", "amplitude-map");
    accept();
    assertEquals(
        "Amplitude",
        onFx(() -> ((HorizonStyle) workspace().selectedLayer().orElseThrow().style()).property()));

    menu("Surfaces", "convert-depth");
    clickOn("#convert-0");
    enter("#velocity-constant", "3000");
    accept();
    await(() -> workspace().project().layers().size() == 5);
    assertEquals(600, ((Volume) project().layers().get(3).data()).axis().sampling().last(), 1e-9);

    Path map = folder.resolve("sand.tif");
    choose(map);
    menu("Surfaces", "export-horizon");
    clickOn("#accept");
    settle();
    Project read =
        Formats.propose(map, Progress.NONE).addTo(Project.empty(""), Progress.NONE).project();
    assertEquals(Crs.ofEpsg(32633), read.crs());
    assertEquals(
        -1.5 * milliseconds(220, 310),
        Boundary.of(read.layers().get(0))
            .elevationAt(new Point2(SampleSite.EAST + 220, SampleSite.NORTH + 310)),
        0.05);

    menu("Edit", "undo");
    assertEquals(3, project().layers().size());
    menu("Surfaces", "import-horizon");
    acceptDialogs();
    assertEquals("sand", project().layers().get(3).name());
  }
}
