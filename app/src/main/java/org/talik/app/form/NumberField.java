package org.talik.app.form;

import atlantafx.base.theme.Styles;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import javafx.scene.control.TextField;

/** A text field for one number, outlined in red while it holds something else. */
public final class NumberField extends TextField {
  private boolean typed;

  /** Starts empty if the value is NaN. */
  public NumberField(double value) {
    setPrefColumnCount(6);
    show(value, 10);
    textProperty()
        .addListener(
            (property, before, text) ->
                pseudoClassStateChanged(Styles.STATE_DANGER, !text.isBlank() && value().isEmpty()));
  }

  public void show(double value, int digits) {
    setText(Numbers.format(value, digits));
    typed = false;
  }

  public OptionalDouble value() {
    return Numbers.parse(getText());
  }

  /** The number, or an {@link IllegalArgumentException} that asks for {@code what}. */
  public double required(String what) {
    return value()
        .orElseThrow(() -> new IllegalArgumentException("Give " + what + " as a number."));
  }

  /** Calls back when a changed number is entered, by Enter or by leaving the field. */
  public void setOnCommit(DoubleConsumer action) {

    textProperty().addListener((property, before, text) -> typed = isFocused());
    Runnable commit =
        () -> {
          if (typed) {
            value().ifPresent(action);
          }
          typed = false;
        };
    setOnAction(event -> commit.run());
    focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused) {
                commit.run();
              }
            });
  }
}
