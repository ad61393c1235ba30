package org.talik.app.form;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.geometry.Pos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A column of labelled controls under headings, as in the inspector and the dialogs. */
public final class Form extends GridPane {
  private int rows;

  public Form() {
    getStyleClass().add("form");
    ColumnConstraints labels = new ColumnConstraints();
    labels.setMinWidth(USE_PREF_SIZE);
    ColumnConstraints controls = new ColumnConstraints();
    controls.setHgrow(Priority.ALWAYS);
    controls.setMinWidth(60);
    getColumnConstraints().addAll(labels, controls);
  }

  public void section(String title) {
    Label heading = new Label(title.toUpperCase(Locale.ROOT));
    heading.getStyleClass().add("form-section");
    wide(heading);
  }

  /** Adds a labelled row whose controls share the width. The row hides along with the first. */
  public void row(String label, Node... controls) {
    Label name = new Label(label);
    name.getStyleClass().add("form-label");
    name.setLabelFor(controls[0]);
    Node content = controls.length == 1 ? stretched(controls[0]) : sideBySide(controls);
    for (Node part : List.of(name, content)) {
      if (part != controls[0]) {
        part.visibleProperty().bind(controls[0].visibleProperty());
      }
      part.managedProperty().bind(controls[0].visibleProperty());
    }
    if (content instanceof Label) {
      setValignment(name, VPos.TOP);
    }
    addRow(rows++, name, content);
  }

  /** Adds a row of plain text. */
  public void fact(String label, String value) {
    Label text = wrapped(value);
    row(label, text);
  }

  /** Adds a node across both columns. */
  public void wide(Node node) {
    add(stretched(node), 0, rows++, 2, 1);
  }

  /** Adds a line of small print across both columns. */
  public Label note(String text) {
    Label note = wrapped(text);
    note.getStyleClass().addAll("muted", "small");
    wide(note);
    return note;
  }

  /** A dialog asks without a width, and would otherwise leave wrapped text one line. */
  @Override
  protected double computePrefHeight(double width) {
    return super.computePrefHeight(width < 0 && getPrefWidth() > 0 ? getPrefWidth() : width);
  }

  /** A label that wraps instead of being cut short or widening its parent. */
  public static Label wrapped(String text) {
    Label label = new Label(text);
    label.setWrapText(true);
    label.setMinHeight(USE_PREF_SIZE);
    return label;
  }

  /** A drop-down list that shows each item by the given text. */
  public static <T> ComboBox<T> choice(List<T> items, Function<T, String> text) {
    ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(items));
    box.setConverter(
        new StringConverter<T>() {
          @Override
          public String toString(@Nullable T item) {
            return item == null ? "" : text.apply(item);
          }

          @Override
          public @Nullable T fromString(String shown) {
            return box.getItems().stream()
                .filter(item -> text.apply(item).equals(shown))
                .findFirst()
                .orElse(null);
          }
        });
    return box;
  }

  private static Node sideBySide(Node... controls) {
    HBox box = new HBox(6, controls);
    box.setAlignment(Pos.CENTER_LEFT);
    for (Node control : controls) {
      if (control instanceof Labeled labeled) {
        labeled.setMinWidth(USE_PREF_SIZE);
      } else {
        HBox.setHgrow(stretched(control), Priority.ALWAYS);
      }
    }
    return box;
  }

  private static Node stretched(Node node) {
    if (node instanceof Region region) {
      region.setMaxWidth(Double.MAX_VALUE);
    }
    return node;
  }
}
