package org.talik.app.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.talik.app.form.Notice;
import org.talik.app.form.Theme;
import org.talik.model.catalogue.Formats;
import org.talik.model.data.WellSet;
import org.talik.model.importing.Draft;
import org.talik.model.project.Project;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.model.well.Top;
import org.talik.model.well.Well;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

class WellPagesTest extends ApplicationTest {
  @TempDir Path folder;
  private Stage owner;
  private final List<Draft> accepted = new CopyOnWriteArrayList<>();

  @Override
  public void start(Stage stage) {
    owner = stage;
    Theme.use(false);
    stage.setScene(new Scene(new Pane(), 1100, 800));
    stage.show();
  }

  private Draft propose(String name, String text) throws IOException {
    return Formats.propose(Files.writeString(folder.resolve(name), text), Progress.NONE);
  }

  private void open(Draft draft, Project project) {
    accepted.clear();
    interact(
        () -> {
          ImportDialog dialog = new ImportDialog(owner, draft, project, Runnable::run);
          dialog.dialog().addAccept("Import", dialog::draft, accepted::add);
          dialog.dialog().show();
        });
    WaitForAsyncUtils.waitForFxEvents();
  }

  private void choose(String id, String text) {
    ComboBox<Object> box = lookup(id).queryComboBox();
    interact(
        () ->
            box.setValue(
                box.getItems().stream()
                    .filter(item -> box.getConverter().toString(item).startsWith(text))
                    .findFirst()
                    .orElseThrow()));
    WaitForAsyncUtils.waitForFxEvents();
  }

  private void enter(String id, String text) {
    interact(() -> lookup(id).queryTextInputControl().setText(text));
  }

  private String notice(String id) {
    return lookup(id).queryAs(Notice.class).getText();
  }

  private void accept() {
    interact(() -> lookup("#accept").queryButton().fire());
  }

  private static List<Well> wellsOf(Project project) {
    return ((WellSet) project.layers().get(0).data()).wells();
  }

  @Test
  void anUnknownTableIsMappedAndThenPlaced() throws IOException {
    Project empty = Project.empty("p");
    open(propose("T1.csv", "Richtung;Teufe;Neigung\n90;0;30\n90;100;30\n"), empty);
    accept();
    assertEquals(List.of(), accepted);
    choose("#table-use", "Deviation survey");
    assertTrue(notice("#table-problem").contains("Measured depth, Azimuth"));
    choose("#table-role-1", "Azimuth");
    choose("#table-role-2", "Measured depth");
    choose("#table-role-3", "Inclination");
    choose("#table-unit-2", "ft");
    assertEquals("Deviation survey of T1: 2 stations", notice("#table-found"));
    accept();

    open(accepted.get(0).leadsTo().orElseThrow(), empty);
    assertTrue(notice("#well-warnings").contains("head is not known"));
    enter("#well-x", "500");
    accept();
    assertEquals(List.of(), accepted);
    enter("#well-y", "700");
    enter("#well-elevation", "12,5");
    accept();
    Well well = wellsOf(accepted.get(0).addTo(empty, Progress.NONE).project()).get(0);
    assertEquals(
        0,
        new Point3(515.24, 700, 12.5 - 15.24 * Math.sqrt(3)).distanceTo(well.pointAt(30.48)),
        1e-9);
  }

  @Test
  void theHeaderLineCanBeCorrected() throws IOException {
    open(
        propose("A1.csv", "Formation,MD\nname of it,how deep\nChalk,5\nSalt,9\n"),
        Project.empty("p"));
    choose("#table-header", "Line 1");
    assertEquals("2 tops of A1", notice("#table-found"));
  }

  @Test
  void aFileCanBeGivenToAnotherWell() throws IOException {
    Project project =
        propose("A1.track", "10 20 -5 0\n10 20 95 100\n")
            .addTo(Project.empty("p"), Progress.NONE)
            .project();
    open(propose("B2_tops.csv", "Formation,MD\nChalk,5\n").leadsTo().orElseThrow(), project);
    choose("#well-joins", "A1");
    assertEquals("10", lookup("#well-x").queryTextInputControl().getPromptText());
    accept();
    List<Well> wells = wellsOf(accepted.get(0).addTo(project, Progress.NONE).project());
    assertEquals(List.of(List.of(new Top("Chalk", 5))), wells.stream().map(Well::tops).toList());
  }
}
