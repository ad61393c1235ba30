package org.talik.app.importing;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.model.crs.SourceFrame;
import org.talik.model.data.Quantity;
import org.talik.model.format.seismic.AxisChoice;
import org.talik.model.format.seismic.SeismicChoices;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;
import org.talik.model.space.LengthUnit;

/** The axis down the traces, what their values are, and how they hang in elevation. */
final class SeismicAxisFields {
  private final ComboBox<Domain> domain =
      Form.choice(List.of(Domain.values()), kind -> kind == Domain.TIME ? "Two-way time" : "Depth");
  private final ComboBox<Quantity> quantity;
  private final NumberField interval;
  private final NumberField start;
  private final NumberField velocity;
  private final NumberField datum;
  private final StringProperty unit = new SimpleStringProperty("ms");

  SeismicAxisFields(SeismicChoices proposed, Runnable changed) {
    domain.setId("seismic-domain");
    domain.setValue(proposed.axis().domain());
    quantity =
        Form.choice(
            Stream.of(
                    Quantity.AMPLITUDE,
                    Quantity.VELOCITY,
                    new Quantity("Velocity", "ft/s"),
                    new Quantity("Velocity", "km/s"),
                    new Quantity("Impedance", ""),
                    new Quantity("Attribute", ""),
                    proposed.quantity())
                .distinct()
                .toList(),
            Quantity::label);
    quantity.setValue(proposed.quantity());
    interval = field("interval", proposed.axis().interval(), changed);
    start = field("start", proposed.axis().start(), changed);
    velocity = field("velocity", proposed.velocity(), changed);
    datum = field("datum", proposed.datum(), changed);
    interval.setPromptText("Required");
    start.setPromptText("Required");
    datum.setTooltip(new Tooltip("The elevation of zero time or depth"));
    velocity.visibleProperty().bind(domain.valueProperty().isEqualTo(Domain.TIME));
    domain.valueProperty().addListener((property, before, after) -> changed.run());
    quantity.valueProperty().addListener((property, before, after) -> changed.run());
  }

  void addTo(Form form) {
    form.section("Samples");
    form.row("Values", quantity);
    form.row("Axis", domain);
    form.row("Interval", interval, unitLabel(unit));
    form.row("First sample", start, unitLabel(unit));
    form.row("Velocity", velocity, unitLabel(new SimpleStringProperty("m/s")));
    form.row("Datum", datum, unitLabel(new SimpleStringProperty("m")));
  }

  /** Shows the unit in force, and what applies while the velocity and the datum are left empty. */
  void showDefaults(Hanging usual, SourceFrame frame) {
    LengthUnit depthUnit =
        frame.verticalUnit() == null ? frame.horizontalUnit() : frame.verticalUnit();
    unit.set(
        domain.getValue() == Domain.TIME
            ? "ms"
            : depthUnit == null || depthUnit == LengthUnit.METRE ? "m" : "ft");
    velocity.setPromptText(usual.velocity().name());
    datum.setPromptText(Numbers.format(usual.datumElevation(), 6));
  }

  void requireComplete() {
    interval.required("the sample interval");
    start.required("the time or depth of the first sample");
  }

  AxisChoice axis() {
    return new AxisChoice(
        domain.getValue(),
        optional(interval, "the sample interval"),
        optional(start, "the first sample"));
  }

  Quantity quantity() {
    return quantity.getValue();
  }

  @Nullable Double velocity() {
    return velocity.isVisible() ? optional(velocity, "the velocity") : null;
  }

  @Nullable Double datum() {
    return optional(datum, "the datum");
  }

  private static @Nullable Double optional(NumberField field, String what) {
    return field.getText().isBlank() ? null : Double.valueOf(field.required(what));
  }

  private static NumberField field(String id, @Nullable Double value, Runnable changed) {
    NumberField field = new NumberField(value == null ? Double.NaN : value);
    field.setId("seismic-" + id);
    field.textProperty().addListener((property, before, text) -> changed.run());
    return field;
  }

  private static Label unitLabel(StringProperty text) {
    Label label = new Label();
    label.textProperty().bind(text);
    label.getStyleClass().add("muted");
    label.setPrefWidth(26);
    return label;
  }
}
