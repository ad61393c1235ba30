package org.talik.app.log;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.talik.app.form.Numbers;
import org.talik.model.log.Log;
import org.talik.model.well.LogCurve;
import org.talik.model.well.LogUnits;
import org.talik.model.well.Well;
import org.talik.processing.log.Formula;
import org.talik.render.plot.Plot;
import org.talik.render.plot.Scale;

/** Computes a curve from others. */
final class FormulaTask extends LogTask {
  private static final int MOST_INPUT_TRACKS = 3;

  /** A usual formula, in which the well's own sonic and density stand for S and D. */
  private record Example(String title, String name, String unit, String text) {}

  private static final List<Example> EXAMPLES =
      List.of(
          new Example("Velocity from the sonic", "VP", "m/s", "[%S in m/s]"),
          new Example(
              "Acoustic impedance", "IMPEDANCE", "g/cm3·km/s", "[%D in g/cm3] * [%S in km/s]"),
          new Example(
              "Density by Gardner's relation", "RHO_GARDNER", "g/cm3", "0.31 * [%S in m/s]^0.25"),
          new Example(
              "Density porosity of sandstone",
              "PHID",
              "v/v",
              "(2.65 - [%D in g/cm3]) / (2.65 - 1.0)"),
          new Example(
              "Shale volume, 20 to 120 API", "VSH", "v/v", "clamp((GR - 20) / (120 - 20), 0, 1)"));

  private final TextArea formula = new TextArea();
  private final TextField unit = new TextField();
  private String name = "DERIVED";

  FormulaTask() {
    super("Formula");
    formula.setWrapText(true);
    formula.setPrefRowCount(3);
    formula.setPrefColumnCount(10);
    formula.setMinHeight(Region.USE_PREF_SIZE);
    formula.getStyleClass().add("monospace");
    watched(formula, "Formula", formula.textProperty());
    MenuButton logs = new MenuButton("Log");
    MenuButton examples = new MenuButton("Example");
    form.row("Insert", logs, examples);
    unit.setPrefColumnCount(6);
    watched(unit, "Unit", unit.textProperty());
    form.note(
        "Put an odd name in square brackets, with any unit to convert to: [DT in us/m]. MD and TVD are depths in metres; NULL is no value. Functions: "
            + String.join(", ", Formula.FUNCTIONS)
            + ".");
    onFollow(
        (project, well) -> {
          logs.getItems()
              .setAll(
                  Log.namesIn(well).stream()
                      .map(log -> item(log, () -> formula.replaceSelection(Formula.quoted(log))))
                      .toList());
          examples
              .getItems()
              .setAll(
                  EXAMPLES.stream()
                      .map(example -> item(example.title(), () -> use(example, well)))
                      .toList());
        });
  }

  @Override
  String resultName() {
    return name;
  }

  @Override
  Job job() {
    String text = formula.getText().strip().replaceAll("\\s*\\R\\s*", " ");
    String stated = unit.getText().strip();
    return (well, progress) -> {
      Formula parsed = Formula.parse(text, well);
      Log result = parsed.evaluate("Result", stated);
      Scale depths = Tracks.depths(parsed.inputs());
      List<Plot> tracks =
          Stream.concat(
                  parsed.inputs().stream()
                      .limit(MOST_INPUT_TRACKS)
                      .map(log -> Tracks.of(depths, log, Tracks.BEFORE)),
                  Stream.of(Tracks.of(depths, result, 0)))
              .toList();
      String inputs = parsed.inputs().stream().map(Tracks::label).collect(Collectors.joining(", "));
      Outcome outcome =
          Outcome.of(
                  Numbers.count(result.count(), "value") + " from " + inputs + ".",
                  parsed.inputs(),
                  tracks)
              .giving(result, text + ", with " + inputs);
      long unanswered = parsed.sharedSamples() - result.count();
      return outcome.warningIf(
          unanswered > 0,
          "The formula gives no value at " + Numbers.count(unanswered, "depth") + ".");
    };
  }

  private void use(Example example, Well well) {
    name = example.name();
    unit.setText(example.unit());
    formula.setText(
        example
            .text()
            .replace(
                "%S", LogUnits.find(well, LogUnits.Kind.SONIC).map(LogCurve::name).orElse("DT"))
            .replace(
                "%D",
                LogUnits.find(well, LogUnits.Kind.DENSITY).map(LogCurve::name).orElse("RHOB")));
  }

  private static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }
}
