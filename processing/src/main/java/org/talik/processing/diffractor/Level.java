package org.talik.processing.diffractor;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.SensorGroups;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.processing.orientation.LevelOrientation;
import org.talik.processing.orientation.RawRecords;
import org.talik.processing.orientation.ShotEstimate;
import org.talik.processing.orientation.ToolPlace;
import org.talik.processing.polarization.DirectArrival;
import org.talik.processing.signal.SincInterpolation;

/**
 * One receiver's traces of one shot, on their way into a {@link GroundMotion}.
 *
 * @param headers a row for each trace
 * @param directTime of the direct wave's peak on a raw level, in seconds; NaN if it has none
 */
record Level(
    String gather,
    TraceTable headers,
    Sampling sampling,
    float[][] traces,
    boolean raw,
    double directTime,
    double period) {
  /** The live levels of a gather, with at least so many samples to a period but not twice that. */
  static List<Level> allOf(Gather whole, List<ShotEstimate> estimates, double samples) {
    Gather placed =
        whole.select(
            IntStream.range(0, whole.count())
                .filter(
                    k ->
                        !whole.headers().component(k).isAuxiliary()
                            && whole.headers().source(k).isPresent()
                            && whole.headers().receiver(k).isPresent()
                            && whole.isLive(k))
                .toArray());
    if (placed.count() == 0) {
      return List.of();
    }
    List<int[]> sensors = sensorsOf(placed);
    boolean raw =
        sensors.stream()
            .anyMatch(sensor -> sensor.length == 3 && placed.headers().axis(sensor[0]).isEmpty());
    Gather gather = raw ? RawRecords.withoutHum(placed) : placed;
    if (raw) {
      estimates.addAll(ShotEstimate.of(gather));
    }
    List<Level> levels =
        sensors.parallelStream().map(sensor -> measured(gather.select(sensor), raw)).toList();
    Sampling fine = gather.sampling();
    int factor =
        (int)
            (DirectWaves.median(levels.stream().mapToDouble(Level::period).toArray())
                / fine.step()
                / samples);
    if (factor < 2) {
      return levels;
    }
    Sampling coarse =
        new Sampling((fine.count() - 1) / factor + 1, fine.first(), fine.step() * factor);
    UnaryOperator<float[]> resampler = SincInterpolation.resampler(fine, coarse);
    return levels.parallelStream()
        .map(
            level ->
                new Level(
                    level.gather,
                    level.headers,
                    coarse,
                    Arrays.stream(level.traces).map(resampler).toArray(float[][]::new),
                    raw,
                    level.directTime,
                    level.period))
        .toList();
  }

  Point3 source() {
    return headers.source(0).orElseThrow();
  }

  Point3 receiver() {
    return headers.receiver(0).orElseThrow();
  }

  /** The level as east, north and up; empty if it is raw and cannot be turned or timed. */
  Optional<Level> turned(Map<ToolPlace, LevelOrientation> tools) {
    if (traces.length == 1) {
      return Optional.of(this);
    }
    TraceTable known =
        LevelOrientation.applied(
            ToolPlace.of(headers, 0).map(tools::get).stream().toList(), headers);
    List<Vector3D> axes =
        IntStream.range(0, 3).boxed().flatMap(k -> known.axis(k).stream()).toList();
    if (axes.size() < 3 || (raw && Double.isNaN(directTime))) {
      return Optional.empty();
    }
    float[][] turned = new float[3][sampling.count()];
    for (int part = 0; part < 9; part++) {
      float weight = (float) axes.get(part % 3).toArray()[part / 3];
      float[] from = traces[part % 3];
      float[] to = turned[part / 3];
      for (int k = 0; k < to.length; k++) {
        to[k] += weight * from[k];
      }
    }
    return Optional.of(new Level(gather, headers, sampling, turned, raw, directTime, period));
  }

  /** The traces on another sampling, made later by some seconds. */
  float[][] on(Sampling wanted, double delay) {
    if (delay == 0 && wanted.equals(sampling)) {
      return traces;
    }
    UnaryOperator<float[]> move =
        wanted.step() == sampling.step()
            ? trace ->
                SincInterpolation.window(
                    trace, sampling.indexOf(wanted.first() - delay), wanted.count())
            : SincInterpolation.resampler(
                new Sampling(sampling.count(), sampling.first() + delay, sampling.step()), wanted);
    return Arrays.stream(traces).map(move).toArray(float[][]::new);
  }

  /** Sets of three where the gather has them, and otherwise the traces of its first component. */
  static List<int[]> sensorsOf(Gather gather) {
    if (gather.components().size() >= 3) {
      return SensorGroups.of(gather.headers()).stream().map(SensorGroups.Triple::traces).toList();
    }
    Component shown =
        gather.components().contains(Component.VERTICAL)
            ? Component.VERTICAL
            : gather.components().get(0);
    return Arrays.stream(gather.tracesOf(shown)).mapToObj(trace -> new int[] {trace}).toList();
  }

  private static Level measured(Gather sensor, boolean raw) {
    float[][] traces =
        Arrays.stream(sensor.traces()).map(Level::withoutGaps).toArray(float[][]::new);
    Optional<DirectArrival> direct =
        raw
            ? DirectArrival.of(
                traces, sensor.sampling(), sensor.headers().get(TraceField.FIRST_BREAK, 2))
            : Optional.empty();
    return new Level(
        sensor.name(),
        sensor.headers(),
        sensor.sampling(),
        traces,
        raw,
        direct.map(DirectArrival::time).orElse(Double.NaN),
        direct
            .map(DirectArrival::period)
            .orElseGet(
                () ->
                    DirectArrival.periodOf(traces, 0, traces[0].length)
                        * sensor.sampling().step()));
  }

  private static float[] withoutGaps(float[] trace) {
    float[] whole = trace.clone();
    IntStream.range(0, whole.length)
        .filter(k -> !Float.isFinite(whole[k]))
        .forEach(k -> whole[k] = 0);
    return whole;
  }
}
