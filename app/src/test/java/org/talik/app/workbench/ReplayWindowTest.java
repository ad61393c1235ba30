package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Bounds;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.talik.app.SampleSite;
import org.talik.devices.layout.PublishedSurveys;
import org.talik.devices.replay.ShownRay;
import org.talik.model.data.Traces;
import org.talik.model.format.record.ReadOptions;
import org.talik.model.format.record.Records;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewLayout;
import org.talik.model.space.Point3;
import org.talik.model.survey.ExplicitLayout;
import org.talik.model.survey.Survey;
import org.talik.model.symbol.Symbol;
import org.talik.model.task.Progress;
import org.talik.render.plot.Chart;
import org.talik.render.plot.Frame;

class ReplayWindowTest extends WindowTest {
  @Test
  void aSurveyPlaysPausesStepsScrubsAndIsRecorded() throws IOException {
    open(Project.empty("Test"), PublishedSurveys.named("river-flats").orElseThrow());
    assertTrue(text("#replay-count").startsWith("Shot 1 of 10"));
    assertEquals(
        16,
        symbols(Symbol.Track.class).stream()
            .filter(ray -> ray.colour() == ShownRay.Kind.FIRST.colour())
            .count());

    clickOn("#replay-play");
    await(() -> timeline().getValue() > 0 && timeline().getValue() != 1);
    clickOn("#replay-play");
    settle();
    double paused = onFx(() -> timeline().getValue());
    sleep(150);
    assertEquals(paused, onFx(() -> timeline().getValue()));

    clickOn("#replay-start").clickOn("#replay-next").clickOn("#replay-next").type(KeyCode.RIGHT);
    settle();
    assertEquals(
        new Symbol.Tag(new Point3(481_758, 4_979_650, 222), "Shot 3"),
        symbols(Symbol.Tag.class).get(0));

    Bounds bar = onFx(() -> timeline().localToScreen(timeline().getLayoutBounds()));
    drag("#replay-timeline .thumb")
        .moveTo(bar.getMinX() + 0.75 * bar.getWidth(), bar.getCenterY())
        .drop();
    settle();
    assertTrue(text("#replay-count").startsWith("Shot 8 of 10"), text("#replay-count"));

    clickOn("#replay-record");
    settle();
    enter("#record-first", "9");
    acceptDialogs();
    assertTrue(layer("traces").synthetic());
    assertEquals(32, ((Traces) layer("traces").data()).geometry().traceCount());

    Path file = folder.resolve("shots.sgy");
    choose(file);
    clickOn("#replay-record");
    settle();
    interact(() -> lookup("#record-target").queryComboBox().getSelectionModel().select(1));
    enter("#record-last", "1");
    acceptDialogs();
    Records written = TraceFiles.read(List.of(file), ReadOptions.NONE, Progress.NONE);
    assertTrue(written.synthetic());
    assertEquals(16, written.traces().geometry().traceCount());
  }

  @Test
  void fieldRecordsReplayWithTheirOwnTracesAndAVoidShotAsVoid() throws IOException {
    Path site = SampleSite.fieldData("refraction/pyrefra");
    Layer records =
        Layer.stored(
            "Records",
            TraceFiles.read(
                List.of(site.resolve("Rec_00001.seg2"), site.resolve("Rec_00003.seg2"))));
    List<Point3> shots = places(site.resolve("shots.geo"));
    List<Point3> stations = places(site.resolve("receivers.geo"));
    ExplicitLayout layout =
        new ExplicitLayout(
            IntStream.range(0, 60)
                .mapToObj(i -> new ExplicitLayout.Post(i + 1, stations.get(i).x(), 0, 0, 0))
                .toList(),
            IntStream.range(0, 3)
                .mapToObj(
                    i ->
                        new ExplicitLayout.Firing(
                            i + 1,
                            i + 1,
                            shots.get(i).x(),
                            0,
                            0,
                            0,
                            0,
                            null,
                            i == 1,
                            "",
                            i / 2 + 1))
                .toList(),
            List.of(new ExplicitLayout.Relation(1, 3, 1, 1, 60)),
            false,
            records.id());
    open(Project.empty("Test").adding(records.withVisible(false)), Survey.of("Line", layout));

    clickOn("#replay-next");
    settle();
    assertEquals("Shot 2: void", symbols(Symbol.Tag.class).get(0).text());
    assertTrue(onFx(() -> chart().frame().isEmpty()));

    clickOn("#replay-next");
    settle();
    await(() -> chart().frame().isPresent());
    Frame frame = onFx(() -> chart().frame().orElseThrow());
    assertEquals(-200, frame.y().low(), 1e-6);
    assertEquals(-shots.get(2).x() - 1, frame.x().low(), 0.1);
  }

  private static List<Point3> places(Path table) throws IOException {
    return Files.readAllLines(table).stream()
        .filter(row -> !row.isBlank())
        .map(row -> new Point3(Double.parseDouble(row.strip().split("\\s+", -1)[1]), 0, 0))
        .toList();
  }

  private void open(Project project, Survey survey) {
    menu("File", "new");
    interact(
        () ->
            workspace()
                .open(
                    project
                        .adding(Layer.stored(survey.name(), survey))
                        .withLayout(ViewLayout.DEFAULT.withViews(false, false, true))));
    menu("Acquire", "replay");
  }

  private Slider timeline() {
    return lookup("#replay-timeline").queryAs(Slider.class);
  }

  private Chart chart() {
    return lookup("#replay-chart-0").queryAs(Chart.class);
  }

  private String text(String id) {
    return onFx(() -> lookup(id).queryLabeled().getText());
  }

  private <T extends Symbol> List<T> symbols(Class<T> kind) {
    return onFx(() -> workspace().symbolsProperty().get()).stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }
}
