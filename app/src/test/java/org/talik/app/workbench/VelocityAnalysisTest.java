package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.model.velocity.StackingVelocities;
import org.talik.model.velocity.VelocityFunction;
import org.talik.model.velocity.VelocityPick;
import org.talik.render.plot.Chart;

class VelocityAnalysisTest extends WindowTest {
  private static final Sampling TIME = new Sampling(150, 0, 0.004);
  private static final List<VelocityPick> EVENTS =
      List.of(new VelocityPick(0.2, 1600), new VelocityPick(0.4, 2200));

  private static Gather shot(int number) {
    TraceTable headers =
        TraceTable.empty(24)
            .withSources(i -> new Point3(20.0 * number, 0, 80))
            .withReceivers(i -> new Point3(20.0 * (number + i + 1), 0, 80));
    float[][] traces = new float[24][TIME.count()];
    for (int i = 0; i < 24; i++) {
      for (int k = 0; k < TIME.count(); k++) {
        for (VelocityPick event : EVENTS) {
          double square =
              Math.pow(
                  Math.PI
                      * 30
                      * (TIME.valueAt(k)
                          - Math.hypot(event.time(), headers.offset(i) / event.velocity())),
                  2);
          traces[i][k] +=
              (float) ((number == 2 && i == 7 ? 4 : 1) * (1 - 2 * square) * Math.exp(-square));
        }
      }
    }
    return new Gather("Shot " + number, TIME, headers, traces);
  }

  private List<VelocityFunction> byHand() {
    return ((StackingVelocities) layer("stacking-velocities").data())
        .functions().stream().filter(function -> !function.automatic()).toList();
  }

  private Point2D on(String id, double x, double y) {
    Chart chart = lookup(id).query();
    await(() -> chart.frame().isPresent());
    return onFx(() -> chart.screenPointOf(x, y));
  }

  @Test
  void tracesAreEditedAndVelocitiesPickedMovedDeletedStackedAndSaved() throws IOException {
    new ProjectFolder(folder.resolve("p"))
        .save(
            Project.empty("p")
                .adding(
                    GatherFile.layer(
                            "Shots",
                            Traces.of(
                                IntStream.range(0, 12)
                                    .mapToObj(VelocityAnalysisTest::shot)
                                    .toList()),
                            folder.resolve("p/sources"),
                            Progress.NONE)
                        .withVisible(false)));
    interact(() -> workbench.open(List.of(folder.resolve("p"))));
    settle();

    menu("Process", "trace-statistics");
    drag(on("#trace-statistics", 15, 20)).moveTo(on("#trace-statistics", 15, 8)).drop();
    settle();
    clickOn("Mark them dead");
    settle();
    assertArrayEquals(
        new int[] {55},
        IntStream.range(0, 288)
            .filter(((Traces) layer("traces").data()).headers()::isDead)
            .toArray());

    menu("Process", "velocity-analysis");
    assertEquals(
        2200, ((StackingVelocities) layer("stacking-velocities").data()).mean().at(0.4), 30);
    assertEquals(List.of(), byHand());
    clickOn(on("#semblance", 1200, 500));
    settle();
    assertEquals(3, byHand().get(0).picks().size());
    assertTrue(
        lookup("#velocity-picks .label").queryAllAs(Label.class).stream()
            .anyMatch(label -> label.getText().equals("none")));
    drag(on("#velocity-stacks", 1200, 500)).moveTo(on("#velocity-stacks", 2600, 520)).drop();
    settle();
    assertEquals(2600, byHand().get(0).picks().get(2).velocity(), 25);
    assertEquals(0.52, byHand().get(0).picks().get(2).time(), 0.003);
    press(KeyCode.SHIFT).clickOn(on("#semblance", 2600, 520)).release(KeyCode.SHIFT);
    settle();
    List<VelocityFunction> edited = byHand();
    assertEquals(2, edited.get(0).picks().size());
    clickOn("Pick all");
    settle();
    assertEquals(edited, byHand());

    interact(() -> lookup("Stack…").queryButton().fire());
    settle();
    clickOn("Run");
    settle();
    Layer stack = project().layers().get(project().layers().size() - 1);
    assertEquals(80, stack.hanging().datumElevation(), 1e-9);
    assertEquals(160, stack.hanging().velocity().depthAt(0.2), 3);
    assertEquals(1, ((Traces) stack.data()).samples().trace(22)[100], 0.1);

    ProjectFolder copy = new ProjectFolder(folder.resolve("q"));
    copy.save(project());
    Project opened = copy.open(Progress.NONE).project();
    for (String kind : List.of("stacking-velocities", "trace-limits")) {
      assertEquals(layer(kind).data(), opened.layer(layer(kind).id()).orElseThrow().data());
    }
  }
}
