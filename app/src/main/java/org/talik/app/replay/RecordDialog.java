package org.talik.app.replay;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.talik.app.document.Services;
import org.talik.app.form.Form;
import org.talik.app.form.FormDialog;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.instrument.Instruments;
import org.talik.app.records.RecordCommands;
import org.talik.devices.earth.Earth;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.Rig;
import org.talik.devices.layout.SurveyCheck;
import org.talik.devices.replay.SurveyLayers;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.Require;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.render.text.Figures;

/** Asks which shots of a survey to record over its earth model, and where to. */
final class RecordDialog {
  /** Recorders are kept apart in memory, so only this much can be recorded that way at once. */
  private static final double MOST_BYTES_APART = 300e6;

  private enum Target {
    LAYER("A layer of the project"),
    FILES("SEG-Y, SEG-2 or SU files"),
    RECORDERS("A layer for each recorder, and their merge");

    private final String label;

    Target(String label) {
      this.label = label;
    }
  }

  private record Choice(Target target, Predicate<SurveyStep.Shot> shots) {}

  private final Services services;
  private final Layer layer;
  private final Survey survey;
  private final List<SurveyStep.Shot> shots;
  private final NumberField first = new NumberField(Double.NaN);
  private final NumberField last = new NumberField(Double.NaN);
  private final ComboBox<Target> target = Form.choice(List.of(Target.LAYER), each -> each.label);
  private final Label size = Form.wrapped("");
  private final Catalogue catalogue;

  private RecordDialog(Services services, Layer layer, Catalogue catalogue) {
    this.services = services;
    this.layer = layer;
    this.catalogue = catalogue;
    survey = (Survey) layer.data();
    shots = survey.shots().stream().filter(shot -> !shot.voided()).toList();
  }

  /** Opens the dialog, or says why the survey cannot be recorded. */
  static void open(Services services, Layer layer) {
    services
        .tasks()
        .run(
            "Checking the survey",
            progress -> Instruments.catalogue(services.user()),
            catalogue -> {
              Survey survey = (Survey) layer.data();
              String reason =
                  Attempt.of(
                          () -> {
                            Earth earth = Earth.of(survey);
                            SurveyCheck.require(survey, catalogue);
                            return earth;
                          })
                      .reason();
              if (reason.isEmpty()) {
                new RecordDialog(services, layer, catalogue).show();
              } else {
                services.messages().warn(reason);
              }
            });
  }

  private void show() {
    Form form = new Form();
    form.fact("Survey", layer.name() + ": " + survey.summary());
    if (!shots.isEmpty()) {
      IntSummaryStatistics numbers =
          shots.stream().mapToInt(SurveyStep.Shot::record).summaryStatistics();
      first.setId("record-first");
      last.setId("record-last");
      size.setId("record-size");
      first.setText(Integer.toString(numbers.getMin()));
      last.setText(Integer.toString(numbers.getMax()));
      size.textProperty()
          .bind(
              Bindings.createStringBinding(
                  () ->
                      Numbers.count(shots.stream().filter(chosen()).count(), "shot")
                          + ", about "
                          + Figures.rough(bytes() / 1e6)
                          + " MB",
                  first.textProperty(),
                  last.textProperty()));
      form.row("From record", first);
      form.row("To record", last);
      form.row("That is", size);
    }
    if (!shots.isEmpty() || survey.layout() instanceof RadarLayout) {
      target.getItems().add(Target.FILES);
    }
    if (survey.equipment().banks().size() > 1) {
      target.getItems().add(Target.RECORDERS);
    }
    target.setId("record-target");
    target.setValue(Target.LAYER);
    target.setVisible(target.getItems().size() > 1);
    form.row("Record into", target);
    form.note("Computed over the earth model, and marked as synthetic.");
    form.setPrefWidth(460);
    FormDialog dialog = new FormDialog(services.window(), "Record the survey", form);
    dialog.addCancel("Cancel", () -> {});
    dialog.addAccept("Record", this::choice, this::record);
    dialog.show();
  }

  private Predicate<SurveyStep.Shot> chosen() {
    double from = first.value().orElse(Double.NaN);
    double to = last.value().orElse(Double.NaN);
    return shot -> shot.record() >= from && shot.record() <= to;
  }

  private double bytes() {
    Rig rig = Rig.of(survey, catalogue);
    return shots.stream().filter(chosen()).mapToDouble(shot -> shot.spread().size()).sum()
        * rig.banks().get(0).sensor().components().size()
        * rig.settings().sampling().count()
        * Float.BYTES;
  }

  private Choice choice() {
    Require.that(
        shots.isEmpty() || shots.stream().anyMatch(chosen()),
        "No shot has a record number in that range. Give the first and the last to record.");
    Require.that(
        target.getValue() != Target.RECORDERS || bytes() <= MOST_BYTES_APART,
        "At most {} MB can be recorded by recorder at once. Choose fewer shots.",
        MOST_BYTES_APART / 1e6);
    return new Choice(target.getValue(), chosen());
  }

  private void record(Choice choice) {
    SurveyLayers maker = new SurveyLayers(layer, catalogue, services.sourcesFolder());
    services
        .tasks()
        .run(
            "Recording " + layer.name(),
            progress ->
                switch (choice.target()) {
                  case LAYER -> List.of(maker.record(choice.shots(), progress));
                  case FILES -> List.of(maker.unsaved(choice.shots(), progress));
                  case RECORDERS -> maker.byRecorder(choice.shots(), progress);
                },
            (List<Layer> made) -> {
              Layer result = made.get(made.size() - 1);
              if (choice.target() == Target.FILES) {
                RecordCommands.export(services, result);
                return;
              }
              services
                  .workspace()
                  .edit(
                      "Record " + layer.name(),
                      project ->
                          made.stream().reduce(project, Project::adding, (one, other) -> other));
              services.messages().inform("'" + result.name() + "' is in the data tree.");
              if (choice.target() == Target.RECORDERS) {
                services.tools().suiting(result).stream()
                    .findFirst()
                    .ifPresent(tool -> services.tools().open(tool, result.id()));
              }
            });
  }
}
