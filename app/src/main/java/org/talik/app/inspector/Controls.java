package org.talik.app.inspector;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;

/** Controls tied to a part of the project: they follow it, and each use is one undoable edit. */
public final class Controls {
  private static final int MOST_CONTOURS = 500;

  private Controls() {}

  public static CheckBox toggle(String label, Bound<Boolean> value) {
    CheckBox box = identified(new CheckBox(label), label);
    value.watch(box::setSelected);
    box.setOnAction(event -> value.set(label, box.isSelected()));
    return box;
  }

  public static <T> ComboBox<T> choice(
      String label, List<T> items, Function<T, String> text, Bound<T> value) {
    ComboBox<T> box = identified(Form.choice(items, text), label);
    box.setPrefWidth(100);
    value.watch(box::setValue);
    box.valueProperty()
        .addListener(
            (property, before, chosen) -> {
              if (chosen != null) {
                value.set(label, chosen);
              }
            });
    return box;
  }

  public static NumberField number(String label, int digits, Bound<Double> value) {
    NumberField field = identified(new NumberField(Double.NaN), label);
    value.watch(number -> field.show(number, digits));
    field.setOnCommit(number -> value.set(label, number));
    return field;
  }

  public static TextField text(String label, Bound<String> value) {
    TextField field = identified(new TextField(), label);
    value.watch(field::setText);
    Runnable commit =
        () -> value.edit(label, old -> field.getText().isBlank() ? old : field.getText().strip());
    field.setOnAction(event -> commit.run());
    field
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused) {
                commit.run();
              }
            });
    return field;
  }

  /** Previews while it is dragged, and edits on release. */
  public static Slider slider(String label, double min, double max, Bound<Double> value) {
    Slider slider = identified(new Slider(min, max, min), label + " slider");
    slider.setBlockIncrement((max - min) / 20);
    slider.setPrefWidth(110);
    value.watch(
        number -> {
          if (!slider.isPressed()) {
            slider.setValue(number);
          }
        });
    slider
        .valueProperty()
        .addListener(
            (property, before, number) -> {
              if (slider.isPressed()) {
                value.preview(old -> number.doubleValue());
              } else {
                value.set(label, number.doubleValue());
              }
            });
    slider
        .pressedProperty()
        .addListener(
            (property, before, pressed) -> {
              if (!pressed) {
                value.set(label, slider.getValue());
              }
            });
    return slider;
  }

  public static Button button(String text, Runnable action) {
    Button button = identified(new Button(text), text);
    button.setMnemonicParsing(false);
    button.setOnAction(event -> action.run());
    return button;
  }

  public static Button removeButton(String tip) {
    Button remove = new Button("", new FontIcon(MaterialDesignC.CLOSE));
    remove.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, "compact");
    remove.setTooltip(new Tooltip(tip));
    return remove;
  }

  /** A typed interval, refused if it would draw too many contours over a range of values. */
  static double contourInterval(double typed, double range) {
    if (typed < range / MOST_CONTOURS) {
      throw new IllegalArgumentException(
          "That interval would draw over " + MOST_CONTOURS + " contours; give a wider one.");
    }
    return typed;
  }

  public static double positive(double value, String what) {
    if (!(value > 0)) {
      throw new IllegalArgumentException(what + " must be above zero.");
    }
    return value;
  }

  private static <N extends Node> N identified(N node, String label) {
    node.setId(label.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("-$", ""));
    return node;
  }
}
