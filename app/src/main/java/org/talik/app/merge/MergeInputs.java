package org.talik.app.merge;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.devices.instrument.Catalogue;
import org.talik.devices.instrument.Recorder;
import org.talik.devices.instrument.Sensor;
import org.talik.model.data.Traces;
import org.talik.model.merge.MergePlan;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Domain;
import org.talik.processing.merge.InstrumentResponse;
import org.talik.processing.merge.RecorderMerge;
import org.talik.processing.response.PoleZero;

/** Finds the layers and the instruments that a merge names. */
final class MergeInputs {
  private MergeInputs() {}

  static boolean suits(Layer layer) {
    return layer.data() instanceof Traces traces && traces.axis().domain() == Domain.TIME;
  }

  /** The plan's layers, in its order. */
  static List<Layer> layers(MergePlan plan, Project project) {
    return plan.inputs().stream()
        .map(
            input ->
                project
                    .layer(input.layerId())
                    .filter(MergeInputs::suits)
                    .orElseThrow(
                        () ->
                            new IllegalArgumentException(
                                "One of the layers has been removed or cannot be read. Take it out of the merge.")))
        .toList();
  }

  static List<RecorderMerge.Input> of(MergePlan plan, List<Layer> layers, Catalogue catalogue) {
    return IntStream.range(0, layers.size())
        .mapToObj(
            i ->
                new RecorderMerge.Input(
                    layers.get(i).name(),
                    (Traces) layers.get(i).data(),
                    responseOf(plan.inputs().get(i), catalogue)))
        .toList();
  }

  /** Its shape only: the gains that were set are not known, so the scale comes from collocation. */
  private static @Nullable InstrumentResponse responseOf(
      MergePlan.Input input, Catalogue catalogue) {
    if (input.sensor().isEmpty()) {
      return null;
    }
    Sensor sensor = catalogue.get(Sensor.class, input.sensor());
    PoleZero shape = sensor.response().times(1 / sensor.sensitivity());
    if (input.recorder().isEmpty()) {
      return new InstrumentResponse(shape, 0);
    }
    Recorder recorder = catalogue.get(Recorder.class, input.recorder());
    return new InstrumentResponse(shape.then(recorder.response()), recorder.delayMs() / 1000);
  }
}
