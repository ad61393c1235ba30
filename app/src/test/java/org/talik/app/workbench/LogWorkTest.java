package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.ComboBox;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.talik.app.form.Notice;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.Wells;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.render.plot.Chart;
import org.talik.render.workspace.Highlight;

/** Hole N-33 from its published tables, then a synthetic log through to a lasso. */
class LogWorkTest extends WindowTest {
  private void pick(String id, String text) {
    interact(
        () -> {
          ComboBox<Object> box = lookup(id).queryComboBox();
          box.setValue(
              box.getItems().stream()
                  .filter(item -> box.getConverter().toString(item).equals(text))
                  .findFirst()
                  .orElseThrow());
        });
    settle();
  }

  private String notice(String id) {
    return onFx(() -> lookup(id).queryAs(Notice.class).getText());
  }

  @Test
  void theSulphideContactOfN33ReflectsAsPublishedAndADespikedLogIsLassoed() throws Exception {
    // Sand over clay, with a spike at 5 m and no density at 30 m.
    String rows =
        IntStream.range(0, 40)
            .mapToObj(
                depth ->
                    depth
                        + ","
                        + (depth == 5 ? 900 : (depth < 20 ? 30 : 100) + depth % 3)
                        + ","
                        + (depth == 30 ? "" : depth < 20 ? "2.1" : "2.5"))
            .collect(Collectors.joining("\n"));
    Path tables = Path.of(getClass().getResource("/n33").toURI());
    importFiles(
        tables.resolve("norman-west-n33-units.csv"),
        tables.resolve("norman-west-n33-core.csv"),
        Files.writeString(folder.resolve("B7.csv"), "depth (m),GR (API),RHOB (g/cc)\n" + rows));
    acceptDialogs();
    interact(
        () -> workspace().layoutProperty().set(ViewLayout.DEFAULT.withViews(false, false, true)));
    assertEquals(2, Wells.all(project()).size());
    menu("Wells", "log-work");
    reproduceTheSulphideContact();
    despikeAndLasso();
  }

  private void reproduceTheSulphideContact() throws Exception {
    pick("#log-well", "norman-west-n33");
    pick("#log-task", "Statistics per unit");
    Path table = folder.resolve("units.csv");
    choose(table);
    clickOn("#export-the-table");
    settle();
    String sulphides = Files.readAllLines(table).get(6);
    assertTrue(sulphides.contains("Semi-massive sulphides,1699.6"), sulphides);
    assertEquals(
        0.055, Double.parseDouble(sulphides.substring(sulphides.lastIndexOf(',') + 1)), 5e-4);
  }

  private void despikeAndLasso() throws IOException {

    pick("#log-well", "B7");
    pick("#log-task", "Despike");
    assertEquals("1 spike in 40 samples.", notice("#log-summary"));
    clickOn("#add-to-the-well");
    settle();
    interact(() -> lookup("#add-to-all-wells").queryButton().fire());
    settle();
    assertTrue(
        messages()
            .contains("Added GR_DESPIKED to 1 of 2 wells. norman-west-n33 has no values of GR."),
        messages().toString());
    interact(() -> workbench.services().messages().clear());
    menu("Wells", "new-crossplot");
    pick("#across", "GR_DESPIKED");
    pick("#up", "RHOB");
    assertTrue(notice("#crossplot-notes").contains("B7: RHOB has a gap from 29.0 to 31.0 m."));

    Chart chart = lookup("#crossplot").query();
    List<Point2D> ring =
        onFx(
            () ->
                List.of(
                    chart.screenPointOf(70, 2.3),
                    chart.screenPointOf(70, 2.51),
                    chart.screenPointOf(104, 2.51),
                    chart.screenPointOf(104, 2.3)));
    // A glide would redraw the plot at each pixel on the way.
    robotContext().getMouseRobot().move(ring.get(0));
    press(MouseButton.PRIMARY);
    ring.forEach(
        corner -> {
          robotContext().getMouseRobot().move(corner);
          settle();
        });
    release(MouseButton.PRIMARY);
    settle();
    assertEquals(
        IntStream.range(20, 40)
            .filter(depth -> depth != 30)
            .mapToObj(depth -> (double) depth)
            .toList(),
        onFx(
            () ->
                workspace().highlightProperty().get().samples().stream()
                    .map(Highlight.Sample::measuredDepth)
                    .toList()));
    assertTrue(
        onFx(() -> lookup("#crossplot-selection").queryLabeled().getText())
            .startsWith("19 samples highlighted"));
    clickOn(MouseButton.PRIMARY);
    await(() -> workspace().highlightProperty().get().samples().isEmpty());

    Path saved = folder.resolve("saved.talik");
    new ProjectFolder(saved).save(onFx(() -> workspace().snapshot()));
    assertEquals(
        layer("crossplot").data(),
        new ProjectFolder(saved)
            .open(Progress.NONE)
            .project()
            .layer(layer("crossplot").id())
            .orElseThrow()
            .data());
  }
}
