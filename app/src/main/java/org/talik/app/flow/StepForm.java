package org.talik.app.flow;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Controls;
import org.talik.model.flow.SavedFlow;
import org.talik.processing.operation.Drawn;
import org.talik.processing.operation.Parameter;
import org.talik.processing.operation.Step;
import org.talik.processing.operation.TraceInput;
import org.talik.processing.operation.Unit;
import org.talik.render.gather.AxisUnit;

/** The controls for the parameters of a step, all made from its operation's declaration. */
public final class StepForm {
  /**
   * A slider for a window runs up to this many samples, or twice its value; longer ones can be
   * typed.
   */
  private static final int SLIDER_SAMPLES = 50;

  private static final int SLIDER_STOPS = 50;
  private static final Pattern NUMBER = Pattern.compile("\\d*\\.?\\d+(?:[eE][-+]?\\d{1,3})?");

  private final Form form;
  private final TraceInput input;
  private final Services services;
  private final Runnable changed;
  private final Step start;
  private final Map<String, StringProperty> texts = new LinkedHashMap<>();
  private boolean filling;

  /** Adds a row and a note for each parameter, and calls back when any is altered. */
  public StepForm(Form form, Step start, TraceInput input, Services services, Runnable changed) {
    this.form = form;
    this.start = start;
    this.input = input;
    this.services = services;
    this.changed = changed;
    for (Parameter parameter : start.operation().parameters()) {
      StringProperty text = new SimpleStringProperty(shown(parameter, start));
      texts.put(parameter.name(), text);
      addRow(parameter, text);
      form.note(parameter.about());
      text.addListener((property, before, now) -> tell());
    }
  }

  /**
   * The step as the controls have it.
   *
   * @throws IllegalArgumentException naming the parameter whose value will not do
   */
  public Step step() {
    Step step = start;
    for (Parameter parameter : start.operation().parameters()) {
      step = step.with(parameter.name(), Objects.requireNonNull(texts.get(parameter.name())).get());
      step =
          step.with(parameter.name(), scaled(step.value(parameter.name()), -exponent(parameter)));
    }
    return step;
  }

  /** Shows values that were changed elsewhere. */
  void show(Step step) {
    filling = true;
    for (Parameter parameter : start.operation().parameters()) {
      Objects.requireNonNull(texts.get(parameter.name())).set(shown(parameter, step));
    }
    filling = false;
  }

