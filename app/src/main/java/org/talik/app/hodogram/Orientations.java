package org.talik.app.hodogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.Traces;
import org.talik.model.project.Layer;
import org.talik.model.project.Project;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.processing.orientation.LevelOrientation;
import org.talik.processing.orientation.RawRecords;
import org.talik.processing.orientation.ShotEstimate;
import org.talik.processing.orientation.ToolPlace;
import org.talik.processing.polarization.Sensor;

/** How tools were turned: what the shots of all layers say, and what a person sets. */
final class Orientations {
  /** The levels that were oriented, and why any other was not. */
  record Estimates(Map<ToolPlace, LevelOrientation> levels, String lack) {}

  private Orientations() {}

  /** The layer, and the others whose unrotated tools stood at any of its levels. */
  static List<Layer> sharingLevels(Project project, Layer own) {
    Set<ToolPlace> places = rays(own).map(Ray::place).collect(Collectors.toSet());
    return project.layers().stream()
        .filter(
            layer ->
                layer.id().equals(own.id())
                    || (layer.synthetic() == own.synthetic()
                        && rays(layer).anyMatch(ray -> places.contains(ray.place()))))
        .toList();
  }

  /**
   * Leaves out each layer whose shots and levels an earlier one has: a processed copy is no new
   * evidence, and may have lost its direct wave.
   */
  static List<Layer> withoutCopies(List<Layer> layers) {
    Set<Ray> seen = new HashSet<>();
    return layers.stream().filter(layer -> seen.addAll(rays(layer).toList())).toList();
  }

  /** From all the shots together. */
  static Estimates estimate(List<Shot> shots, Progress progress) {
    List<ShotEstimate> estimates = new ArrayList<>();
    String lack = "";
    for (int k = 0; k < shots.size(); k++) {
      progress.report((double) k / shots.size());
      try {
        Gather gather = shots.get(k).read(progress);
        ShotEstimate.require(gather.headers());
        estimates.addAll(ShotEstimate.of(RawRecords.withoutHum(gather)));
      } catch (IllegalArgumentException e) {
        // One shot that lacks a component must not silence the others.
        lack = "No estimates: " + e.getMessage();
      }
    }

    return new Estimates(
        LevelOrientation.of(estimates).stream()
            .collect(Collectors.toMap(LevelOrientation::place, level -> level)),
        estimates.isEmpty() && !lack.isEmpty() ? lack : "No shot shows a direct wave here");
  }

  /**
   * The project with a level's H1 set by hand in every layer that has it unrotated.
   *
   * @param azimuth in degrees, or NaN to take back what was set
   */
  static Project set(Project project, Shot shot, Sensor sensor, double azimuth) {
    Optional<ToolPlace> place = ToolPlace.of(sensor.headers(), 2);
    double depth = sensor.headers().get(TraceField.MEASURED_DEPTH, 2);
    Layer own = project.layer(shot.layerId()).orElseThrow();
    int[] indices = shot.indices();
    Project changed = project;
    for (Layer layer : sharingLevels(project, own)) {
      Traces traces = (Traces) layer.data();
      TraceTable old = traces.headers();
      // Without positions, a level is known by its depth, and failing that only in this gather.
      IntPredicate here =
          trace ->
              place.isPresent()
                  ? ToolPlace.of(old, trace).equals(place)
                  : layer.id().equals(own.id())
                      && (old.get(TraceField.MEASURED_DEPTH, trace) == depth
                          || Arrays.stream(sensor.traces()).anyMatch(k -> indices[k] == trace));
      if (IntStream.range(0, old.count()).anyMatch(here)) {
        TraceTable headers =
            old.with(
                    TraceField.H1_AZIMUTH,
                    trace ->
                        here.test(trace)
                            ? (azimuth % 360 + 360) % 360
                            : old.get(TraceField.H1_AZIMUTH, trace))
                .with(
                    TraceField.H1_AZIMUTH_ERROR,
                    trace ->
                        !here.test(trace)
                            ? old.get(TraceField.H1_AZIMUTH_ERROR, trace)
                            : Double.isNaN(azimuth) ? Double.NaN : 0);
        changed = changed.changing(layer.id(), one -> one.withData(traces.withHeaders(headers)));
      }
    }
    return changed;
  }

  private record Ray(Optional<Point3> source, ToolPlace place) {}

  private static Stream<Ray> rays(Layer layer) {
    if (!(layer.data() instanceof Traces traces)
        || traces.axis().domain() != Domain.TIME
        || !traces.headers().has(TraceField.COMPONENT)) {
      return Stream.empty();
    }
    TraceTable headers = traces.headers();
    return IntStream.range(0, headers.count())
        .filter(trace -> headers.get(TraceField.COMPONENT, trace) == Component.H1.code())
        .boxed()
        .flatMap(
            trace ->
                ToolPlace.of(headers, trace)
                    .map(place -> new Ray(headers.source(trace), place))
                    .stream());
  }
}
