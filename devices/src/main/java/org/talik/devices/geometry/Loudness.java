package org.talik.devices.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.format.geometry.Peg;
import org.talik.model.seismic.TraceField;
import org.talik.model.space.Point3;
import org.talik.model.survey.Require;
import org.talik.model.task.Progress;

/** The strongest trace of each record, which should be one of those nearest to the shot. */
public final class Loudness {
  /** Checks nothing. */
  public static final Loudness UNKNOWN = new Loudness(new double[0], List.of());

  private static final int MOST_TRACES = 100_000;
  private static final int FEWEST_RECORDS = 5;

  /** A faulty channel has this many times the usual energy, wherever the shot is. */
  private static final double NOISY = 1000;

  private final double[] energy;

  private final List<Integer> noisy;

  private Loudness(double[] energy, List<Integer> noisy) {
    this.energy = energy;
    this.noisy = noisy;
  }

  /** Reads the traces, up to the first 100,000. */
  public static Loudness of(Traces traces, Progress progress) {
    double[] energy = new double[Math.min(MOST_TRACES, traces.geometry().traceCount())];
    for (int trace = 0; trace < energy.length; trace++) {
      progress.report((double) trace / energy.length);
      double sum = 0;
      double squares = 0;
      int count = 0;
      for (float sample : traces.samples().trace(trace)) {
        if (Float.isFinite(sample)) {
          sum += sample;
          squares += (double) sample * sample;
          count++;
        }
      }
      energy[trace] =
          count == 0 || traces.headers().isDead(trace) ? 0 : squares - sum * sum / count;
    }
    Map<Integer, List<Integer>> channels =
        IntStream.range(0, energy.length)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    trace -> (int) traces.headers().get(TraceField.CHANNEL, trace, 0)));
    Map<Integer, Double> usual = new TreeMap<>();
    channels.forEach(
        (channel, own) -> {
          if (own.size() >= FEWEST_RECORDS) {
            usual.put(channel, median(own.stream().mapToDouble(trace -> energy[trace])));
          }
        });
    double typical =
        median(usual.values().stream().mapToDouble(value -> value).filter(value -> value > 0));
    List<Integer> noisy =
        usual.keySet().stream()
            .filter(channel -> usual.getOrDefault(channel, 0.0) > NOISY * typical)
            .toList();
    noisy.forEach(
        channel -> channels.getOrDefault(channel, List.of()).forEach(trace -> energy[trace] = 0));
    return new Loudness(energy, noisy);
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }

  /** Where the strongest trace of a record was recorded. */
  public Optional<Point3> loudest(Traces traces, RecordMatch record) {
    int first = traces.geometry().gatherStarts()[record.gather()];
    return first + record.receivers().size() > energy.length
        ? Optional.empty()
        : IntStream.range(0, record.receivers().size())
            .filter(k -> record.receivers().get(k).isPresent() && energy[first + k] > 0)
            .boxed()
            .max(Comparator.comparingDouble(k -> energy[first + k]))
            .flatMap(k -> record.receivers().get(k))
            .map(Peg::position);
  }

  /**
   * Remarks on a record whose strongest trace is further from the shot than its nearest by over one
   * and a half stations, if most records pass that test: where they do not, gains or coupling
   * decide which is strongest, or all are wrong.
   */
  List<RecordMatch> checked(Traces traces, List<RecordMatch> records, Findings findings) {
    findings.list(
        "Channels that are loud in most records, and may be faulty",
        noisy.stream().map(String::valueOf));
    List<RecordMatch> checked = new ArrayList<>();
    int tried = 0;
    int astray = 0;
    for (RecordMatch record : records) {
      Point3 shot = record.ground();
      Point3 loudest = record.placed() < 4 ? null : loudest(traces, record).orElse(null);
      if (shot == null || loudest == null) {
        checked.add(record);
        continue;
      }
      double nearest =
          record.pegs().mapToDouble(peg -> peg.position().distanceTo(shot)).min().orElseThrow();
      double spacing =
          record
              .pegs()
              .mapToDouble(peg -> peg.position().distanceTo(loudest))
              .filter(gap -> gap > 0)
              .min()
              .orElse(Double.NaN);
      boolean far = loudest.distanceTo(shot) - nearest > 1.5 * spacing && nearest < 3 * spacing;
      tried++;
      astray += far ? 1 : 0;
      checked.add(
          far
              ? record.remarking(
                  Require.words(
                      "its strongest trace is {} m from the shot; check the shot point",
                      Math.rint(10 * loudest.distanceTo(shot)) / 10))
              : record);
    }
    if (2 * astray <= tried) {
      return checked;
    }
    findings.warn(
        "In "
            + astray
            + " of "
            + tried
            + " records the strongest trace is not beside the shot. Unless the channels' gains differ, check the numbering and the direction of the spread.");
    return records;
  }
}
