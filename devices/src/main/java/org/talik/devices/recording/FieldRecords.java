package org.talik.devices.recording;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.survey.ExplicitLayout;
import org.talik.model.survey.Receiver;
import org.talik.model.survey.Survey;
import org.talik.model.survey.SurveyStep.Shot;

/** The real records that an explicit layout is tied to. */
public final class FieldRecords {
  private FieldRecords() {}

  /**
   * A shot's record with the layout's geometry in its headers; empty if the shot is void, is tied
   * to none, or its layer or record is gone. Traces go to stations by their channel, or by their
   * order where they have none; three-component traces go by their order within each component. A
   * trace on a channel that no relation names is left without a position.
   */
  public static Optional<Gather> of(Survey survey, Shot shot, Project project) {
    if (!(survey.layout() instanceof ExplicitLayout layout) || shot.voided()) {
      return Optional.empty();
    }
    return layout.shots().stream()
        .filter(firing -> firing.record() == shot.record())
        .findFirst()
        .flatMap(
            firing ->
                find(project, firing.layer().isEmpty() ? layout.records() : firing.layer(), firing))
        .map(gather -> placed(gather, shot));
  }

  private static Optional<Gather> find(Project project, String id, ExplicitLayout.Firing firing) {
    return project.layers().stream()
        .filter(layer -> layer.id().equals(id))
        .map(Layer::data)
        .filter(Traces.class::isInstance)
        .map(Traces.class::cast)
        .findFirst()
        .flatMap(
            traces ->
                IntStream.range(0, traces.geometry().gatherCount())
                    .filter(
                        index ->
                            firing.gather() > 0
                                ? index == firing.gather() - 1
                                : traces
                                        .headers()
                                        .get(
                                            TraceField.SHOT,
                                            traces.geometry().gatherStarts()[index])
                                    == firing.record())
                    .mapToObj(traces::gather)
                    .findFirst());
  }

  private static Gather placed(Gather gather, Shot shot) {
    boolean triples = gather.components().contains(Component.H1);
    Map<Integer, Receiver> byNumber =
        shot.spread().stream().collect(Collectors.toMap(Receiver::number, receiver -> receiver));
    TraceTable headers = gather.headers();
    IntFunction<Optional<Receiver>> receiver =
        trace ->
            Optional.ofNullable(
                byNumber.get(
                    triples
                        ? Arrays.binarySearch(gather.tracesOf(headers.component(trace)), trace) + 1
                        : (int) headers.get(TraceField.CHANNEL, trace, trace + 1)));
    TraceTable placed =
        headers
            .withSources(trace -> shot.source())
            .withReceivers(
                trace ->
                    receiver
                        .apply(trace)
                        .map(Receiver::position)
                        .orElse(new Point3(Double.NaN, Double.NaN, Double.NaN)))
            .with(TraceField.SOURCE_STATION, trace -> shot.point())
            .with(
                TraceField.RECEIVER_STATION,
                trace ->
                    receiver.apply(trace).map(found -> (double) found.station()).orElse(Double.NaN))
            .with(TraceField.OFFSET, trace -> Double.NaN);
    return gather.withHeaders(placed.with(TraceField.OFFSET, placed::offset));
  }
}
