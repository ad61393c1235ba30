package org.talik.app.attribute;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Parameter;
import org.talik.processing.operation.Step;
import org.talik.processing.operation.TraceInput;
import org.talik.processing.operation.Unit;

/** The controls for the parameters of a step, all made from its operation's declaration. */
final class StepForm {
  /** A slider for a window runs up to this many samples; longer ones can be typed. */
  private static final int SLIDER_SAMPLES = 50;

  private static final int SLIDER_STOPS = 50;

  private final Form form;
  private final TraceInput input;
  private final Runnable changed;
  private final Operation<?> operation;
  private final Map<String, Supplier<String>> values = new LinkedHashMap<>();

  /** Adds a row and a note for each parameter, and calls back when any is altered. */
  StepForm(Form form, Step start, TraceInput input, Runnable changed) {
    this.form = form;
    this.input = input;
    this.changed = changed;
    operation = start.operation();
    for (Parameter parameter : operation.parameters()) {
      String value = start.value(parameter.name());
      values.put(
          parameter.name(),
          parameter.choices().isEmpty() ? number(parameter, value) : choice(parameter, value));
      form.note(parameter.about());
    }
  }

  /**
   * The step as the controls have it.
   *
   * @throws IllegalArgumentException naming the parameter whose value will not do
   */
  Step step() {
    Step step = operation.step();
    for (Map.Entry<String, Supplier<String>> value : values.entrySet()) {
      step = step.with(value.getKey(), value.getValue().get());
    }
    return step;
  }

  /** A name or a message with a capital letter. */
  static String capitalised(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private Supplier<String> choice(Parameter parameter, String value) {
    ComboBox<String> box =
        Form.choice(parameter.choices(), word -> capitalised(word.replace('-', ' ')));
    box.setId("parameter-" + parameter.name());
    box.setValue(value);
    box.valueProperty().addListener((property, before, now) -> changed.run());
    form.row(label(parameter), box);
    return box::getValue;
  }

  private Supplier<String> number(Parameter parameter, String value) {
    NumberField field = new NumberField(Double.parseDouble(value));
    field.setId("parameter-" + parameter.name());
    field.setMinWidth(62);
    field.setPrefWidth(62);
    field.textProperty().addListener((property, before, now) -> changed.run());
    double top = Math.min(parameter.max(), sensibleMax(parameter.unit()));
    if (Double.isFinite(top - parameter.min())) {
      form.row(label(parameter), slider(parameter, top, field), field);
      HBox.setHgrow(field, Priority.NEVER);
    } else {
      form.row(label(parameter), field);
    }
    return field::getText;
  }

  private Slider slider(Parameter parameter, double top, NumberField field) {
    double span = top - parameter.min();
    double stop =
        parameter.isWholeNumber() ? 1 : Math.pow(10, Math.floor(Math.log10(span / SLIDER_STOPS)));
    Slider slider = new Slider(parameter.min(), top, field.value().orElse(parameter.min()));
    slider.setBlockIncrement(stop);
    slider.setPrefWidth(100);
    BooleanProperty following = new SimpleBooleanProperty();
    slider
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!following.get()) {
                field.show(Math.rint(now.doubleValue() / stop) * stop, 6);
              }
            });
    field
        .textProperty()
        .addListener(
            (property, before, now) -> {
              if (!slider.isPressed()) {
                following.set(true);
                field.value().ifPresent(slider::setValue);
                following.set(false);
              }
            });
    return slider;
  }

  private double sensibleMax(Unit unit) {
    return switch (unit) {
      case VERTICAL -> SLIDER_SAMPLES * input.interval();
      case FREQUENCY -> 0.98 * input.nyquist();
      default -> Double.POSITIVE_INFINITY;
    };
  }

  private String label(Parameter parameter) {
    String unit = parameter.unit().symbol(input.axis().domain());
    return capitalised(parameter.name().replace('-', ' '))
        + (unit.isEmpty() || unit.equals(parameter.name()) ? "" : " (" + unit + ")");
  }
}
