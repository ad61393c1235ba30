package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.scene.control.ButtonBase;
import org.junit.jupiter.api.Test;
import org.talik.app.form.Notice;
import org.talik.app.tool.Tools;
import org.talik.model.data.CellSection;
import org.talik.model.ert.EarthSketch;
import org.talik.model.ert.ElectrodeArray;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.ErtTrial;
import org.talik.model.ert.PseudoPosition;
import org.talik.model.format.ert.ErtWriter;
import org.talik.model.project.Layer;
import org.talik.model.project.ViewLayout;
import org.talik.render.plot.Chart;

class ResistivityWindowTest extends WindowTest {
  private static final int SPIKE = 5;

  /**
   * A Wenner line over 100 ohm m, as an instrument left at 1 m would record electrodes 5 m apart.
   */
  private Path readingsFile() throws IOException {
    ErtReadings planned = ElectrodeArray.WENNER.onLevelGround(12, 1, 3);
    Path file = folder.resolve("line.ohm");
    ErtWriter.unified(
        file,
        planned.mapped(
            i ->
                planned
                    .readings()
                    .get(i)
                    .withResistance((i == SPIKE ? 900 : 100) / (5 * planned.geometricFactor(i)))));
    return file;
  }

  private ErtReadings readings() {
    return (ErtReadings) layer("ert-data").data();
  }

  private Point2D on(String chart, double x, double y) {
    await(() -> lookup(chart).queryAs(Chart.class).frame().isPresent());
    return onFx(() -> lookup(chart).queryAs(Chart.class).screenPointOf(x, y));
  }

  private void press(String id) {
    interact(() -> lookup(id).queryAs(ButtonBase.class).fire());
    settle();
  }

  private String notice(String id) {
    return onFx(() -> lookup(id).queryAs(Notice.class).getText());
  }

  @Test
  void readingsAreImportedCleanedInvertedAndExported() throws IOException {
    interact(
        () -> workspace().layoutProperty().set(ViewLayout.DEFAULT.withViews(false, false, true)));
    importFiles(readingsFile());
    enter("#true-spacing", "5");
    acceptDialogs();
    assertEquals(100, readings().apparentResistivity(0), 1e-3);

    interact(workbench.services().messages()::clear);
    menu("Invert", "ert-readings");
    PseudoPosition spike = PseudoPosition.of(readings()).get(SPIKE);
    clickOn(on("#pseudosection", spike.distance(), spike.depth()));
    settle();
    assertEquals("removed by hand", readings().readings().get(SPIKE).off());
    press("#restore-all");
    drag(on("#pseudosection", 1, 0.5)).dropTo(on("#pseudosection", 54, 4));
    settle();
    assertEquals(18 - 9, readings().countInUse());
    press("#restore-all");
    enter("#rule-above", "3");
    settle();
    press("#rule-remove");
    assertEquals(17, readings().countInUse());
    assertEquals("spike factor above 3", readings().readings().get(SPIKE).off());

    press("#open-inversion");
    press("#run-the-inversion");
    assertTrue(notice("#inversion-news").contains("17 of 18 readings"));
    Layer section = layer("ert-model");
    assertFalse(section.positioned());
    assertEquals(100, ((CellSection) section.data()).properties().get(0).values()[0], 3);
    Path exported = folder.resolve("line.xyz");
    choose(exported);
    press("#xyz");
    assertTrue(
        Files.readAllLines(exported).size() >= ((CellSection) section.data()).cells().length);
    press("#keep-errors-that-readings-have");
    assertTrue(notice("#inversion-stale").contains("Run it again"));
  }

  @Test
  void anEarthIsDrawnWithTheMouseAndItsSimulationIsSynthetic() {
    Layer model =
        Layer.stored(
            "Model",
            ErtTrial.FIVE_LAYERS
                .withElectrodes(9)
                .withEarth(EarthSketch.UNIFORM)
                .withOptions(ErtTrial.FIVE_LAYERS.options().withIterations(1)));
    interact(
        () -> {
          workspace().edit("Add", project -> project.adding(model));
          Tools tools = workbench.services().tools();
          tools.open(tools.named("ert-trial").orElseThrow(), model.id());
        });
    settle();
    press("#sketch-layer");
    clickOn(on("#drawn-earth", 90, -60));
    settle();
    drag(on("#drawn-earth", 90, -60)).dropTo(on("#drawn-earth", 90, -40));
    settle();
    press("#sketch-body");
    drag(on("#drawn-earth", 60, -5)).dropTo(on("#drawn-earth", 110, -25));
    settle();
    EarthSketch earth = ((ErtTrial) layer("ert-trial").data()).earth();
    assertEquals(40, earth.layers().get(1).top(), 1.5);
    assertEquals(110, earth.bodies().get(0).corners().get(2).x(), 2);
    assertTrue(notice("#inversion-warning").contains("short of fitting"));
    press("#keep-trial");
    assertTrue(layer("ert-model").synthetic() && layer("ert-data").synthetic());
  }
}
