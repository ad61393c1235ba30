package org.talik.processing.horizon;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.seismic.VerticalAxis;

/** The traces of a volume or a line, by station. */
record StationTraces(VerticalAxis axis, IntFunction<float[]> reader) {
  private static final int SAMPLED_PICKS = 25;
  private static final int FIRST_REACH = 40;
  private static final double SHORTEST_PERIOD = 4;
  private static final double LONGEST_PERIOD = 200;

  static Optional<StationTraces> of(Dataset data) {
    if (data instanceof Volume volume) {
      GridStations bins = new GridStations(volume.grid());
      return Optional.of(
          new StationTraces(
              volume.axis(),
              station ->
                  volume.samples().trace(bins.inlineOf(station), bins.crosslineOf(station))));
    }
    return data instanceof Traces traces
        ? Optional.of(new StationTraces(traces.axis(), traces.samples()::trace))
        : Optional.empty();
  }

  /** The dominant period in samples around a spread of the picks. */
  double periodAround(PickSet picks) {
    int[] picked = IntStream.range(0, picks.levels().length).filter(picks::isPicked).toArray();
    int count = Math.min(picked.length, SAMPLED_PICKS);
    double[] periods =
        IntStream.range(0, count)
            .map(n -> picked[(int) ((long) n * picked.length / count)])
            .mapToDouble(
                station ->
                    periodAt(
                        new Waveform(0, reader.apply(station)),
                        axis.sampling().nearestIndex(picks.levels()[station])))
            .sorted()
            .toArray();
    return count == 0 ? SHORTEST_PERIOD : periods[count / 2];
  }

  static double periodAt(Waveform trace, int index) {
    double rough = bounded(trace.periodAround(index, FIRST_REACH));
    return bounded(trace.periodAround(index, (int) (5 * rough)));
  }

  private static double bounded(double period) {
    return period > SHORTEST_PERIOD ? Math.min(period, LONGEST_PERIOD) : SHORTEST_PERIOD;
  }
}
