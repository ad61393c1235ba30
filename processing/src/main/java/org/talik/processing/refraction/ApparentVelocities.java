package org.talik.processing.refraction;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.data.CellProperty;
import org.talik.model.data.CellSection;
import org.talik.model.data.Quantity;
import org.talik.model.traveltime.SensorLine;
import org.talik.model.traveltime.TimePick;
import org.talik.model.traveltime.TravelTimes;

/** A first look at travel times from the side, before any inversion. It is not a model. */
public final class ApparentVelocities {
  private static final int COLUMNS = 48;
  private static final int ROWS = 12;

  /** A ray is drawn at this share of its offset below the ground. */
  private static final double DEPTH = 0.25;

  private ApparentVelocities() {}

  /** Distance over time, averaged in cells by midpoint and offset. */
  public static CellSection of(TravelTimes times) {
    SensorLine line = times.line();
    double first = line.distance()[0];
    double width = (line.distance()[line.distance().length - 1] - first) / COLUMNS;
    List<TimePick> picks =
        times.picks().stream().filter(pick -> pick.usableBreak() && pick.time() > 0).toList();
    double reach =
        Math.max(width, picks.stream().mapToDouble(times::offset).max().orElse(0)) / ROWS;
    Map<Integer, Double> means =
        picks.stream()
            .collect(
                Collectors.groupingBy(
                    pick ->
                        Math.min(ROWS - 1, (int) (times.offset(pick) / reach)) * (COLUMNS + 1)
                            + Math.min(
                                COLUMNS - 1,
                                (int)
                                    (((times.along(pick.shot()) + times.along(pick.receiver())) / 2
                                            - first)
                                        / width)),
                    TreeMap::new,
                    Collectors.averagingDouble(pick -> times.separation(pick) / pick.time())));
    double[] distance =
        IntStream.range(0, (ROWS + 1) * (COLUMNS + 1))
            .mapToDouble(node -> first + (node % (COLUMNS + 1)) * width)
            .toArray();
    return new CellSection(
        line.path(),
        distance,
        IntStream.range(0, distance.length)
            .mapToDouble(
                node ->
                    line.groundAt(distance[node])
                        - Math.floorDiv(node, COLUMNS + 1) * reach * DEPTH)
            .toArray(),
        means.keySet().stream()
            .map(node -> new int[] {node, node + COLUMNS + 1, node + COLUMNS + 2, node + 1})
            .toArray(int[][]::new),
        List.of(
            new CellProperty(
                new Quantity("Apparent velocity", "m/s"),
                means.values().stream().mapToDouble(Double::doubleValue).toArray())));
  }
}
