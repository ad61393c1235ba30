package org.talik.devices.geometry;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.survey.Require;

/** Which sensor of its spread each trace of a record belongs to. */
final class Sensors {
  private Sensors() {}

  /** From 1: the channel, or for three components the order within each. */
  static int[] numbers(Traces traces, int gather) {
    TraceTable headers = traces.headers();
    int first = traces.geometry().gatherStarts()[gather];
    int end = traces.geometry().gatherEnd(gather);
    boolean triples =
        IntStream.range(first, end).anyMatch(trace -> headers.component(trace) == Component.H1);
    Map<Component, Integer> counts = new EnumMap<>(Component.class);
    int[] numbers = new int[end - first];
    for (int k = 0; k < numbers.length; k++) {
      numbers[k] =
          triples
              ? counts.merge(headers.component(first + k), 1, Integer::sum)
              : (int) headers.get(TraceField.CHANNEL, first + k, k + 1);
    }
    Require.that(
        triples || Arrays.stream(numbers).distinct().count() == numbers.length,
        "{} has a channel number more than once, so it is not one shot's record; sort the traces by shot first",
        traces.geometry().gatherNames().get(gather));
    return numbers;
  }
}
