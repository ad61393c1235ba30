package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.app.tie.TieSheet;
import org.talik.model.data.Traces;
import org.talik.model.data.WellSet;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.Wells;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.model.tie.Registration;
import org.talik.model.well.LogCurve;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;
import org.talik.processing.tie.Synthetic;

class TieWindowTest extends WindowTest {
  private static final double DELAY = 0.012;

  /** A well of 2500 m/s whose density steps, on a line whose reflections come a little late. */
  private Project site() throws IOException {
    Random random = new Random(5);
    double[] depths = IntStream.rangeClosed(0, 500).mapToDouble(i -> 250 + i).toArray();
    float[] sonic = new float[depths.length];
    float[] density = new float[depths.length];
    float[] trace = new float[200];
    Arrays.fill(sonic, 400);
    density[0] = 2.2f;
    for (int i = 1; i < depths.length; i++) {
      density[i] = random.nextInt(10) == 0 ? 2 + 0.5f * random.nextFloat() : density[i - 1];
      for (int k = 0; k < trace.length; k++) {
        double a = Math.pow(Math.PI * 25 * (0.004 * k - (depths[i] - 0.5) / 1250 - DELAY), 2);
        trace[k] += (float) ((density[i] - density[i - 1]) * (1 - 2 * a) * Math.exp(-a));
      }
    }
    Well well =
        new Well(
            "W",
            new Point3(0, 0, 0),
            true,
            Trajectory.VERTICAL,
            750,
            List.of(
                new LogCurve("DT", "us/m", depths, sonic),
                new LogCurve("RHOB", "g/cc", depths, density)),
            List.of(),
            List.of(),
            new TimeDepth(new double[] {0, 250, 750}, new double[] {0, 0.2, 0.6}));
    TraceTable headers = TraceTable.empty(3).withReceivers(k -> new Point3(25.0 * (k - 1), 0, 0));
    return Project.empty("Site")
        .withLayout(ViewLayout.DEFAULT.withViews(false, false, true))
        .adding(Layer.stored("Holes", new WellSet(List.of(well))))
        .adding(
            GatherFile.layer(
                "Line",
                Traces.of(
                    List.of(
                        new Gather(
                            "Line",
                            new Sampling(200, 0, 0.004),
                            headers,
                            new float[][] {trace, trace, trace}))),
                folder,
                Progress.NONE));
  }

  @Test
  void tiesByHandAndAutomaticallyThenRegistersSyntheticPs() throws IOException {
    new ProjectFolder(folder.resolve("site")).save(site());
    interact(() -> workbench.open(List.of(folder.resolve("site"))));
    settle();
    menu("Wells", "tie-well");
    await(() -> lookup("#tie-sheet").tryQuery().isPresent() && sheet().tie().isPresent());
    settle();
    assertTrue(tie().correlation() < 0.3);

    pull(0.4, 0.4 + DELAY);
    assertEquals(DELAY, tie().adjustment().shift(), 0.002);
    assertTrue(tie().correlation() > 0.9);

    for (double time : new double[] {0.3, 0.5}) {
      clickOn(onFx(() -> sheet().screenPointOf(time)));
      settle();
    }
    pull(0.5, 0.58);
    assertEquals(-0.1, tie().warp().largestVelocityChange(), 1e-6, "A pin stops at the limit");

    press("#best-stretch");
    assertTrue(tie().correlation() > 0.97);
    press("#apply-to-well");
    assertEquals(0.4 + DELAY, well().timeDepth().timeAt(500), 0.002);
    assertEquals(0.4, well().checkshotTimes().orElseThrow().timeAt(500), 1e-9);
    assertTrue(text("#tie-state").startsWith("Applied"));
    interact(() -> workspace().undo());
    assertFalse(well().isTied());

    menu("Wells", "offset-synthetics");
    enter("#model-vp-vs", "1.9\n");
    settle();
    press("#add-both-as-traces");
    menu("Wells", "register-ps");
    press("#use-the-best");
    assertEquals(1.9, ((Registration) layer("pp-ps-registration").data()).vpVs(), 0.03);
    press("#add-as-a-section");
    Layer squeezed = project().layers().get(project().layers().size() - 1);
    assertEquals("PS synthetic at W in PP time", squeezed.name());
    assertTrue(squeezed.synthetic());

    menu("Wells", "zoeppritz");
    enter("#lower-vp", "4800\n");
    settle();
    assertTrue(text("#contact-facts").contains("30.00°"));
    assertEquals(List.of(), messages());
  }

  private void pull(double from, double to) {
    drag(onFx(() -> sheet().screenPointOf(from)))
        .moveTo(onFx(() -> sheet().screenPointOf(to)))
        .drop();
    settle();
  }

  private void press(String id) {
    await(() -> lookup(id).tryQuery().filter(node -> !node.isDisabled()).isPresent());
    clickOn(id);
    settle();
  }

  private String text(String id) {
    return onFx(() -> lookup(id).queryLabeled().getText());
  }

  private TieSheet sheet() {
    return lookup("#tie-sheet").queryAs(TieSheet.class);
  }

  private Synthetic tie() {
    return onFx(() -> sheet().tie().orElseThrow());
  }

  private Well well() {
    return Wells.of(layer("wells")).get(0);
  }
}
