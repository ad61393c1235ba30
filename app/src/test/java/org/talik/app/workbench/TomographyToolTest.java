package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.talik.app.TwoLayerPicks;
import org.talik.model.data.CellSection;
import org.talik.model.section.CellLookup;
import org.talik.model.tomography.TomographyPlan;

class TomographyToolTest extends WindowTest {
  @Test
  void invertsPicksIntoASectionThatIsExportedAndSavedWithItsSettings() throws IOException {
    importFiles(TwoLayerPicks.write(folder));
    acceptDialogs();
    menu("Invert", "tomography");
    enter("#pick-error", "0.5");
    type(KeyCode.ENTER);
    clickOn("#invert");
    await(() -> !lookup("#add-to-the-scene").query().isDisabled());
    assertTrue(
        onFx(() -> lookup("#tomography-status").queryLabeled().getText())
            .contains("24 picks were used and 3 not"));
    clickOn("#add-to-the-scene");
    CellSection section = (CellSection) layer("ert-model").data();
    assertEquals(
        500, section.properties().get(0).values()[new CellLookup(section).cellAt(16, -0.7)], 100);
    assertFalse(layer("ert-model").positioned());

    choose(folder.resolve("velocity.xyz"));
    clickOn("#tomography-export");
    clickOn("#tomography-xyz");
    settle();
    assertEquals(
        1 + section.cells().length, Files.readAllLines(folder.resolve("velocity.xyz")).size());

    enter("#pick-error", "1");
    type(KeyCode.ENTER);
    assertTrue(onFx(() -> lookup("#add-to-the-scene").query().isDisabled()));
    TomographyPlan plan = (TomographyPlan) layer("tomography").data();
    assertEquals(0.001, plan.error());
    choose(folder.resolve("site"));
    menu("File", "save");
    menu("File", "close");
    menu("File", "open");
    assertEquals(plan, layer("tomography").data());
  }
}
