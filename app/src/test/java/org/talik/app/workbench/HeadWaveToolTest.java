package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Horizon;
import org.talik.model.data.Traces;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.headwave.HeadWaveStudy;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Project;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.render.plot.Chart;

class HeadWaveToolTest extends WindowTest {
  private static final Sampling TIME = new Sampling(160, 0, 0.0005);

  private static double pulse(double since) {
    return since <= 0
        ? 0
        : Math.sin(2 * Math.PI * 100 * since) * Math.exp(-Math.pow(since / 0.01, 2));
  }

  /** Five metres of 500 m/s over 2500 m/s, which is far deeper than the preset is meant for. */
  private static Traces shots() {
    return Traces.of(
        IntStream.range(0, 4)
            .mapToObj(
                shot -> {
                  float[][] traces = new float[30][TIME.count()];
                  for (int i = 0; i < traces.length; i++) {
                    for (int k = 0; k < TIME.count(); k++) {
                      traces[i][k] =
                          (float)
                              (20 * pulse(TIME.valueAt(k) - (i + 1) / 500.0)
                                  + pulse(
                                      TIME.valueAt(k)
                                          - (i + 1) / 2500.0
                                          - 10 * Math.sqrt(0.96) / 500));
                    }
                  }
                  return new Gather(
                      "Shot " + shot,
                      TIME,
                      TraceTable.empty(30)
                          .withSources(i -> new Point3(2 * shot, 0, 0))
                          .withReceivers(i -> new Point3(2 * shot + i + 1, 0, 0)),
                      traces);
                })
            .toList());
  }

  @Test
  void aPickOnTheScanIsSavedAndGivesAnImageAndARefractor() throws IOException {
    ProjectFolder place = new ProjectFolder(folder.resolve("p"));
    place.save(
        Project.empty("p")
            .adding(
                GatherFile.layer("Shots", shots(), folder.resolve("p/sources"), Progress.NONE)
                    .withVisible(false)));
    interact(() -> workbench.open(List.of(folder.resolve("p"))));
    settle();
    menu("Process", "head-waves");
    Label result = lookup("#head-wave-result").query();
    await(() -> onFx(() -> result.getText().startsWith("Mean depth")));
    settle();
    Chart scan = lookup("#head-wave-scan").query();
    clickOn(onFx(() -> scan.screenPointOf(2500, 22)));
    settle();
    HeadWaveStudy picked = (HeadWaveStudy) layer("head-waves").data();
    assertEquals(2500, picked.choice().velocity(), 50);

    clickOn("#head-wave-add");
    await(() -> project().layers().size() == 4);
    PickSet picks = ((Horizon) layer("horizon").data()).pickSets().get(0);
    for (int shot = 0; shot < 4; shot++) {
      assertEquals(-5, picks.pointAt(shot).z(), 0.15);
    }
    place.save(project());
    assertTrue(
        place.open(Progress.NONE).project().layers().stream()
            .anyMatch(layer -> layer.data().equals(picked)));
  }
}