  /** A name or a message with a capital letter. */
  public static String capitalised(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  private void tell() {
    if (!filling) {
      changed.run();
    }
  }

  private void addRow(Parameter parameter, StringProperty text) {
    Control control =
        parameter.kind() == Parameter.Kind.CHOICE
            ? choice(parameter, text)
            : field(parameter, text);
    control.setId("parameter-" + parameter.name());
    double top =
        Math.min(
            parameter.max(),
            sensibleMax(
                parameter.unit(),
                control instanceof NumberField given ? given.value().orElse(0) : 0));
    if (control instanceof NumberField field
        && Double.isFinite(top - parameter.min())
        && top > parameter.min()
        && exponent(parameter) == 0) {
      form.row(label(parameter), slider(parameter, top, field), field);
      HBox.setHgrow(field, Priority.NEVER);
    } else if (parameter.kind() == Parameter.Kind.REFERENCE) {
      form.row(label(parameter), control, sources(parameter, text));
    } else if (parameter.kind() == Parameter.Kind.POINTS) {
      Button clear = Controls.removeButton("Remove all points");
      clear.setOnAction(event -> text.set(""));
      form.row(label(parameter), control, clear);
      if (parameter.drawn() == Drawn.GRAPH) {
        form.wide(PointsGraph.of(start, parameter, text, services.workspace().darkProperty()));
      }
    } else {
      form.row(label(parameter), control);
    }
  }

  private static Control choice(Parameter parameter, StringProperty text) {
    if (parameter.choices().equals(List.of("true", "false"))) {
      CheckBox box = new CheckBox();
      box.setSelected(Boolean.parseBoolean(text.get()));
      box.setOnAction(event -> text.set(Boolean.toString(box.isSelected())));
      text.addListener((property, before, now) -> box.setSelected(Boolean.parseBoolean(now)));
      return box;
    }
    ComboBox<String> box =
        Form.choice(
            parameter.choices(),
            word -> word.equals("cmp") ? "CMP" : capitalised(word.replace('-', ' ')));
    box.setPrefWidth(100);
    box.valueProperty().bindBidirectional(text);
    return box;
  }

  private static Control field(Parameter parameter, StringProperty text) {
    TextField field =
        parameter.kind() == Parameter.Kind.NUMBER ? new NumberField(Double.NaN) : new TextField();
    field.setMinWidth(62);
    field.setPrefWidth(62);
    field.setPromptText(
        switch (parameter.kind()) {
          case OPTIONAL_NUMBER -> Parameter.AUTO;
          case POINTS -> "Click in the plot";
          case REFERENCE -> "Layer or file";
          default -> "";
        });
    field.textProperty().bindBidirectional(text);
    return field;
  }

  private Button sources(Parameter parameter, StringProperty text) {
    Button button = new Button("…");
    button.setId("choose-" + parameter.name());
    button.setTooltip(new Tooltip("Choose a layer or a file"));
    button.setOnAction(
        event -> {
          ContextMenu menu = new ContextMenu();
          services.workspace().project().layers().stream()
              .filter(
                  layer ->
                      parameter.refers().isInstance(layer.data())
                          && !(layer.data() instanceof SavedFlow))
              .forEach(
                  layer -> menu.getItems().add(item(layer.name(), () -> text.set(layer.name()))));
          menu.getItems()
              .add(
                  item(
                      "A file…",
                      () ->
                          services
                              .prompts()
                              .existingFile("Choose a file")
                              .ifPresent(file -> text.set(file.toString()))));
          menu.show(button, Side.BOTTOM, 0, 0);
        });
    return button;
  }

  static MenuItem item(String text, Runnable action) {
    MenuItem item = new MenuItem(text);
    item.setMnemonicParsing(false);
    item.setOnAction(event -> action.run());
    return item;
  }

  private Slider slider(Parameter parameter, double top, NumberField field) {
    double span = top - parameter.min();
    double stop =
        parameter.isWholeNumber() ? 1 : Math.pow(10, Math.floor(Math.log10(span / SLIDER_STOPS)));
    Slider slider = new Slider(parameter.min(), top, field.value().orElse(parameter.min()));
    slider.setBlockIncrement(stop);
    slider.setPrefWidth(100);
    slider.setMinWidth(30);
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

  private double sensibleMax(Unit unit, double now) {
    return switch (unit) {
      case VERTICAL -> Math.max(SLIDER_SAMPLES * input.interval(), 2 * now);
      case FREQUENCY -> 0.98 * input.nyquist();
      default -> Double.POSITIVE_INFINITY;
    };
  }

  /**
   * Flows hold ms, Hz and m/s, but radar is shown in ns, MHz and m/ns: this many powers of ten
   * more.
   */
  private int exponent(Parameter parameter) {
    if (!AxisUnit.of(input.axis()).equals(AxisUnit.NANOSECONDS)
        || parameter.kind() == Parameter.Kind.POINTS) {
      return 0;
    }
    return parameter.unit() == Unit.VERTICAL
        ? 6
        : parameter.unit() == Unit.FREQUENCY ? -6 : parameter.unit() == Unit.VELOCITY ? -9 : 0;
  }

  private String shown(Parameter parameter, Step step) {
    return scaled(step.value(parameter.name()), exponent(parameter));
  }

  private static String scaled(String numbers, int exponent) {
    return exponent == 0
        ? numbers
        : NUMBER
            .matcher(numbers)
            .replaceAll(
                number ->
                    new BigDecimal(number.group())
                        .scaleByPowerOfTen(exponent)
                        .stripTrailingZeros()
                        .toPlainString());
  }

  private String label(Parameter parameter) {
    int exponent = exponent(parameter);
    String unit =
        exponent > 0
            ? "ns"
            : exponent == -9
                ? "m/ns"
                : exponent < 0 ? "MHz" : parameter.unit().symbol(input.axis().domain());
    return capitalised(parameter.name().replace('-', ' '))
        + (unit.isEmpty() || unit.equals(parameter.name()) ? "" : " (" + unit + ")");
  }
}
