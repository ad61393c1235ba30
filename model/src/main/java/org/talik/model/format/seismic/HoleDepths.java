package org.talik.model.format.seismic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;

/** Finds receivers that hang one below another, for which SEG-Y has no word, and their depths. */
final class HoleDepths {
  /** The most that a hole moves sideways for each metre down. No ground is that steep for long. */
  private static final double LEAN = 0.85;

  private static final int LEAST_LEVELS = 3;
  private static final int MOST_HOLES = 200;

  private HoleDepths() {}

  /** The table with measured depths, if nine in ten of its receivers are down holes. */
  static TraceTable derive(TraceTable table, Notes notes) {
    if (table.has(TraceField.MEASURED_DEPTH) || !table.has(TraceField.RECEIVER_Z)) {
      return table;
    }
    List<Point3> receivers =
        IntStream.range(0, table.count())
            .mapToObj(table::receiver)
            .flatMap(Optional::stream)
            .distinct()
            .sorted(Comparator.comparingDouble(at -> -at.z()))
            .toList();
    List<List<Point3>> holes = chained(receivers);
    if (holes.isEmpty() || holes.stream().mapToInt(List::size).sum() < 0.9 * receivers.size() - 1) {
      return table;
    }
    Map<Point3, Double> depths = new HashMap<>();
    Set<String> collars = new LinkedHashSet<>();
    for (List<Point3> hole : holes) {
      Point3 top = hole.get(0);
      Point3 third = hole.get(LEAST_LEVELS - 1);
      double collar = Math.max(top.z(), groundNear(top, table));
      collars.add(Notes.number(collar));
      double depth =
          (collar - top.z()) * top.vector().distance(third.vector()) / (top.z() - third.z());
      Point3 above = top;
      for (Point3 level : hole) {
        depth += level.vector().distance(above.vector());
        depths.put(level, Math.rint(depth * 1000) / 1000);
        above = level;
      }
    }
    notes.assumptions.add(
        "The receivers lie down a hole. Their depths are measured from elevation "
            + String.join(" and ", collars)
            + " m, that of the ground at the nearest source or of the top receiver.");
    return table.with(
        TraceField.MEASURED_DEPTH,
        trace -> table.receiver(trace).map(depths::get).orElse(Double.NaN));
  }

  private static List<List<Point3>> chained(List<Point3> downward) {
    List<List<Point3>> holes = new ArrayList<>();
    for (Point3 receiver : downward) {
      List<Point3> best = null;
      double least = Double.POSITIVE_INFINITY;
      for (List<Point3> hole : holes) {
        Point3 last = hole.get(hole.size() - 1);
        double sideways = last.onMap().distanceTo(receiver.onMap());
        if (sideways < LEAN * (last.z() - receiver.z()) && sideways < least) {
          best = hole;
          least = sideways;
        }
      }
      if (best != null) {
        best.add(receiver);
      } else if (holes.size() == MOST_HOLES) {
        return List.of();
      } else {
        holes.add(new ArrayList<>(List.of(receiver)));
      }
    }
    return holes.stream().filter(hole -> hole.size() >= LEAST_LEVELS).toList();
  }

  private static double groundNear(Point3 top, TraceTable table) {
    double ground = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int trace = 0; trace < table.count(); trace++) {
      Point3 source = table.source(trace).orElse(null);
      if (source != null && source.onMap().distanceTo(top.onMap()) < least) {
        least = source.onMap().distanceTo(top.onMap());
        ground = source.z() + table.get(TraceField.SOURCE_DEPTH, trace, 0);
      }
    }
    return ground;
  }
}
