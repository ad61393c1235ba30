package org.talik.app.ert;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Form;
import org.talik.app.form.Notice;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.inspector.Bound;
import org.talik.app.inspector.Controls;
import org.talik.app.task.BackgroundTasks;
import org.talik.app.task.Latest;
import org.talik.model.ert.ErtReadings;
import org.talik.processing.ert.ReadingMeasure;
import org.talik.processing.ert.RemovalRule;

/** Removes readings by a rule, showing first which it would catch. */
final class RuleForm {
  /** What a rule goes by; null for an electrode. */
  private record Subject(@Nullable ReadingMeasure measure) {
    String label() {
      return measure == null ? "Electrode" : measure.quantity().label();
    }
  }

  private final Bound<ErtReadings> readings;
  private final Latest latest;
  private final ObjectProperty<BitSet> caught;
  private final ComboBox<Subject> subject =
      Form.choice(
          Stream.concat(
                  Arrays.stream(ReadingMeasure.values()).map(Subject::new),
                  Stream.of(new Subject(null)))
              .toList(),
          Subject::label);
  private final NumberField below = new NumberField(Double.NaN);
  private final NumberField above = new NumberField(Double.NaN);
  private final NumberField electrode = new NumberField(Double.NaN);
  private final Button remove = Controls.button("Remove", this::apply);
  private final Notice problem = new Notice(Notice.Level.WARNING, "");

  RuleForm(BackgroundTasks tasks, Bound<ErtReadings> readings, ObjectProperty<BitSet> caught) {
    this.readings = readings;
    this.caught = caught;
    latest = new Latest(tasks);
    subject.setValue(new Subject(ReadingMeasure.SPIKE));
    subject.setPrefWidth(100);
    subject.setId("rule-subject");
    below.setId("rule-below");
    above.setId("rule-above");
    electrode.setId("rule-electrode");
    remove.setId("rule-remove");
    below.setPromptText("Below");
    above.setPromptText("Above");
    electrode.visibleProperty().bind(subject.valueProperty().isEqualTo(new Subject(null)));
    below.visibleProperty().bind(electrode.visibleProperty().not());
    subject
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              fields().forEach(NumberField::clear);
              preview();
            });
    fields()
        .forEach(field -> field.textProperty().addListener((property, before, now) -> preview()));
  }

  private List<NumberField> fields() {
    return List.of(below, above, electrode);
  }

  void addTo(Form form) {
    form.section("Remove by rule");
    form.row("By", subject);
    form.row("Limits", below, above);
    form.row("Number", electrode);
    form.wide(problem);
    form.wide(remove);
  }

  void preview() {
    latest.cancel();
    show(new BitSet(), "");
    ErtReadings survey = readings.get();
    RemovalRule rule;
    try {
      rule = rule();
    } catch (IllegalArgumentException unusable) {
      show(new BitSet(), String.valueOf(unusable.getMessage()));
      return;
    }
    if (fields().stream().allMatch(field -> field.getText().isBlank())) {
      return;
    }
    latest.ask(
        progress -> {
          if (rule instanceof RemovalRule.Outside range
              && Arrays.stream(range.measure().of(survey)).noneMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                "These readings have no "
                    + range.measure().quantity().name().toLowerCase(Locale.ROOT)
                    + ".");
          }
          BitSet found = new BitSet();
          IntStream.range(0, survey.readings().size())
              .filter(rule.catches(survey))
              .filter(i -> survey.readings().get(i).inUse())
              .forEach(found::set);
          return found;
        },
        found -> show(found, ""),
        why -> show(new BitSet(), why));
  }

  private void show(BitSet found, String why) {
    caught.set(found);
    problem.setText(why);
    remove.setDisable(found.isEmpty());
    remove.setText(
        found.isEmpty()
            ? "No readings caught"
            : "Remove " + Numbers.count(found.cardinality(), "reading"));
  }

  private RemovalRule rule() {
    ReadingMeasure measure = subject.getValue().measure();
    if (measure != null) {
      return new RemovalRule.Outside(
          measure,
          below.getText().isBlank() ? Double.NEGATIVE_INFINITY : below.required("the lower limit"),
          above.getText().isBlank() ? Double.POSITIVE_INFINITY : above.required("the upper limit"));
    }
    double number = electrode.getText().isBlank() ? 1 : electrode.required("the electrode");
    int count = readings.get().electrodes().size();
    if (number != Math.rint(number) || number < 1 || number > count) {
      throw new IllegalArgumentException("The electrodes are numbered from 1 to " + count + ".");
    }
    return new RemovalRule.Electrode((int) number - 1);
  }

  private void apply() {
    BitSet chosen = caught.get();
    readings.edit("Remove readings", survey -> survey.switchedOff(chosen::get, rule().reason()));
    fields().forEach(NumberField::clear);
  }
}
