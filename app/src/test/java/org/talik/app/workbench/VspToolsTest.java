package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.data.WellSet;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.Wells;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;
import org.talik.render.diffractor.GatherWall;

class VspToolsTest extends WindowTest {
  private static final Sampling TIME = new Sampling(300, 0, 0.001);
  private static final Point3 SHOT = new Point3(150, 0, 0);

  private static Point3 level(int index) {
    return new Point3(0, 0, -100 - 10.0 * index);
  }

  /** A level bed at 400 m in rock of 4000 m/s, with the direct wave's times as first breaks. */
  private static Traces upgoing() {
    float[][] traces = new float[25][TIME.count()];
    for (int trace = 0; trace < 25; trace++) {
      for (int k = 0; k < TIME.count(); k++) {
        double a =
            Math.pow(
                Math.PI
                    * 60
                    * (TIME.valueAt(k) - level(trace).distanceTo(new Point3(150, 0, -800)) / 4000),
                2);
        traces[trace][k] = (float) ((1 - 2 * a) * Math.exp(-a));
      }
    }
    return Traces.of(
        List.of(
            new Gather(
                "Shot",
                TIME,
                TraceTable.empty(25)
                    .withSources(trace -> SHOT)
                    .withReceivers(VspToolsTest::level)
                    .with(TraceField.FIRST_BREAK, trace -> SHOT.distanceTo(level(trace)) / 4000),
                traces)));
  }

  @Test
  void velocitiesGoToTheWellAndAContactIsMarkedOnTheTransformAndSaved() throws IOException {
    ProjectFolder place = new ProjectFolder(folder.resolve("p"));
    Well hole =
        new Well(
            "H-1",
            new Point3(0, 0, 0),
            true,
            Trajectory.VERTICAL,
            500,
            List.of(),
            List.of(),
            List.of(),
            null);
    place.save(
        Project.empty("p")
            .adding(
                GatherFile.layer("VSP", upgoing(), folder.resolve("p/sources"), Progress.NONE)
                    .withVisible(false))
            .adding(Layer.stored("Holes", new WellSet(List.of(hole)))));
    interact(() -> workbench.open(List.of(folder.resolve("p"))));
    settle();
    menu("VSP", "interval-velocities");
    acceptDialogs();
    Well measured = Wells.of(layer("wells")).get(0);
    assertEquals(4000, measured.curve("VP_VSP").orElseThrow().valueAt(200), 1);
    assertEquals(0.1, measured.checkshotTimes().orElseThrow().timeAt(200), 1e-6);

    menu("VSP", "cdp-transform");
    settle();
    GatherWall wall = lookup("#cdp-wall").query();
    clickOn(onFx(() -> wall.screenPointOf(0, 40, 400)));
    settle();
    String cut = lookup("#cdp-contacts").<Label>query().getText();
    assertTrue(cut.matches("Contact 1 cuts H-1 at (39[7-9]|40[0-3]) m."), cut);
    clickOn("#add-volume");
    settle();
    Volume volume = (Volume) layer("volume").data();
    assertEquals(
        1,
        volume.samples()
            .trace(0, volume.grid().crosslines().count() / 2)[
            volume.axis().sampling().nearestIndex(400)],
        0.15);

    place.save(project());
    assertEquals(
        layer("cdp-transform").data(),
        place
            .open(Progress.NONE)
            .project()
            .layer(layer("cdp-transform").id())
            .orElseThrow()
            .data());
  }
}
