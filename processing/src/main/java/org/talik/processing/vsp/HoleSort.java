package org.talik.processing.vsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.talik.model.diffractor.Holes;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.GatherInput;
import org.talik.processing.operation.GatherWork;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Unit;

/** Sorts field records into a gather for each hole and shot point. */
final class HoleSort {
  static final Operation<Parameters> OPERATION =
      Operation.onGathers(
          "sort-by-hole",
          "Sort by hole and shot",
          "Makes a gather of all that one hole recorded of one shot point, from the top down. Surface geophones and pilots are dropped.",
          Parameters.class,
          HoleSort::work);

  record Parameters(
      @Param(
              about = "Shots this close together count as one point, and get its position.",
              usual = "1",
              unit = Unit.METRES,
              min = 0)
          double within) {}

  private record Pair(int hole, int shot) {}

  private HoleSort() {}

  private static GatherWork work(GatherInput in, Parameters given) {
    in.require(Abscissa.DEPTH);
    TraceTable all = in.headers();
    double[] depths = Abscissa.DEPTH.of(all);
    int[] spread =
        IntStream.range(0, all.count())
            .filter(trace -> !all.component(trace).isAuxiliary() && Double.isFinite(depths[trace]))
            .toArray();
    long lost =
        IntStream.range(0, all.count()).filter(trace -> !all.component(trace).isAuxiliary()).count()
            - spread.length;
    if (lost > 0) {
      in.warn(lost + " traces have no depth, and are dropped");
    }
    Map<Point3, Integer> holes =
        Holes.of(
            Arrays.stream(spread).boxed().flatMap(trace -> all.receiver(trace).stream()).toList());
    List<Point3> points = new ArrayList<>();
    int[] shots = new int[all.count()];
    Map<Pair, List<Integer>> pairs =
        new TreeMap<>(Comparator.comparingInt(Pair::hole).thenComparingInt(Pair::shot));
    for (int trace : spread) {
      shots[trace] =
          all.source(trace).map(source -> numberOf(source, points, given.within())).orElse(0);
      pairs
          .computeIfAbsent(
              new Pair(all.receiver(trace).map(holes::get).orElse(1), shots[trace]),
              pair -> new ArrayList<>())
          .add(trace);
    }
    if (!all.has(TraceField.SOURCE_X) && in.gatherCount() > 1) {
      in.warn("the sources have no positions, so all records are taken to be of one shot point");
    }
    List<int[]> members =
        pairs.values().stream()
            .map(
                traces ->
                    traces.stream()
                        .sorted(Comparator.comparingDouble(trace -> depths[trace]))
                        .mapToInt(Integer::intValue)
                        .toArray())
            .toList();
    int[] order = members.stream().flatMapToInt(Arrays::stream).toArray();
    in.note(pairs.size() + (pairs.size() == 1 ? " gather" : " gathers"));
    return GatherWork.regrouping(
            pairs.keySet().stream()
                .map(
                    pair ->
                        "Hole " + pair.hole() + (pair.shot() == 0 ? "" : ", shot " + pair.shot()))
                .toList(),
            members)
        .withHeaders(
            all.select(order)
                .withSources(
                    k ->
                        shots[order[k]] == 0
                            ? new Point3(Double.NaN, Double.NaN, Double.NaN)
                            : points.get(shots[order[k]] - 1)));
  }

  /** Counts from 1, and adds a source that is near none of the points. */
  static int numberOf(Point3 source, List<Point3> points, double within) {
    for (int k = 0; k < points.size(); k++) {
      if (points.get(k).distanceTo(source) <= within) {
        return k + 1;
      }
    }
    points.add(source);
    return points.size();
  }
}
