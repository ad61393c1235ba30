package org.talik.processing.diffractor;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.processing.orientation.RawRecords;
import org.talik.processing.polarization.DirectArrival;

/** The P velocity that the direct wave shows, as a first guess for placing diffractors. */
public final class DirectVelocity {
  private static final int GATHERS_READ = 30;
  private static final int LEVELS_OF_EACH = 12;

  private record Timing(Point3 source, double distance, double time) {}

  private DirectVelocity() {}

  /**
   * The median, in m/s, over pairs of levels that are well apart and saw the same shot, so that
   * statics cancel. Empty if there are no such pairs. Gathers that have been rotated and given
   * statics have their time zero right, and give the median of distance over time.
   */
  public static OptionalDouble of(Traces traces) {
    int count = traces.geometry().gatherCount();
    int read = Math.min(count, GATHERS_READ);
    List<Timing> timings =
        IntStream.range(0, read)
            .boxed()
            .flatMap(k -> timings(traces.gather((int) ((long) k * count / read))))
            .toList();
    TraceTable headers = traces.headers();
    if (headers.has(TraceField.FIRST_BREAK)
        && headers.has(TraceField.STATIC)
        && headers.has(TraceField.AXIS_X)) {
      double median =
          DirectWaves.median(
              timings.stream().mapToDouble(timing -> timing.distance() / timing.time()).toArray());
      return median > 0 && Double.isFinite(median)
          ? OptionalDouble.of(median)
          : OptionalDouble.empty();
    }
    double span = timings.stream().mapToDouble(Timing::distance).max().orElse(0) / 20;
    double slowness =
        DirectWaves.median(
            timings.stream()
                .flatMapToDouble(
                    near ->
                        timings.stream()
                            .filter(
                                far ->
                                    far.source().equals(near.source())
                                        && far.distance() > near.distance() + span)
                            .mapToDouble(
                                far ->
                                    (far.time() - near.time())
                                        / (far.distance() - near.distance())))
                .toArray());
    return slowness > 0 ? OptionalDouble.of(1 / slowness) : OptionalDouble.empty();
  }

  private static Stream<Timing> timings(Gather gather) {
    TraceTable headers = gather.headers();
    List<int[]> sensors = Level.sensorsOf(gather);
    return IntStream.iterate(
            0, k -> k < sensors.size(), k -> k + 1 + sensors.size() / LEVELS_OF_EACH)
        .mapToObj(sensors::get)
        .filter(
            sensor ->
                gather.isLive(sensor[0])
                    && headers.source(sensor[0]).isPresent()
                    && headers.receiver(sensor[0]).isPresent())
        .flatMap(
            sensor -> {
              Point3 source = headers.source(sensor[0]).orElseThrow();
              double picked = headers.get(TraceField.FIRST_BREAK, sensor[0]);
              Optional<Double> time =
                  Double.isNaN(picked)
                      ? DirectArrival.of(
                              RawRecords.withoutHum(gather.select(sensor)).traces(),
                              gather.sampling(),
                              picked)
                          .map(DirectArrival::time)
                      : Optional.of(picked);
              return time
                  .map(
                      seconds ->
                          new Timing(
                              source,
                              source.distanceTo(headers.receiver(sensor[0]).orElseThrow()),
                              seconds))
                  .stream();
            });
  }
}
