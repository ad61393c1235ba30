package org.talik.model.seismic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.space.Point3;

/** Finds the traces that one three-component sensor recorded of one shot. */
public final class SensorGroups {
  private static final List<List<Component>> FRAMES =
      List.of(
          List.of(Component.H1, Component.H2, Component.VERTICAL),
          List.of(Component.RADIAL, Component.TRANSVERSE, Component.DOWN),
          List.of(Component.RADIAL, Component.TRANSVERSE, Component.VERTICAL),
          List.of(Component.NORTH, Component.EAST, Component.DOWN),
          List.of(Component.NORTH, Component.EAST, Component.VERTICAL),
          List.of(Component.SV, Component.TRANSVERSE, Component.P));

  /**
   * One sensor's traces. The three form a right-handed set like north, east and down: H1, H2 and Z;
   * radial, transverse and down; or SV, transverse and P.
   */
  public record Triple(int first, int second, int third) {
    public int[] traces() {
      return new int[] {first, second, third};
    }
  }

  private SensorGroups() {}

  /**
   * The sensors that have all three components, in the order of their first component. Traces are
   * matched by shot, receiver position and depth, and where those agree by their order.
   *
   * @throws IllegalArgumentException if a component is missing throughout; the message names it
   */
  public static List<Triple> of(TraceTable headers) {
    List<Component> present =
        IntStream.range(0, headers.count()).mapToObj(headers::component).distinct().toList();
    List<Component> frame =
        Collections.max(
            FRAMES,
            Comparator.comparingLong(set -> set.stream().filter(present::contains).count()));
    List<String> missing =
        frame.stream().filter(part -> !present.contains(part)).map(Component::label).toList();
    if (!missing.isEmpty()) {
      throw new IllegalArgumentException(
          "three components are needed, and no trace is marked as "
              + String.join(" or ", missing)
              + ". Mark each trace's component (in SEG-Y, trace identification 12, 14 and 13 for Z, H1 and H2)");
    }
    Map<Key, Deque<Integer>> waiting = new HashMap<>();
    for (int trace = 0; trace < headers.count(); trace++) {
      waiting
          .computeIfAbsent(
              Key.of(headers, trace, headers.component(trace)), key -> new ArrayDeque<>())
          .add(trace);
    }
    List<Triple> triples = new ArrayList<>();
    Deque<Integer> none = new ArrayDeque<>();
    for (int trace = 0; trace < headers.count(); trace++) {
      if (headers.component(trace) == frame.get(0)) {
        Integer second = waiting.getOrDefault(Key.of(headers, trace, frame.get(1)), none).poll();
        Integer third = waiting.getOrDefault(Key.of(headers, trace, frame.get(2)), none).poll();
        if (second != null && third != null) {
          triples.add(new Triple(trace, second, third));
        }
      }
    }
    return triples;
  }

  private record Key(
      Optional<Point3> source, Optional<Point3> receiver, double depth, Component component) {
    static Key of(TraceTable headers, int trace, Component component) {
      return new Key(
          headers.source(trace),
          headers.receiver(trace),
          headers.get(TraceField.MEASURED_DEPTH, trace),
          component);
    }
  }
}
