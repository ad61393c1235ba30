package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.talik.app.form.Notice;
import org.talik.model.data.Traces;
import org.talik.model.diffractor.Diffractor;
import org.talik.model.diffractor.DiffractorStudy;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.format.gather.GatherFile;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.store.ProjectFolder;
import org.talik.model.task.Progress;
import org.talik.render.diffractor.GatherWall;

class DiffractorToolTest extends WindowTest {
  private static final Point3 ORE = new Point3(380, 160, -520);
  private static final List<Point3> SHOTS =
      List.of(new Point3(700, 0, 0), new Point3(-300, 500, 0), new Point3(0, -600, 0));
  private static final Sampling TIME = new Sampling(500, 0, 0.001);

  private static Point3 level(int index) {
    return new Point3(0, 0, -100 - 10.0 * index);
  }

  private static double time(Point3 shot, Point3 receiver) {
    return shot.distanceTo(ORE) / 6000 + ORE.distanceTo(receiver) / 3400;
  }

  private static Gather gather(Point3 shot) {
    float[][] traces = new float[50][TIME.count()];
    for (int k = 0; k < 50 * TIME.count(); k++) {
      int trace = k / TIME.count();
      double a =
          Math.pow(Math.PI * 60 * (TIME.valueAt(k % TIME.count()) - time(shot, level(trace))), 2);
      traces[trace][k % TIME.count()] =
          (float) ((1 - 2 * a) * Math.exp(-a) + 1e-3 * Math.sin(k * 0.4));
    }
    return new Gather(
        "Shot " + (SHOTS.indexOf(shot) + 1),
        TIME,
        TraceTable.empty(50).withSources(trace -> shot).withReceivers(DiffractorToolTest::level),
        traces);
  }

  private Diffractor diffractor() {
    return ((DiffractorStudy) layer("diffractors").data()).diffractors().get(0);
  }

  @Test
  void picksAreSnappedAndSolvedAndTheDiffractorIsDraggedAndExported() throws IOException {
    Layer gathers =
        GatherFile.layer(
            "VSP",
            Traces.of(SHOTS.stream().map(DiffractorToolTest::gather).toList()),
            folder.resolve("p/sources"),
            Progress.NONE);
    Layer study =
        Layer.stored(
            "Diffractors", DiffractorStudy.on(List.of(gathers), WaveSpeeds.constant(6000, 3400)));
    new ProjectFolder(folder.resolve("p"))
        .save(Project.empty("p").adding(gathers.withVisible(false)).adding(study));
    interact(() -> workbench.open(List.of(folder.resolve("p"))));
    settle();
    menu("VSP", "diffractors");
    GatherWall wall = lookup("#gather-wall").query();
    for (int shot = 0; shot < 3; shot++) {
      for (int index : new int[] {8, 40}) {
        int panel = shot;
        clickOn(
            onFx(
                () ->
                    wall.screenPointOf(
                        panel, level(index).z(), 1000 * time(SHOTS.get(panel), level(index)) + 6)));
      }
      if (shot == 0) {
        clickOn("#solve");
        settle();
        String problem = lookup("#diffractor-problem").<Notice>query().getText();
        assertTrue(problem.contains("At least 4 picks"), problem + messages());
      }
    }
    clickOn("#solve");
    settle();
    assertEquals(0, diffractor().position().distanceTo(ORE), 3);
    assertEquals(3, Objects.requireNonNull(diffractor().location()).supportingGathers());

    Point3 solved = diffractor().position();
    Point3 target = new Point3(150, 300, solved.z());
    dragInScene(solved, target);
    assertEquals(0, diffractor().position().distanceTo(target), 15);
    assertNull(diffractor().location());

    interact(() -> workspace().undo());
    choose(folder.resolve("table.csv"));
    clickOn("#diffractor-files").clickOn("#menu-export-diffractors");
    settle();
    assertTrue(
        Files.readAllLines(folder.resolve("table.csv"))
            .get(1)
            .matches("D1,3[78]\\d\\.\\d,.*,located,.*,6,3,no,"));

    new ProjectFolder(folder.resolve("p")).save(project());
    DiffractorStudy read =
        (DiffractorStudy)
            new ProjectFolder(folder.resolve("p"))
                .open(Progress.NONE)
                .project()
                .layer(study.id())
                .orElseThrow()
                .data();
    assertEquals(diffractor().picks(), read.diffractors().get(0).picks());
    assertEquals(solved, Objects.requireNonNull(read.diffractors().get(0).location()).position());
  }
}
