package org.talik.model.diffractor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;

/** Where the shots and holes of some gathers are, for showing them with what was found. */
public record ShotsAndHoles(List<Point3> shots, List<List<Point3>> holes) {
  public static final ShotsAndHoles NONE = new ShotsAndHoles(List.of(), List.of());

  private static final int POINTS_OF_A_HOLE = 24;

  /** Of the layers that hold traces. A hole is the stretch of it that has receivers. */
  public static ShotsAndHoles of(Stream<Dataset> gathers) {
    List<Point3> shots = new ArrayList<>();
    List<Point3> receivers = new ArrayList<>();
    gathers.forEach(
        data -> {
          for (int trace = 0;
              data instanceof Traces traces && trace < traces.headers().count();
              trace++) {
            if (!traces.headers().component(trace).isAuxiliary()) {
              traces.headers().source(trace).ifPresent(shots::add);
              traces.headers().receiver(trace).ifPresent(receivers::add);
            }
          }
        });
    Map<Point3, Integer> holes = Holes.of(receivers);
    return new ShotsAndHoles(
        shots.stream().distinct().toList(),
        holes.keySet().stream()
            .sorted(Comparator.comparingDouble(at -> -at.z()))
            .collect(
                Collectors.groupingBy(
                    at -> holes.getOrDefault(at, 0), TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(
                hole ->
                    IntStream.rangeClosed(0, POINTS_OF_A_HOLE)
                        .mapToObj(k -> hole.get(k * (hole.size() - 1) / POINTS_OF_A_HOLE))
                        .distinct()
                        .toList())
            .toList());
  }

  List<Symbol> symbols() {
    List<Symbol> symbols =
        new ArrayList<>(List.of(new Symbol.Markers(shots, Symbol.Glyph.STAR, 11, 0xFFF0524F)));
    holes.forEach(hole -> symbols.add(new Symbol.Track(hole, 3, 0xFF3D8BFD, false)));
    return symbols;
  }
}
