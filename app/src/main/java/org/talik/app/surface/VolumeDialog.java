package org.talik.app.surface;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.task.BackgroundTasks;
import org.talik.model.data.MapLine;
import org.talik.model.project.Layer;
import org.talik.processing.surface.Boundary;
import org.talik.processing.surface.EnclosedVolume;

/** Works out the volume between two surfaces inside a polygon. */
final class VolumeDialog implements SurfaceDialog {
  private final Services services;
  private final ComboBox<Layer> polygon;
  private final ComboBox<Layer> top;
  private final ComboBox<Optional<Layer>> base;
  private final NumberField level = Choices.number("base-elevation", Double.NaN);
  private final TextArea report = new TextArea();

  VolumeDialog(Services services) {
    this.services = services;
    top =
        Choices.layer(
            services,
            "top-surface",
            Boundary::fits,
            "A volume needs a horizon or a terrain. Pick, grid or import one first.");
    polygon =
        Choices.layer(
            services,
            "volume-polygon",
            Choices::isPolygon,
            "A volume needs a polygon. Draw one from the Interpret menu first.");
    base = Choices.layerOr("base-surface", top.getItems(), "A flat level");
    List<Layer> pair = ThicknessDialog.pairFrom(top.getValue(), top.getItems());
    top.setValue(pair.get(0));
    base.setValue(pair.stream().skip(1).findFirst());
  }

  @Override
  public void show() {
    level.disableProperty().bind(base.valueProperty().isNotEqualTo(Optional.empty()));
    report.setId("volume-report");
    report.setEditable(false);
    report.setWrapText(true);
    report.setPrefRowCount(14);
    report.getStyleClass().add("monospace");
    Form form = new Form();
    form.setPrefWidth(500);
    form.row("Polygon", polygon);
    form.row("Top", top);
    form.row("Base", base);
    form.row("Level (elevation, m)", level);
    form.section("Result");
    form.wide(report);
    LiveDialog<String> dialog =
        new LiveDialog<>(
            services,
            "Volume in a polygon",
            form,
            this::request,
            text -> report.setText(text.orElse("")));
    dialog.watch(
        polygon.valueProperty(), top.valueProperty(), base.valueProperty(), level.textProperty());
    dialog.show();
  }

  private BackgroundTasks.Work<String> request() {
    Boundary upper = Boundary.of(top.getValue());
    Boundary lower =
        base.getValue()
            .map(Boundary::of)
            .orElseGet(() -> Boundary.atElevation(level.required("the level's elevation")));
    MapLine outline = (MapLine) polygon.getValue().data();
    return progress ->
        describe(EnclosedVolume.between(upper, lower, outline, progress), List.of(upper, lower));
  }

  private static String describe(EnclosedVolume found, List<Boundary> boundaries) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                line("Volume", found.volume(), "m³"),
                line("Polygon area", found.area(), "m²"),
                line("Share with data", 100 * found.coverage(), "%"),
                line("Area with top above base", found.positiveArea(), "m²"),
                line("Mean thickness there", found.meanThickness(), "m"),
                line("Greatest thickness", found.greatestThickness(), "m")));
    if (found.inverted() > 0) {
      lines.add(line("Volume with top below base", found.inverted(), "m³"));
    }
    lines.add("");
    if (found.coverage() < 0.9995) {
      lines.add("The part without data adds nothing to the volume.");
    }
    for (Boundary boundary : boundaries) {
      boundary
          .velocity()
          .ifPresent(name -> lines.add(boundary.name() + " is in time, hung by " + name + "."));
      boundary.layers().stream()
          .filter(Layer::synthetic)
          .forEach(layer -> lines.add(layer.name() + " is synthetic."));
    }
    return String.join("\n", lines).strip();
  }

  private static String line(String label, double exact, String unit) {
    double value = BigDecimal.valueOf(exact).round(new MathContext(5)).doubleValue();
    return String.format(
            Locale.ROOT, value < 1000 ? "%-27s%,16.1f %s" : "%-27s%,16.0f %s", label, value, unit)
        .replace(',', ' ');
  }
}
