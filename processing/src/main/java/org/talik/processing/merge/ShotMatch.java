package org.talik.processing.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.talik.model.merge.MergePlan;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;

/** Sorts the traces of several sets of records into one gather for each shot. */
final class ShotMatch {
  private static final double SAME_TIME = 5;
  private static final double SAME_PLACE = 0.05;

  /** A shot's traces, as indices among those of all the sets one after another. */
  record Shot(String name, int[] traces) {}

  private ShotMatch() {}

  /**
   * The shots, in the order in which they first appear.
   *
   * @param headers of all the sets, one after another
   */
  static List<Shot> of(
      List<RecorderMerge.Input> inputs,
      TraceTable headers,
      MergePlan.ShotKey key,
      Remarks remarks) {
    List<Point2> keys = new ArrayList<>();
    List<List<Integer>> members = new ArrayList<>();
    List<Set<Integer>> sets = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Set<String> repeated = new LinkedHashSet<>();
    double tolerance =
        key == MergePlan.ShotKey.TIME
            ? SAME_TIME
            : key == MergePlan.ShotKey.POSITION ? SAME_PLACE : 0;
    int start = 0;
    for (int set = 0; set < inputs.size(); set++) {
      TraceGeometry geometry = inputs.get(set).traces().geometry();
      for (int gather = 0; gather < geometry.gatherCount(); gather++) {
        // A recorder's file may hold one station's traces of many shots.
        for (int trace = start + geometry.gatherStarts()[gather];
            trace < start + geometry.gatherEnd(gather);
            trace++) {
          Point2 own = keyOf(headers, trace, gather, key);
          if (Double.isNaN(own.x())) {
            throw new IllegalArgumentException(
                "%s gives no shot %s for its trace %s. Match the shots in another way"
                    .formatted(
                        inputs.get(set).name(),
                        key.name().toLowerCase(Locale.ROOT),
                        trace - start + 1));
          }
          int shot = keys.size() - 1;
          while (shot >= 0 && keys.get(shot).distanceTo(own) > tolerance) {
            shot--;
          }
          if (shot < 0) {
            shot = keys.size();
            keys.add(own);
            members.add(new ArrayList<>());
            sets.add(new HashSet<>());
            names.add(
                key == MergePlan.ShotKey.NUMBER
                    ? "Shot " + Math.round(own.x())
                    : geometry.gatherNames().get(gather));
          } else if (!members.get(shot).isEmpty()
              && differ(headers, members.get(shot).get(0), trace)) {
            repeated.add(names.get(shot));
          }
          members.get(shot).add(trace);
          sets.get(shot).add(set);
        }
      }
      start += geometry.traceCount();
    }
    if (!repeated.isEmpty()) {
      remarks.warn(
          "Records put into one gather differ in their source's position or time: "
              + Remarks.listed(repeated)
              + ". Check how the shots are matched.");
    }
    List<String> partial =
        IntStream.range(0, names.size())
            .filter(shot -> sets.get(shot).size() < inputs.size())
            .mapToObj(names::get)
            .toList();
    if (!partial.isEmpty()) {
      remarks.warn("Not every layer has a record of " + Remarks.listed(partial) + ".");
    }
    return IntStream.range(0, names.size())
        .mapToObj(shot -> new Shot(names.get(shot), alongTheLine(members.get(shot), headers)))
        .toList();
  }

  private static Point2 keyOf(TraceTable headers, int trace, int gather, MergePlan.ShotKey key) {
    return switch (key) {
      case NUMBER -> new Point2(headers.get(TraceField.SHOT, trace), 0);
      case TIME -> new Point2(headers.get(TraceField.SHOT_TIME, trace), 0);
      case POSITION -> headers.source(trace).map(Point3::onMap).orElse(new Point2(Double.NaN, 0));
      case ORDER -> new Point2(gather, 0);
    };
  }

  private static boolean differ(TraceTable headers, int one, int other) {
    double apart =
        keyOf(headers, one, 0, MergePlan.ShotKey.POSITION)
            .distanceTo(keyOf(headers, other, 0, MergePlan.ShotKey.POSITION));
    return apart > Math.max(1, 0.01 * headers.offset(other))
        || Math.abs(
                headers.get(TraceField.SHOT_TIME, one) - headers.get(TraceField.SHOT_TIME, other))
            > SAME_TIME;
  }

  /** By depth, else along the spread's longer side, else by station. */
  private static int[] alongTheLine(List<Integer> traces, TraceTable headers) {
    Extent box =
        traces.stream()
            .map(headers::receiver)
            .flatMap(Optional::stream)
            .reduce(Extent.EMPTY, Extent::including, Extent::union);
    TraceField along =
        headers.has(TraceField.MEASURED_DEPTH)
            ? TraceField.MEASURED_DEPTH
            : box.isEmpty()
                ? TraceField.RECEIVER_STATION
                : box.maxX() - box.minX() >= box.maxY() - box.minY()
                    ? TraceField.RECEIVER_X
                    : TraceField.RECEIVER_Y;
    return traces.stream()
        .sorted(Comparator.comparingDouble(trace -> headers.get(along, trace)))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
