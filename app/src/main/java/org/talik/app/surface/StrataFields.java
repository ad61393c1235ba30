package org.talik.app.surface;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.Property;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.model.project.Layer;
import org.talik.model.seismic.TimeScale;
import org.talik.processing.depth.LayerCake;
import org.talik.processing.surface.Boundary;

/** The rows of a layered velocity model: each layer's top, velocity and gradient. */
final class StrataFields extends VBox {
  private final List<Layer> horizons;
  private final Runnable changed;
  private final TimeScale scale;
  private final List<Row> rows = new ArrayList<>();
  private final GridPane grid = new GridPane();

  private record Row(
      ComboBox<Optional<Layer>> top,
      NumberField time,
      NumberField velocity,
      NumberField gradient) {}

  StrataFields(List<Layer> horizons, TimeScale scale, Runnable changed) {
    super(6);
    this.scale = scale;
    this.horizons = horizons;
    this.changed = changed;
    grid.setHgap(6);
    grid.setVgap(5);
    for (double width : new double[] {140, 62, 66, 62}) {
      grid.getColumnConstraints().add(new ColumnConstraints(width));
    }
    Button add = new Button("Add a layer");
    add.setId("add-stratum");
    add.setOnAction(
        event -> {
          addRow(rows.get(rows.size() - 1).velocity.value().orElse(Double.NaN));
          changed.run();
        });
    Label note = Form.wrapped("Velocity is V₀ + k × the depth below the layer's top.");
    note.getStyleClass().addAll("muted", "small");
    getChildren().addAll(grid, add, note);
    addRow(scale == TimeScale.RADAR ? 0.1 : 1800);
    addRow(scale == TimeScale.RADAR ? 0.12 : 2400);
  }

  LayerCake model() {
    List<LayerCake.Stratum> strata = new ArrayList<>();
    for (Row row : rows) {
      String whose = "layer " + (strata.size() + 1) + "'s ";
      Optional<Layer> top = strata.isEmpty() ? Optional.empty() : row.top.getValue();
      strata.add(
          new LayerCake.Stratum(
              top.map(Boundary::of).orElse(null),
              strata.isEmpty() || top.isPresent()
                  ? 0
                  : row.time.required(whose + "top time") / scale.perSecond(),
              scale.metresPerSecond() * row.velocity.required(whose + "velocity"),
              Choices.numberOr(row.gradient, whose + "gradient", 0)));
    }
    return new LayerCake(strata);
  }

  private void addRow(double velocity) {
    int number = rows.size() + 1;
    Row row =
        new Row(
            Choices.layerOr("stratum-top-" + number, horizons, "A time"),
            Choices.number("stratum-time-" + number, Double.NaN),
            Choices.number("stratum-velocity-" + number, velocity),
            Choices.number("stratum-gradient-" + number, 0));
    row.top.getSelectionModel().select(Math.min(Math.max(0, number - 2), horizons.size()));
    row.top.setMaxWidth(Double.MAX_VALUE);
    row.gradient.setDisable(scale == TimeScale.RADAR);
    row.time.disableProperty().bind(row.top.valueProperty().isNotEqualTo(Optional.empty()));
    Stream.<Property<?>>of(
            row.top.valueProperty(),
            row.time.textProperty(),
            row.velocity.textProperty(),
            row.gradient.textProperty())
        .forEach(value -> value.addListener(any -> changed.run()));
    rows.add(row);
    arrange();
  }

  private void arrange() {
    grid.getChildren().clear();
    for (String heading :
        List.of("Top", scale.timeUnit(), "V₀ (" + scale.velocityUnit() + ")", "k (1/s)")) {
      Label label = new Label(heading);
      label.getStyleClass().addAll("muted", "small");
      grid.addRow(0, label);
    }
    grid.addRow(
        1, new Label("The datum"), new Label("0"), rows.get(0).velocity, rows.get(0).gradient);
    for (int i = 1; i < rows.size(); i++) {
      Row row = rows.get(i);
      Button remove = new Button("", new FontIcon(MaterialDesignC.CLOSE));
      remove.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, "compact");
      remove.setAccessibleText("Remove this layer");
      remove.setOnAction(
          event -> {
            rows.remove(row);
            arrange();
            changed.run();
          });
      grid.addRow(i + 1, row.top, row.time, row.velocity, row.gradient, remove);
    }
  }
}
