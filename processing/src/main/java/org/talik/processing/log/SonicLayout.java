package org.talik.processing.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;

/**
 * Which traces hold the two receivers of a sonic probe at each depth.
 *
 * @param stations from the top down
 * @param nearOffset from the source to the near receiver, in metres
 */
public record SonicLayout(List<Station> stations, double nearOffset, double farOffset) {
  /** One firing: the measured depth in metres midway between the receivers, and their traces. */
  public record Station(double depth, int near, int far) {}

  /** The order of traces that have no headers. */
  public enum Order {
    NEAR_FAR,
    FAR_NEAR,
    NEAR_THEN_FAR
  }

  public SonicLayout {
    if (!(nearOffset > 0 && farOffset > nearOffset)) {
      throw new IllegalArgumentException(
          "The far receiver must be farther from the source than the near one, and both beyond it.");
    }
    stations = stations.stream().sorted(Comparator.comparingDouble(Station::depth)).toList();
  }

  /** Whether the headers give depths, and offsets or channels that tell the receivers apart. */
  public static boolean isStatedIn(TraceTable headers) {
    return headers.has(TraceField.MEASURED_DEPTH)
        && (distinct(headers, TraceField.OFFSET).length > 1
            || distinct(headers, TraceField.CHANNEL).length == 2);
  }

  /** The two least offsets in the headers; empty if they do not give two. */
  public static Optional<double[]> offsetsIn(TraceTable headers) {
    return Optional.of(distinct(headers, TraceField.OFFSET))
        .filter(found -> found.length > 1 && found[0] > 0)
        .map(found -> Arrays.copyOf(found, 2));
  }

  /**
   * Pairs the traces of the two least offsets, or else of the two channels, in their order in the
   * file. The offsets are given apart because SEG-Y rounds them to whole metres.
   */
  public static SonicLayout fromHeaders(TraceTable headers, double nearOffset, double farOffset) {
    if (!isStatedIn(headers)) {
      throw new IllegalArgumentException(
          "The headers do not give measured depths with two offsets or channels; state the order of the traces instead.");
    }
    TraceField field =
        distinct(headers, TraceField.OFFSET).length > 1 ? TraceField.OFFSET : TraceField.CHANNEL;
    double[] keys = distinct(headers, field);
    IntFunction<int[]> tracesOf =
        k ->
            IntStream.range(0, headers.count())
                .filter(trace -> key(headers.get(field, trace)) == keys[k])
                .toArray();
    int[] near = tracesOf.apply(0);
    int[] far = tracesOf.apply(1);
    if (near.length != far.length) {
      throw new IllegalArgumentException(
          "The near receiver has "
              + near.length
              + " traces and the far one "
              + far.length
              + ", so they cannot be paired.");
    }
    List<Station> stations = new ArrayList<>();
    for (int k = 0; k < near.length; k++) {
      double upper = headers.get(TraceField.MEASURED_DEPTH, near[k]);
      double lower = headers.get(TraceField.MEASURED_DEPTH, far[k]);
      if (!(Math.abs(upper - lower) <= 1.5 * (farOffset - nearOffset)) && farOffset > nearOffset) {
        throw new IllegalArgumentException(
            "Traces "
                + (near[k] + 1)
                + " and "
                + (far[k] + 1)
                + " should be one firing, but their depths differ or are missing.");
      }
      stations.add(new Station((upper + lower) / 2, near[k], far[k]));
    }
    return new SonicLayout(stations, nearOffset, farOffset);
  }

  /** Firings at even steps in metres; the step is negative for a log that was run upwards. */
  public static SonicLayout stated(
      int traces,
      Order order,
      double firstDepth,
      double step,
      double nearOffset,
      double farOffset) {
    if (traces % 2 != 0) {
      throw new IllegalArgumentException(
          "Two receivers give an even number of traces, but there are " + traces + ".");
    }
    int count = traces / 2;
    if (step == 0 || !(Math.min(firstDepth, firstDepth + (count - 1) * step) >= 0)) {
      throw new IllegalArgumentException(
          "Give a step other than zero that keeps all " + count + " firings below depth zero.");
    }
    return new SonicLayout(
        IntStream.range(0, count)
            .mapToObj(
                k ->
                    switch (order) {
                      case NEAR_FAR -> new Station(firstDepth + k * step, 2 * k, 2 * k + 1);
                      case FAR_NEAR -> new Station(firstDepth + k * step, 2 * k + 1, 2 * k);
                      case NEAR_THEN_FAR -> new Station(firstDepth + k * step, k, count + k);
                    })
            .toList(),
        nearOffset,
        farOffset);
  }

  private static double[] distinct(TraceTable headers, TraceField field) {
    return Arrays.stream(headers.column(field))
        .filter(Double::isFinite)
        .map(SonicLayout::key)
        .distinct()
        .sorted()
        .toArray();
  }

  private static double key(double value) {
    return Math.rint(Math.abs(value) * 1000) / 1000;
  }
}
