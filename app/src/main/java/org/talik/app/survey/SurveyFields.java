package org.talik.app.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.inspector.Controls;
import org.talik.model.survey.Survey;

/**
 * Controls for the parts of a survey. A figure that the survey refuses stays in its field, with the
 * reason shown, until it or another figure mends it; the project keeps the last possible survey.
 */
final class SurveyFields {
  private final Supplier<Survey> current;
  private final BiConsumer<String, Survey> edit;
  private final Map<String, Optional<Object>> pending = new LinkedHashMap<>();
  private final List<Consumer<Survey>> watchers = new ArrayList<>();
  private final StringProperty refusal = new SimpleStringProperty("");
  private boolean showing;
  private int generation;

  SurveyFields(Supplier<Survey> current, BiConsumer<String, Survey> edit) {
    this.current = current;
    this.edit = edit;
  }

  Survey survey() {
    return current.get();
  }

  /** Why what is typed cannot be; empty if it can. */
  ReadOnlyStringProperty refusalProperty() {
    return refusal;
  }

  /** The controls made so far no longer follow or edit the survey. */
  void retire() {
    generation++;
    watchers.clear();
  }

  /** Shows the survey as it is, giving up any figures that were refused. */
  void show() {
    pending.clear();
    refusal.set("");
    Survey survey = current.get();
    showing = true;
    watchers.forEach(watcher -> watcher.accept(survey));
    showing = false;
  }

  boolean has(String path) {
    return RecordPaths.get(survey(), path).isPresent();
  }

  List<?> list(String path) {
    return (List<?>) RecordPaths.get(survey(), path).orElse(List.of());
  }

  /** Sets a whole part, which takes no figures that were refused along with it. */
  void replace(String label, String path, @Nullable Object value) {
    pending.clear();
    set(label, path, value);
  }

  private void set(String label, String path, @Nullable Object value) {
    pending.put(path, Optional.ofNullable(value));
    apply(label, survey -> RecordPaths.changed(Survey.class, survey, pending));
  }

  /** Makes a change, or shows why it is refused. */
  void apply(String label, UnaryOperator<Survey> change) {
    Survey changed;
    try {
      changed = change.apply(survey());
    } catch (IllegalArgumentException e) {
      refusal.set(String.valueOf(e.getMessage()));
      return;
    }
    pending.clear();
    refusal.set("");
    edit.accept(label, changed);
  }

  private <T> Consumer<T> live(Consumer<T> action) {
    int born = generation;
    return value -> {
      if (!showing && born == generation) {
        action.accept(value);
      }
    };
  }

  private static <N extends Node> N identified(N node, String path) {
    node.setId(path.replace('.', '-'));
    return node;
  }

  NumberField number(String path) {
    return number(path, 1);
  }

  /** A number that is shown multiplied by a factor, as seconds are in milliseconds. */
  NumberField number(String path, double factor) {
    NumberField field = identified(new NumberField(Double.NaN), path);
    field.setPrefColumnCount(4);
    watchers.add(
        survey ->
            field.show(
                RecordPaths.get(survey, path)
                    .map(value -> ((Number) value).doubleValue() * factor)
                    .orElse(Double.NaN),
                9));
    field.setOnCommit(
        this.<Double>live(value -> set("Change the survey", path, value / factor))::accept);
    return field;
  }

  /** Several numbers of one part, side by side. */
  Node[] numbers(String part, String... names) {
    return Arrays.stream(names).map(name -> number(part + "." + name)).toArray(Node[]::new);
  }

  TextField text(String path) {
    TextField field = identified(new TextField(), path);
    watchers.add(survey -> field.setText((String) RecordPaths.get(survey, path).orElse("")));
    Consumer<String> commit =
        live(
            text -> {
              if (!text.isBlank()
                  && !RecordPaths.get(survey(), path).equals(Optional.of(text.strip()))) {
                set("Rename", path, text.strip());
              }
            });
    field.setOnAction(event -> commit.accept(field.getText()));
    field
        .focusedProperty()
        .addListener(
            (property, before, focused) -> {
              if (!focused) {
                commit.accept(field.getText());
              }
            });
    return field;
  }

  <T> ComboBox<T> choice(String path, Class<T> type, List<T> items, Function<T, String> text) {
    ComboBox<T> box = identified(Form.choice(items, text), path);
    box.setPrefWidth(100);
    watchers.add(
        survey -> box.setValue(RecordPaths.get(survey, path).map(type::cast).orElse(null)));
    Consumer<T> commit = live(value -> set("Change the survey", path, value));
    box.valueProperty()
        .addListener(
            (property, before, chosen) -> {
              if (chosen != null) {
                commit.accept(chosen);
              }
            });
    return box;
  }

  CheckBox toggle(String label, String id, Predicate<Survey> state, Consumer<Boolean> change) {
    CheckBox box = identified(new CheckBox(label), id);
    watchers.add(survey -> box.setSelected(state.test(survey)));
    box.setOnAction(event -> change.accept(box.isSelected()));
    return box;
  }

  /** A switch for a part that may be left out. */
  CheckBox optional(String label, String path, Supplier<Object> usual) {
    return toggle(
        label,
        path,
        survey -> RecordPaths.get(survey, path).isPresent(),
        on -> replace(label, path, on ? usual.get() : null));
  }

  Button adder(String label, String path, IntFunction<Object> numbered) {
    return Controls.button(
        label,
        () ->
            replace(
                label,
                path,
                Stream.concat(list(path).stream(), Stream.of(numbered.apply(list(path).size() + 1)))
                    .toList()));
  }

  Button remover(String label, String path, int index) {
    Button remove = Controls.removeButton(label);
    remove.setOnAction(
        event -> {
          List<Object> left = new ArrayList<>(list(path));
          left.remove(index);
          replace(label, path, left);
        });
    return remove;
  }
}
