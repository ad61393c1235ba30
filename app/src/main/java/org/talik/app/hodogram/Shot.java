package org.talik.app.hodogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.diffractor.Holes;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;
import org.talik.processing.operation.Gathers;
import org.talik.processing.orientation.ToolPlace;

/**
 * What one shot point gave: a gather of a layer, or the records of a chain that was moved along one
 * hole. A layer of one gather lends it its name.
 */
record Shot(String layerId, Traces traces, List<Integer> gathers, String name) {
  private record Pair(Point3 source, int hole) {}

  private record Chain(List<Integer> gathers, Set<ToolPlace> places) {}

  static List<Shot> allOf(List<Layer> layers) {
    List<Shot> shots = new ArrayList<>();
    for (Layer layer : layers) {
      Traces traces = (Traces) layer.data();
      List<String> names = traces.geometry().gatherNames();
      for (List<Integer> gathers : joined(traces)) {
        String name = names.size() == 1 ? layer.name() : names.get(gathers.get(0));
        shots.add(
            new Shot(
                layer.id(),
                traces,
                gathers,
                name + (gathers.size() > 1 ? " +" + (gathers.size() - 1) : "")));
      }
    }
    return shots;
  }

  /** A record that repeats a level is another shot, not another move of the chain. */
  private static List<List<Integer>> joined(Traces traces) {
    TraceTable headers = traces.headers();
    TraceGeometry geometry = traces.geometry();
    IntPredicate inHole =
        trace ->
            !headers.component(trace).isAuxiliary()
                && Double.isFinite(headers.get(TraceField.MEASURED_DEPTH, trace))
                && headers.receiver(trace).isPresent()
                && headers.source(trace).isPresent();
    Map<Point3, Integer> holes =
        Holes.of(
            IntStream.range(0, headers.count())
                .filter(inHole)
                .mapToObj(trace -> headers.receiver(trace).orElseThrow())
                .toList());
    List<List<Integer>> all = new ArrayList<>();
    Map<Pair, Chain> open = new HashMap<>();
    for (int gather = 0; gather < geometry.gatherCount(); gather++) {
      List<Integer> own =
          IntStream.range(geometry.gatherStarts()[gather], geometry.gatherEnd(gather))
              .filter(inHole)
              .boxed()
              .toList();
      List<ToolPlace> places =
          own.stream().flatMap(trace -> ToolPlace.of(headers, trace).stream()).toList();
      Optional<Pair> pair =
          own.stream()
              .findFirst()
              .map(
                  trace ->
                      new Pair(
                          headers.source(trace).orElseThrow(),
                          holes.getOrDefault(headers.receiver(trace).orElseThrow(), 0)));
      Chain chain =
          pair.map(open::get)
              .filter(earlier -> Collections.disjoint(earlier.places(), places))
              .orElseGet(() -> new Chain(new ArrayList<>(), new HashSet<>()));
      if (chain.gathers().isEmpty()) {
        all.add(chain.gathers());
        pair.ifPresent(key -> open.put(key, chain));
      }
      chain.gathers().add(gather);
      chain.places().addAll(places);
    }
    return all;
  }

  Gather read(Progress progress) {
    return new Gather(
        name,
        traces.axis().sampling(),
        headers(),
        gathers.stream()
            .flatMap(gather -> Arrays.stream(Gathers.read(traces, gather, progress).traces()))
            .toArray(float[][]::new));
  }

  /** The indices of its traces in the layer. */
  int[] indices() {
    return gathers.stream()
        .flatMapToInt(
            gather ->
                IntStream.range(
                    traces.geometry().gatherStarts()[gather], traces.geometry().gatherEnd(gather)))
        .toArray();
  }

  TraceTable headers() {
    return traces.headers().select(indices());
  }

  /** Whether it is the same shot, whatever was done to its headers. */
  boolean isSame(Shot other) {
    return layerId.equals(other.layerId) && gathers.contains(other.gathers.get(0));
  }

  /** The shot as it would be with no orientation, which is all that its samples depend on. */
  Shot unoriented() {
    Map<TraceField, double[]> columns = new HashMap<>(traces.headers().columns());
    columns.keySet().removeAll(Set.of(TraceField.H1_AZIMUTH, TraceField.H1_AZIMUTH_ERROR));
    return new Shot(
        layerId,
        traces.withHeaders(new TraceTable(traces.headers().count(), columns)),
        gathers,
        name);
  }
}
