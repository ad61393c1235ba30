package org.talik.model.format.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileNames;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;

/** Puts records one after another on an axis that covers them all. */
final class RecordJoin {
  /** Different starts may make the common axis this many samples longer than the longest record. */
  static final int MOST_PADDING = 50_000;

  private RecordJoin() {}

  static boolean sameInterval(double one, double other) {
    return Math.abs(one / other - 1) < 1e-6;
  }

  static Records of(List<FieldRecord> records) throws BadFileException {
    FieldRecord first = records.get(0);
    List<String> warnings = new ArrayList<>(told(records, FieldRecord::warnings));
    Sampling common = commonSampling(records, warnings);
    int[] fileStarts = new int[records.size()];
    IntStream.Builder gatherStarts = IntStream.builder();
    List<String> names = new ArrayList<>();
    int count = 0;
    for (int file = 0; file < fileStarts.length; file++) {
      fileStarts[file] = count;
      TraceGeometry own = records.get(file).traces().geometry();
      String stem = FileNames.stem(records.get(file).file());
      for (int gather = 0; gather < own.gatherCount(); gather++) {
        gatherStarts.add(count + own.gatherStarts()[gather]);
        names.add(
            own.gatherCount() == 1
                ? stem
                : (records.size() == 1 ? "" : stem + ": ") + own.gatherNames().get(gather));
      }
      count = Math.addExact(count, own.traceCount());
    }
    TraceGeometry geometry =
        new TraceGeometry(
            joined(records, TraceGeometry::x),
            joined(records, TraceGeometry::y),
            gatherStarts.build().toArray(),
            names);
    TraceSamples samples =
        records.size() == 1
            ? first.traces().samples()
            : SpreadSample.samples(
                count,
                trace -> {
                  int found = Arrays.binarySearch(fileStarts, trace);
                  int file = found >= 0 ? found : -found - 2;
                  Traces own = records.get(file).traces();
                  return laid(
                      own.samples().trace(trace - fileStarts[file]),
                      own.axis().sampling().first(),
                      common);
                });
    Traces traces =
        new Traces(
            geometry,
            new VerticalAxis(first.traces().axis().domain(), common),
            first.traces().quantity(),
            samples,
            TraceTable.joined(records.stream().map(record -> record.traces().headers()).toList()));
    return new Records(
        traces,
        records.stream().map(FieldRecord::file).toList(),
        fileStarts,
        records.stream().map(FieldRecord::crs).filter(Objects::nonNull).findFirst().orElse(null),
        records.stream().anyMatch(FieldRecord::mapped),
        records.stream().anyMatch(FieldRecord::synthetic),
        told(records, FieldRecord::assumptions),
        warnings);
  }

  /** Samples that start at {@code start}, on a longer axis that is NaN where they are not. */
  static float[] laid(float[] samples, double start, Sampling axis) {
    if (samples.length == axis.count()) {
      return samples;
    }
    float[] padded = new float[axis.count()];
    Arrays.fill(padded, Float.NaN);
    System.arraycopy(samples, 0, padded, (int) Math.round(axis.indexOf(start)), samples.length);
    return padded;
  }

  /** The axis that holds all these, each at its nearest sample. */
  static Sampling covering(List<Sampling> axes, Path file, List<String> warnings)
      throws BadFileException {
    double step = axes.get(0).step();
    DoubleSummaryStatistics starts = axes.stream().mapToDouble(Sampling::first).summaryStatistics();
    TimeScale scale = TimeScale.ofInterval(step);
    String range =
        FieldRecord.number(scale.perSecond() * starts.getMin())
            + " to "
            + FieldRecord.number(scale.perSecond() * starts.getMax())
            + " "
            + scale.timeUnit();
    if ((starts.getMax() - starts.getMin()) / step > MOST_PADDING) {
      throw new BadFileException(
          file,
          "the traces start at "
              + range
              + ", too far apart to share an axis. Give the time of the first sample");
    }
    if (starts.getMax() > starts.getMin()) {
      warnings.add(
          "The traces start at " + range + "; each is put at the nearest sample of one axis.");
    }
    return new Sampling(
        axes.stream()
            .mapToInt(
                axis -> axis.count() + (int) Math.round((axis.first() - starts.getMin()) / step))
            .max()
            .orElseThrow(),
        starts.getMin(),
        step);
  }

  private static Sampling commonSampling(List<FieldRecord> records, List<String> warnings)
      throws BadFileException {
    VerticalAxis first = records.get(0).traces().axis();
    for (FieldRecord record : records) {
      VerticalAxis axis = record.traces().axis();
      if (axis.domain() != first.domain()
          || !sameInterval(axis.sampling().step(), first.sampling().step())) {
        throw new BadFileException(
            record.file(),
            "it is sampled every %s and %s every %s, so they cannot be read as one. Take them separately, or merge them, which resamples"
                .formatted(interval(axis), records.get(0).file().getFileName(), interval(first)));
      }
    }
    return covering(
        records.stream().map(record -> record.traces().axis().sampling()).toList(),
        records.get(0).file(),
        warnings);
  }

  private static String interval(VerticalAxis axis) {
    return FieldRecord.number(axis.sampling().step() * axis.displayPerUnit())
        + " "
        + axis.displayUnit();
  }

  private static double[] joined(
      List<FieldRecord> records, Function<TraceGeometry, double[]> column) {
    return records.stream()
        .flatMapToDouble(record -> Arrays.stream(column.apply(record.traces().geometry())))
        .toArray();
  }

  /** Each remark once, after the names of its files unless it holds for all. */
  private static List<String> told(
      List<FieldRecord> records, Function<FieldRecord, List<String>> remarks) {
    Map<String, List<String>> files = new LinkedHashMap<>();
    for (FieldRecord record : records) {
      remarks.apply(record).stream()
          .distinct()
          .forEach(
              remark ->
                  files
                      .computeIfAbsent(remark, absent -> new ArrayList<>())
                      .add(String.valueOf(record.file().getFileName())));
    }
    return files.entrySet().stream()
        .map(
            entry -> {
              List<String> names = entry.getValue();
              return names.size() == records.size()
                  ? entry.getKey()
                  : names.get(0)
                      + (names.size() > 1 ? " and " + (names.size() - 1) + " more: " : ": ")
                      + entry.getKey();
            })
        .toList();
  }
}
