package org.talik.app.replay;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.devices.earth.Earth;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.layout.Rig;
import org.talik.devices.recording.FieldRecords;
import org.talik.devices.recording.SeismicRecording;
import org.talik.devices.replay.ShownRay;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.Hanging;
import org.talik.model.survey.ExplicitLayout;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep;

/** The records of a seismic survey: its real ones if it is tied to any, and else synthetic ones. */
final class ShotRecords {
  private final Layer layer;
  private final Survey survey;
  private final Project project;
  private final Attempt<SeismicRecording> recording;
  private final List<String> tied;

  ShotRecords(Layer layer, Project project, Catalogue catalogue) {
    this.layer = layer;
    this.project = project;
    Survey own = (Survey) layer.data();
    survey = own;
    recording = Attempt.of(() -> new SeismicRecording(own, catalogue));
    tied = tiedLayers(own);
  }

  /** The ids of the layers that hold a survey's field records. */
  static List<String> tiedLayers(Survey survey) {
    return survey.layout() instanceof ExplicitLayout layout
        ? Stream.concat(
                Stream.of(layout.records()),
                layout.shots().stream().map(ExplicitLayout.Firing::layer))
            .filter(id -> !id.isEmpty())
            .distinct()
            .toList()
        : List.of();
  }

  Survey survey() {
    return survey;
  }

  Optional<Rig> rig() {
    return recording.result().map(SeismicRecording::rig);
  }

  /** A survey with field records never has synthetic ones stand in for those that are missing. */
  Optional<Gather> of(SurveyStep.Shot shot) {
    return tied.isEmpty()
        ? recording.result().filter(any -> !shot.voided()).map(made -> made.record(shot))
        : FieldRecords.of(survey, shot, project);
  }

  List<ShownRay> rays(SurveyStep.Shot shot) {
    return recording
        .result()
        .filter(any -> !shot.voided())
        .map(made -> ShownRay.of(made, Earth.of(survey), shot))
        .orElse(List.of());
  }

  String whyNone(SurveyStep.Shot shot) {
    if (shot.voided()) {
      return "Shot " + shot.record() + " is void, and has no record.";
    }
    return tied.isEmpty()
        ? "There are no records."
        : "The project holds no field record of shot " + shot.record() + ".";
  }

  String lack() {
    return tied.isEmpty() ? recording.reason() : "";
  }

  List<Component> components() {
    Stream<Component> all =
        tied.isEmpty()
            ? rig().stream()
                .flatMap(rig -> rig.banks().stream())
                .flatMap(bank -> bank.sensor().components().stream())
            : fieldLayers()
                .map(Layer::data)
                .filter(Traces.class::isInstance)
                .map(data -> ((Traces) data).headers())
                .flatMap(
                    headers -> IntStream.range(0, headers.count()).mapToObj(headers::component));
    return all.filter(component -> !component.isAuxiliary()).distinct().toList();
  }

  /** The layer that a shot's record would be, hung from its source. */
  Layer layerOf(SurveyStep.Shot shot) {
    return layer
        .withSynthetic(tied.isEmpty() || fieldLayers().anyMatch(Layer::synthetic))
        .withHanging(new Hanging(shot.source().z(), layer.hanging().velocity()));
  }

  private Stream<Layer> fieldLayers() {
    return tied.stream().flatMap(id -> project.layer(id).stream());
  }
}
