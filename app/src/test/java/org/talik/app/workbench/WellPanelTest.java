package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.project.ViewLayout;
import org.talik.model.project.Wells;
import org.talik.model.space.MapPath;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.store.ProjectFolder;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Top;
import org.talik.model.well.Trajectory;
import org.talik.model.well.Well;
import org.talik.model.well.WellRef;
import org.talik.render.well.PanelBoard;

class WellPanelTest extends WindowTest {
  /** A gamma log of random beds 4 m thick, which lie some metres deeper than usual. */
  private static Well hole(String name, double east, double deeper, Top... tops) {
    double[] beds = new Random(5).doubles(60, 30, 120).toArray();
    double[] depths = IntStream.range(0, 401).mapToDouble(i -> i * 0.5).toArray();
    float[] gamma = new float[depths.length];
    for (int i = 0; i < gamma.length; i++) {
      gamma[i] = (float) beds[(int) ((depths[i] - deeper + 20) / 4)];
    }
    return new Well(
        name,
        new Point3(east, 0, 0),
        true,
        Trajectory.VERTICAL,
        200,
        List.of(new LogCurve("GR", "API", depths, gamma)),
        List.of(tops),
        List.of(),
        null);
  }

  private WellRef ref(int well) {
    return Wells.all(project()).get(well);
  }

  private Point2D at(int well, double depth) {
    WellRef ref = ref(well);
    return onFx(
        () -> lookup("#well-panel-board").queryAs(PanelBoard.class).screenPointOf(ref, depth));
  }

  private double depthOf(int well, String top) {
    return Wells.find(project(), ref(well))
        .orElseThrow()
        .top(top)
        .map(Top::measuredDepth)
        .orElse(Double.NaN);
  }

  @Test
  void aTopIsMovedUndoneFoundInTheNextWellFlattenedOnAndRemoved() throws IOException {
    Layer section =
        Layer.stored(
            "ERT",
            new CellSection(
                MapPath.through(List.of(new Point2(-10, 5), new Point2(50, 5)), 0),
                new double[] {0, 60, 60, 0},
                new double[] {0, 0, -150, -150},
                new int[][] {{0, 1, 2, 3}},
                List.of(new CellProperty(Quantity.RESISTIVITY, new double[] {42}))));
    Path site = folder.resolve("site");
    new ProjectFolder(site)
        .save(
            Project.empty("Holes")
                .adding(
                    Layer.stored(
                        "Holes",
                        new WellSet(
                            List.of(hole("A", 0, 0, new Top("Sand", 60)), hole("B", 300, 12)))))
                .adding(section)
                .withLayout(ViewLayout.DEFAULT.withViews(false, false, true)));
    interact(() -> workbench.open(List.of(site)));
    settle();
    menu("Wells", "well-panel");

    drag(at(0, 60)).moveTo(at(0, 80)).moveTo(at(0, 100)).drop();
    settle();
    double moved = depthOf(0, "Sand");
    assertEquals(100, moved, 1);
    interact(workspace()::undo);
    assertEquals(60, depthOf(0, "Sand"));
    interact(workspace()::redo);

    clickOn(at(0, moved));
    clickOn("#propose");
    settle();
    assertTrue(Double.isNaN(depthOf(1, "Sand")));
    clickOn("#accept-top");
    assertEquals(moved + 12, depthOf(1, "Sand"), 1);

    clickOn(at(1, depthOf(1, "Sand")), MouseButton.SECONDARY);
    clickOn("Flatten on Sand");
    settle();
    assertEquals(at(0, moved).getY(), at(1, depthOf(1, "Sand")).getY(), 1e-6);

    clickOn("#add-tracks");
    clickOn("Resistivity (Ω·m)  ·  sampled from ERT");
    clickOn("#accept");
    await(
        () ->
            lookup("#panel-remarks .label").queryAllAs(Label.class).stream()
                .anyMatch(
                    note ->
                        note.getText()
                            .startsWith("B: Resistivity from 'ERT' lies 250 m from the hole")));
    settle();
    moveTo(at(0, 30));
    await(
        () ->
            workspace().cursorProperty().get() != null
                && workspace().cursorProperty().get().reading().endsWith("Resistivity 42 Ω·m"));

    clickOn("#pick-tops");
    clickOn(at(0, 150));
    assertEquals(150, depthOf(0, "Top 1"), 1);
    type(KeyCode.DELETE);
    assertTrue(Double.isNaN(depthOf(0, "Top 1")));
    assertEquals(3, project().layers().size());
  }
}
