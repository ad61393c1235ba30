package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.talik.app.form.Notice;
import org.talik.model.data.Traces;
import org.talik.model.flow.SavedFlow;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;
import org.talik.processing.operation.Step;
import org.talik.render.plot.Chart;

class FlowEditorTest extends WindowTest {
  private static final Sampling TIME = new Sampling(250, 0, 0.002);

  /** A 30 Hz tone and a 150 Hz one, on two components of twelve stations. */
  private static Gather shot(String name, double size) {
    float[][] traces = new float[24][TIME.count()];
    for (float[] trace : traces) {
      for (int k = 0; k < trace.length; k++) {
        trace[k] =
            (float)
                (size
                    * (Math.sin(2 * Math.PI * 30 * TIME.valueAt(k))
                        + Math.sin(2 * Math.PI * 150 * TIME.valueAt(k))));
      }
    }
    TraceTable headers =
        TraceTable.empty(24)
            .withSources(i -> new Point3(0, 0, 0))
            .withReceivers(i -> new Point3(10 + 10 * (i % 12), 0, 0))
            .with(TraceField.COMPONENT, i -> i < 12 ? 12 : 14)
            .with(TraceField.SHOT, i -> size);
    return new Gather(name, TIME, headers, traces);
  }

  private List<Step> steps() throws IOException {
    return Flow.parse(((SavedFlow) layer("flow").data()).yaml(), "saved").steps();
  }

  /** Without gliding there, which takes most of a window test's time. */
  private void fire(String button) {
    interact(() -> lookup(button).queryAs(ButtonBase.class).fire());
  }

  private void add(String operation) {
    fire("#flow-add");
    enter("#operation-search", operation);
    type(KeyCode.ENTER);
    settle();
  }

  private Point2D on(String chart, double x, double y) {
    return onFx(() -> lookup(chart).queryAs(Chart.class).screenPointOf(x, y));
  }

  @Test
  void aFlowIsBuiltDrawnRunAndKept() throws IOException {
    Layer shots =
        GatherFile.layer(
                "Shots", Traces.of(List.of(shot("One", 1), shot("Two", 2))), folder, Progress.NONE)
            .withSynthetic(true)
            .withVisible(false);
    Path site = folder.resolve("site");
    new ProjectFolder(site).save(Project.empty("Site").adding(shots));
    choose(site);
    menu("File", "open");
    menu("Process", "view-gathers");
    fire("#gather-next");
    settle();
    moveTo(on("#gather-chart-1", 50, 200));
    await(() -> lookup("#header-receiver_x").queryLabeled().getText().equals("50.00 m"));
    assertEquals(
        List.of("2", "H1"),
        onFx(
            () ->
                Stream.of("shot", "component")
                    .map(id -> lookup("#header-" + id).queryLabeled().getText())
                    .toList()));

    menu("Process", "new-flow");
    add("mute");
    clickOn(on("#flow-before", 10, 100));
    clickOn(on("#flow-before", 120, 150));
    settle();
    drag(on("#flow-before", 120, 150)).dropTo(on("#flow-before", 120, 300));
    settle();
    List<Point2> line = steps().get(0).points("line");
    assertEquals(2, line.size());
    assertEquals(300, line.get(1).y(), 4);

    add("band-pass");
    enter("#parameter-corners", "9 5 60 90");
    settle();
    assertTrue(
        onFx(() -> lookup("#step-refusal").queryAs(Notice.class).getText())
            .contains("rising order"));
    assertTrue(onFx(() -> lookup("#flow-run").query().isDisabled()));
    enter("#parameter-corners", "5 9 60 90");
    fire("#step-up");
    add("kill");
    enter("#parameter-values", "1..");
    fire("#step-on-2");
    settle();
    assertEquals(
        List.of("band-pass", "kill", "mute"),
        steps().stream().map(step -> step.operation().name()).toList());

    clickOn("#flow-run");
    settle();
    Layer made = project().layers().get(2);
    float[] far = ((Traces) made.data()).gather(1).traces()[11];
    assertEquals(0, far[140]);
    assertEquals(2 * Math.sin(2 * Math.PI * 30 * TIME.valueAt(171)), far[171], 0.02);
    assertTrue(
        made.synthetic()
            && made.assumptions().get(0).contains("band-pass corners=[5, 9, 60, 90]; mute"));

    choose(folder.resolve("mine.yaml"));
    clickOn("#flow-files").clickOn("#flow-save");
    settle();
    assertEquals(steps(), Flow.read(folder.resolve("mine.yaml")).steps());
    menu("File", "save");
    List<Layer> kept = new ProjectFolder(site).open(Progress.NONE).project().layers();
    assertEquals(layer("flow").data(), kept.get(1).data());
    assertArrayEquals(far, ((Traces) kept.get(2).data()).gather(1).traces()[11]);
  }
}
