package org.talik.app.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class InstrumentsWindowTest extends WindowTest {
  @Test
  void anInstrumentIsPlottedAndCopiedForEditing() {
    menu("Acquire", "instruments");
    await(() -> lookup(".response-chart").queryAll().size() == 2);
    clickOn("Pellet gun");
    await(() -> lookup("15 ms").tryQuery().isPresent());
    assertEquals(
        4,
        onFx(() -> lookup("assumed").queryAll().stream().filter(Label.class::isInstance).count()));
    clickOn("#copy-instrument");
    await(() -> lookup("#instrument-name").queryLabeled().getText().equals("My Pellet gun"));
    clickOn("Close");
  }
}
