package org.talik.processing.vsp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.processing.operation.Abscissa;
import org.talik.processing.operation.Gathers;
import org.talik.processing.polarization.DirectArrival;

/**
 * The live sensors that one shot has down a hole, from the top down, each with the same components.
 */
record Levels(Gather gather, List<int[]> sensors, double[] depths) {
  private record Kind(Optional<Point3> source, Component first, int components) {}

  /**
   * A gather's levels: one set for each source and, where they form no sensors of three, each
   * component.
   */
  static List<Levels> of(Gather gather) {
    TraceTable headers = gather.headers();
    double[] depths =
        Abscissa.DEPTH.suits(headers) ? Abscissa.DEPTH.of(headers) : Abscissa.TRACE.of(headers);
    Map<Kind, List<int[]>> kinds =
        Gathers.sensors(headers, true).stream()
            .filter(
                sensor ->
                    !headers.component(sensor[0]).isAuxiliary()
                        && Double.isFinite(depths[sensor[0]])
                        && Arrays.stream(sensor).anyMatch(gather::isLive))
            .sorted(Comparator.comparingDouble(sensor -> depths[sensor[0]]))
            .collect(
                Collectors.groupingBy(
                    sensor ->
                        new Kind(
                            headers.source(sensor[0]), headers.component(sensor[0]), sensor.length),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return kinds.values().stream()
        .map(
            sensors ->
                new Levels(
                    gather,
                    sensors,
                    sensors.stream().mapToDouble(sensor -> depths[sensor[0]]).toArray()))
        .toList();
  }

  int count() {
    return sensors.size();
  }

  float[][] traces(int level) {
    return Arrays.stream(sensors.get(level))
        .mapToObj(trace -> gather.traces()[trace])
        .toArray(float[][]::new);
  }

  /** A header of a level, from whichever component has it; the one along the hole comes first. */
  double header(TraceField field, int level) {
    return Arrays.stream(sensors.get(level))
        .mapToDouble(trace -> gather.headers().get(field, trace))
        .filter(Double::isFinite)
        .reduce((before, last) -> last)
        .orElse(Double.NaN);
  }

  double[] column(TraceField field) {
    return IntStream.range(0, count()).mapToDouble(level -> header(field, level)).toArray();
  }

  /** Those that have a first break. */
  Levels picked() {
    int[] kept =
        IntStream.range(0, count())
            .filter(level -> Double.isFinite(header(TraceField.FIRST_BREAK, level)))
            .toArray();
    return new Levels(
        gather,
        Arrays.stream(kept).mapToObj(sensors::get).toList(),
        Arrays.stream(kept).mapToDouble(level -> depths[level]).toArray());
  }

  /** The usual period of the waves at the first breaks, in samples. */
  double period() {
    double period =
        Lines.median(
                IntStream.range(0, count())
                    .mapToDouble(
                        level ->
                            DirectArrival.of(
                                    traces(level),
                                    gather.sampling(),
                                    header(TraceField.FIRST_BREAK, level))
                                .map(DirectArrival::period)
                                .orElse(Double.NaN)))
            / gather.sampling().step();
    return Double.isFinite(period) ? Math.min(period, gather.sampling().count()) : 8;
  }

  /** The straight distance from a trace's source to its receiver; NaN without their positions. */
  static double distance(TraceTable headers, int trace) {
    return headers
        .source(trace)
        .flatMap(source -> headers.receiver(trace).map(source::distanceTo))
        .orElse(Double.NaN);
  }

  /** The cosine of the straight ray's angle from straight down; 1 without positions. */
  static double steepness(TraceTable headers, int trace) {
    double cosine =
        (headers.get(TraceField.SOURCE_Z, trace) - headers.get(TraceField.RECEIVER_Z, trace))
            / distance(headers, trace);
    return Double.isFinite(cosine) ? cosine : 1;
  }
}
