package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.app.form.Notice;
import org.talik.devices.recording.FieldRecords;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.store.ProjectFolder;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyFile;
import org.talik.model.survey.VspLayout;
import org.talik.model.task.Progress;
import org.talik.render.plot.Chart;

class SurveyWindowTest extends WindowTest {
  private void commit(String id, String text) {
    enter(id, text);
    type(KeyCode.ENTER);
    settle();
  }

  private Survey survey() {
    return project().layers().stream()
        .map(Layer::data)
        .filter(Survey.class::isInstance)
        .map(Survey.class::cast)
        .findFirst()
        .orElseThrow();
  }

  private String refusal() {
    return onFx(() -> lookup("#survey-refusal").queryAs(Notice.class).getText());
  }

  private void pick(String id, int item) {
    interact(() -> lookup(id).queryComboBox().getSelectionModel().select(item));
    settle();
  }

  @Test
  void anImpossibleSurveyShowsItsReasonAndCannotBeReplayed() throws IOException {
    Path file = folder.resolve("vsp.yaml");
    Files.writeString(
        file,
        """
        type: survey
        name: Test
        layout:
          kind: vsp
          hole: {name: H, collar: {x: 0, y: 0}, depth: 100}
          top: 10
          bottom: 90
          spacing: 10
          levels_per_move: 1
          shots: [{name: S, x: 30, y: 0}]
        equipment: {source: Hammer, sensor: 14 Hz geophone, recorder: Geode}
        settings: {interval: 0.0005, length: 0.25}
        """);
    importFiles(file);
    acceptDialogs();
    menu("Acquire", "edit-survey");
    commit("#layout-bottom", "120");
    assertTrue(refusal().contains("is below the bottom of H at 100 m"), refusal());
    assertTrue(lookup("#survey-replay").queryButton().isDisabled());
    assertEquals(90, ((VspLayout) survey().layout()).bottom());

    commit("#layout-hole-depth", "400");
    assertEquals("", refusal());
    assertEquals(120, ((VspLayout) survey().layout()).bottom());

    Chart plan = lookup("#survey-plan").queryAs(Chart.class);
    Point2D from = onFx(() -> plan.screenPointOf(30, 0));
    Point2D to = onFx(() -> plan.screenPointOf(20, 0));
    drag(from).dropTo(to);
    settle();
    assertEquals(20, ((VspLayout) survey().layout()).shots().get(0).x(), 0.5);

    commit("#layout-spacing", "2");
    commit("#layout-levelsPerMove", "30");
    await(
        () ->
            lookup("#survey-refusal")
                .queryAs(Notice.class)
                .getText()
                .contains("needs 30 channels"));
    assertTrue(lookup("#survey-replay").queryButton().isDisabled());

    choose(file);
    clickOn("#save-as");
    settle();
    assertEquals(survey(), SurveyFile.read(file));

    menu("Acquire", "replay");
    assertTrue(lookup("#replay-play").query().isDisabled());
  }

  @Test
  void pyrefraTakesItsGeometryFromItsTablesAndReplays() throws IOException {
    Path site = SampleSite.fieldData("refraction/pyrefra/shots.geo").getParent();
    importFiles(
        site.resolve("Rec_00001.seg2"),
        site.resolve("Rec_00020.seg2"),
        site.resolve("Rec_00023.seg2"));
    acceptDialogs();
    menu("Acquire", "assign-geometry");
    pick("#geometry-source", 1);
    choose(site.resolve("receivers.geo"));
    clickOn("#geometry-stations");
    choose(site.resolve("shots.geo"));
    clickOn("#geometry-shots");
    await(() -> lookup("#geometry-summary").queryLabeled().getText().endsWith("1 to check."));

    doubleClickOn(lookup("#geometry-table").lookup(".table-cell").lookup("22").<Node>query());
    await(() -> lookup("#geometry-table .text-field").tryQuery().isPresent());
    commit("#geometry-table .text-field", "21");
    await(
        () ->
            lookup("#geometry-summary")
                .queryLabeled()
                .getText()
                .equals("180 of 180 traces are placed, in 3 of 3 records."));
    clickOn("#geometry-assign");
    settle();
    double[] point =
        Files.readAllLines(site.resolve("shots.geo")).stream()
            .mapToDouble(line -> line.isBlank() ? 0 : Double.parseDouble(line.split("\\s+", -1)[1]))
            .toArray();
    assertEquals(
        point[20],
        FieldRecords.of(survey(), survey().shots().get(2), project())
            .orElseThrow()
            .headers()
            .offset(0),
        1e-9);

    ProjectFolder saved = new ProjectFolder(folder.resolve("saved"));
    saved.save(project());
    Project opened = saved.open(Progress.NONE).project();
    assertEquals(point[20], ((Traces) opened.layers().get(0).data()).headers().offset(120), 1e-9);
    assertEquals(survey(), opened.layers().get(1).data());

    clickOn("#geometry-replay");
    settle();
    assertTrue(onFx(() -> workspace().layoutProperty().get().frontTab()).startsWith("replay"));
    interact(() -> workspace().undo());
    assertEquals(1, project().layers().size());
  }
}
