package org.talik.app.replay;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.talik.app.form.Form;
import org.talik.app.form.NumberField;
import org.talik.app.form.Numbers;
import org.talik.app.gather.GatherDisplay;
import org.talik.app.inspector.Controls;
import org.talik.devices.replay.ShownRay;
import org.talik.devices.replay.SurveyLayers;
import org.talik.model.seismic.Component;
import org.talik.model.survey.RadarLayout;
import org.talik.model.survey.SeismicLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;
import org.talik.model.survey.VspLayout;
import org.talik.processing.operation.Abscissa;
import org.talik.render.gather.TraceLook;
import org.talik.render.ink.Ink;

/** The settings of a replay. None of them changes the project. */
final class ReplayForm {
  /** Offsets in metres beyond which a record is shown reduced. */
  private static final double LONG_OFFSET = 20_000;

  private final Form form = new Form();
  private final Label summary = Form.wrapped("");
  private final ComboBox<Component> component = Form.choice(List.of(), Component::label);
  private final Slider gain = new Slider(-15, 30, 0);
  private final CheckBox agc = new CheckBox("AGC");
  private final CheckBox lobes = new CheckBox("Positive lobes");
  private final NumberField reduction = new NumberField(Double.NaN);
  private final CheckBox follow = new CheckBox("Follow the crew");
  private final Map<ShownRay.Kind, CheckBox> rays = new EnumMap<>(ShownRay.Kind.class);
  private final Form traces = new Form();
  private final Form waves = new Form();
  private final VBox node;
  private boolean fresh = true;

  ReplayForm(Runnable changed, Runnable frame, Runnable record) {
    component.setId("replay-component");
    reduction.setId("replay-reduction");
    reduction.setPromptText("None");
    follow.setId("replay-follow");
    Button make = Controls.button("Record the survey…", record);
    make.setId("replay-record");
    form.section("Survey");
    form.wide(summary);
    form.wide(make);
    form.section("Camera");
    form.wide(follow);
    form.wide(
        Controls.button(
            "Show the whole survey",
            () -> {
              follow.setSelected(false);
              frame.run();
            }));
    traces.section("Traces");
    traces.row("Component", component);
    traces.row("Gain", gain);
    traces.row("Reduce (m/s)", reduction);
    traces.wide(new HBox(14, agc, lobes));
    waves.section("Rays");
    for (ShownRay.Kind kind : ShownRay.Kind.values()) {
      CheckBox box = new CheckBox(kind.title());
      box.setId("replay-rays-" + kind.name().toLowerCase(Locale.ROOT));
      box.setGraphic(new Rectangle(16, 3, Ink.colour(kind.colour())));
      box.setSelected(kind != ShownRay.Kind.CONVERTED && kind != ShownRay.Kind.OTHER);
      rays.put(kind, box);
      waves.wide(box);
    }
    waves.note("Rays are the earth model's. Later waves are drawn to a few receivers only.");
    Stream.concat(
            Stream.of(component.valueProperty(), gain.valueProperty(), reduction.textProperty()),
            Stream.concat(Stream.of(agc, lobes, follow), rays.values().stream())
                .map(CheckBox::selectedProperty))
        .forEach(value -> value.addListener(observed -> changed.run()));
    node = new VBox(form, traces, waves);
    Stream.of(traces, waves).forEach(part -> part.managedProperty().bind(part.visibleProperty()));
  }

  Node node() {
    return node;
  }

  boolean follows() {
    return follow.isSelected();
  }

  /** Offers what a survey has. The first time, it also chooses what suits it. */
  void offer(Survey survey, Act act) {
    boolean radar = survey.layout() instanceof RadarLayout;
    boolean seismic = survey.layout() instanceof SeismicLayout;
    summary.setText(survey.summary());
    traces.setVisible((radar || seismic) && act.lack().isEmpty());
    waves.setVisible(traces.isVisible() && survey.earth() != null);
    reduction.setVisible(seismic && !(survey.layout() instanceof VspLayout));
    component.setVisible(act.components().size() > 1);
    if (!act.components().equals(component.getItems())) {
      component.getItems().setAll(act.components());
      component.getSelectionModel().selectFirst();
    }
    if (fresh) {
      fresh = false;
      boolean far =
          act.steps().get(0) instanceof SurveyStep.Shot shot
              && shot.spread().stream()
                  .anyMatch(
                      receiver -> receiver.position().distanceTo(shot.source()) > LONG_OFFSET);
      agc.setSelected(radar);
      gain.setValue(survey.layout() instanceof VspLayout ? -9 : 0);
      reduction.setText(far ? Numbers.format(SurveyLayers.CRUSTAL_REDUCTION, 6) : "");
    }
  }

  Look look() {
    return new Look(
        new GatherDisplay(
            0,
            component.getValue(),
            Abscissa.AUTO,
            new TraceLook(
                lobes.isSelected() ? TraceLook.Mode.POSITIVE_LOBES : TraceLook.Mode.AUTOMATIC,
                Math.pow(10, gain.getValue() / 20),
                true),
            agc.isSelected(),
            reduction.isVisible() ? Math.max(0, reduction.value().orElse(0)) : 0,
            true),
        rays.entrySet().stream()
            .filter(kind -> kind.getValue().isSelected())
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet()));
  }
}
