package org.talik.processing.headwave;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.operation.Gathers;

/** The early part of shot records, in memory: of a large survey, shots spread through it. */
public final class ShotRecords {
  private static final int MOST_SAMPLES = 12_000_000;
  private static final int FIRST_LOOK = 40;
  private static final int BINS = 60;

  /** One sensor's record of one shot, by the motions that it gives. */
  record Sensor(Point2 source, double offset, Map<Motion, float[]> motions) {}

  private final Sampling time;
  private final List<Sensor> sensors;
  private final double farthest;

  private ShotRecords(Traces records, int samples, int shots, Progress progress) {
    time =
        new Sampling(samples, records.axis().sampling().first(), records.axis().sampling().step());
    sensors = new ArrayList<>();
    int gathers = records.geometry().gatherCount();
    for (int n = 0, count = Math.min(shots, gathers); n < count; n++) {
      progress.report((double) n / count);
      Gather gather =
          Gathers.finite(Gathers.read(records, (int) ((long) n * gathers / count), Progress.NONE));
      for (int[] sensor : Gathers.sensors(gather.headers(), true)) {
        Map<Motion, float[]> motions = new EnumMap<>(Motion.class);
        for (Motion motion : Motion.values()) {
          motion.of(gather, sensor, samples).ifPresent(trace -> motions.put(motion, trace));
        }
        if (!motions.isEmpty()) {
          gather
              .headers()
              .source(sensor[0])
              .ifPresent(
                  source ->
                      sensors.add(
                          new Sensor(source.onMap(), gather.headers().offset(sensor[0]), motions)));
        }
      }
    }
    farthest =
        sensors.stream()
            .mapToDouble(Sensor::offset)
            .max()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "it needs live traces with the coordinates of their sources and receivers; assign the geometry first"));
  }

  /**
   * Reads records as far down as their strongest waves reach at the greatest offset.
   *
   * @throws IllegalArgumentException if they have no geometry
   */
  public static ShotRecords read(Traces records, Progress progress) {
    int all = records.axis().sampling().count();
    ShotRecords look = new ShotRecords(records, all, FIRST_LOOK, progress.stage(0, 0.1));
    int latest = 0;
    for (Motion motion : Motion.values()) {
      int[] peaks =
          look.byOffset(sensor -> sensor.motions().get(motion)).stream()
              .map(Sum::mean)
              .flatMap(trace -> Lobe.first(trace, 0, 1).stream())
              .mapToInt(Lobe::peak)
              .sorted()
              .toArray();
      latest =
          Math.max(
              latest,
              peaks.length == 0 || (motion == Motion.TRANSVERSE && latest > 0)
                  ? 0
                  : peaks[peaks.length * 9 / 10]);
    }
    int samples = Math.min(all, Math.max(128, latest * 3 / 2));
    long perShot =
        Math.max(1, (long) samples * records.headers().count() / records.geometry().gatherCount());
    return new ShotRecords(
        records,
        samples,
        (int) Math.max(FIRST_LOOK, MOST_SAMPLES / perShot),
        progress.stage(0.1, 1));
  }

  Sampling time() {
    return time;
  }

  List<Sensor> sensors() {
    return sensors;
  }

  double farthest() {
    return farthest;
  }

  boolean has(Motion motion) {
    return sensors.stream().anyMatch(sensor -> sensor.motions().containsKey(motion));
  }

  /** All shots summed in narrow ranges of offset, nearest first. */
  List<Sum> byOffset(Function<Sensor, float @Nullable []> trace) {
    Map<Long, Sum> bins = new TreeMap<>();
    for (Sensor sensor : sensors) {
      float[] samples = trace.apply(sensor);
      if (samples != null) {
        bins.computeIfAbsent(
                Math.round(sensor.offset() / farthest * BINS), bin -> new Sum(samples.length))
            .add(samples, sensor.offset());
      }
    }
    return List.copyOf(bins.values());
  }
}
