package org.talik.app.log;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.model.log.Log;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;
import org.talik.model.well.LogCurve;
import org.talik.model.well.Well;
import org.talik.processing.log.LogFilters;
import org.talik.render.text.Figures;

/** One kind of log work: its settings, and the job that they describe. */
abstract class LogTask {
  static final String NONE = "None";

  final Form form = new Form();
  private final String title;
  private final List<BiConsumer<Project, Well>> followers = new ArrayList<>();
  private Runnable onChange = () -> {};

  /** Work that runs behind the window, and so touches no control. */
  @FunctionalInterface
  interface Job {
    Outcome run(Well well, Progress progress);
  }

  LogTask(String title) {
    this.title = title;
  }

  /** Reads the settings; an {@link IllegalArgumentException} says what they lack. */
  abstract Job job();

  /** The name to propose for the new curve; empty if the task makes none. */
  abstract String resultName();

  /** Whether the same settings make sense in other wells. */
  boolean suitsOtherWells() {
    return true;
  }

  final String title() {
    return title;
  }

  final void setOnChange(Runnable action) {
    onChange = action;
  }

  /** Brings the lists of choices in line with a well. */
  final void follow(Project project, Well well) {
    followers.forEach(follower -> follower.accept(project, well));
  }

  final void onFollow(BiConsumer<Project, Well> follower) {
    followers.add(follower);
  }

  final <N extends Node> N watched(N control, String label, Observable value) {
    control.setId(
        "log-" + label.toLowerCase(Locale.ROOT).replaceAll(" ?\\(.*", "").replace(' ', '-'));
    value.addListener(changed -> onChange.run());
    form.row(label, control);
    return control;
  }

  final NumberField number(String label, double value) {
    NumberField field = new NumberField(value);
    return watched(field, label, field.textProperty());
  }

  final <T> ComboBox<T> choice(String label, List<T> items, Function<T, String> text) {
    ComboBox<T> box = Form.choice(items, text);
    box.setPrefWidth(100);
    box.setVisibleRowCount(16);
    box.getSelectionModel().selectFirst();
    return watched(box, label, box.valueProperty());
  }

  /** A choice among names that depend on the well, which starts on the first that suits best. */
  final ComboBox<String> names(
      String label, Function<Well, List<String>> offered, BiPredicate<Well, String> suits) {
    ComboBox<String> box = choice(label, List.<String>of(), name -> name);
    AtomicBoolean chosen = new AtomicBoolean();
    box.setOnShown(event -> chosen.set(true));
    onFollow(
        (project, well) -> {
          List<String> names = offered.apply(well);
          String before = box.getValue();
          if (!names.equals(box.getItems())) {
            box.getItems().setAll(names);
            boolean stays =
                before != null
                    && names.contains(before)
                    && (chosen.get() || suits.test(well, before));
            box.setValue(
                stays
                    ? before
                    : names.stream()
                        .min(Comparator.comparing(name -> !suits.test(well, name)))
                        .orElse(null));
          }
        });
    return box;
  }

  final ComboBox<String> curve(String label) {
    return names(
        label,
        well -> well.curves().stream().map(LogCurve::name).toList(),
        (well, name) -> !isCore(name));
  }

  final ComboBox<LogFilters.Mean> mean() {
    return choice(
        "Mean",
        List.of(LogFilters.Mean.values()),
        mean ->
            switch (mean) {
              case ARITHMETIC -> "Arithmetic";
              case HARMONIC -> "Harmonic (velocity)";
              case GEOMETRIC -> "Geometric (resistivity)";
            });
  }

  /** A name for what becomes of the chosen log. */
  static String nameAfter(ComboBox<String> log, String suffix) {
    return Objects.requireNonNullElse(log.getValue(), "LOG") + "_" + suffix;
  }

  static boolean isCore(String name) {
    return name.matches("(?i).*core.*");
  }

  /** Whether a log of the well is in a unit that passes one of the tests of {@link LogUnits}. */
  static boolean hasUnit(Well well, String name, Predicate<LogCurve> test) {
    return well.curve(name).or(() -> Log.in(well, name).map(Log::toCurve)).filter(test).isPresent();
  }

  static List<String> after(String first, List<String> names) {
    return Stream.concat(Stream.of(first), names.stream()).toList();
  }

  static String chosen(ComboBox<String> box, String what) {
    if (box.getValue() == null) {
      throw new IllegalArgumentException(
          "This well has no " + what + ". Choose another well, or import some.");
    }
    return box.getValue();
  }

  static String amount(double value, String unit) {
    return (Figures.brief(value) + " " + unit).strip();
  }
}
