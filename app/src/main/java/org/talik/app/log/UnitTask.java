package org.talik.app.log;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.talik.model.log.Log;
import org.talik.processing.log.Conversions;
import org.talik.render.plot.Scale;

/** Gives a log whose unit is missing or wrong the right one, or converts it. */
final class UnitTask extends LogTask {
  private final ComboBox<String> log = names("Log", Log::namesIn, (well, name) -> true);
  private final TextField actual = new TextField();
  private final TextField wanted = new TextField();

  UnitTask() {
    super("Correct or convert a unit");
    actual.setPromptText("as labelled");
    wanted.setPromptText("leave as it is");
    for (TextField field : List.of(actual, wanted)) {
      field.setPrefColumnCount(6);
    }
    watched(actual, "It is really in", actual.textProperty());
    watched(wanted, "Convert to", wanted.textProperty());
    form.note(
        "Such as us/ft, m/s, km/s, g/cm3, kg/m3, mm, in, % or v/v. A slowness converts to a velocity and back.");
  }

  @Override
  String resultName() {
    return nameAfter(log, wanted.getText().isBlank() ? "CORRECTED" : "CONVERTED");
  }

  @Override
  Job job() {
    String name = chosen(log, "logs");
    String from = actual.getText().strip();
    String to = wanted.getText().strip();
    return (well, progress) -> {
      Log before = Log.required(well, name);
      Log labelled = from.isEmpty() ? before : before.mapped(name, from, before::value);
      Log after = to.isEmpty() ? labelled : Conversions.to(labelled, to);
      Scale depths = Tracks.depths(List.of(before));
      return Outcome.of(
              name
                  + (before.unit().isBlank()
                      ? " has no unit."
                      : " is labelled " + before.unit() + "."),
              List.of(before),
              List.of(Tracks.of(depths, before, Tracks.BEFORE), Tracks.of(depths, after, 0)))
          .giving(
              after,
              name
                  + " read as "
                  + labelled.unit()
                  + (to.isEmpty() ? "" : " and converted to " + to));
    };
  }
}
