package org.talik.model.format.seismic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.importing.FileSummary;
import org.talik.model.task.Progress;

/**
 * What {@code talik info} says of a file of traces.
 *
 * @param samples of the longest trace
 * @param intervalS the header's interval as seconds, even on a depth axis
 * @param inlines lowest, highest and how many there are
 */
record TraceSummary(
    String format,
    String layout,
    String domain,
    int traces,
    int samples,
    @Nullable Double intervalS,
    @Nullable Double min,
    @Nullable Double max,
    @Nullable Double rms,
    @Nullable List<Integer> inlines,
    @Nullable List<Integer> crosslines,
    @Nullable Integer epsg,
    List<String> warnings)
    implements FileSummary {
  @Override
  public String kind() {
    return "traces";
  }

  static TraceSummary of(TraceSource source, Progress progress) throws IOException {
    HeaderSample sample = HeaderSample.of(source, progress.stage(0, 0.05));
    Proposal proposal = Proposal.of(source, sample);
    LineBytes lines = proposal.layout().lines();
    boolean numbered = GridShape.of(sample, lines).covers() || isOneLineOfGrid(sample, lines);
    NavigableSet<Integer> inlines = new TreeSet<>();
    NavigableSet<Integer> crosslines = new TreeSet<>();
    Amplitudes amplitudes = new Amplitudes();
    double[] values = new double[source.sampleCount()];
    try (TraceSource.Reader reader = source.open()) {
      for (int trace = 0; trace < source.traceCount(); trace++) {
        progress.report(0.05 + 0.95 * trace / source.traceCount());
        TraceHeader header = reader.header(trace);
        if (numbered && lines.keyOf(header) != 0) {
          inlines.add(header.value(lines.inline()));
          crosslines.add(header.value(lines.crossline()));
        }
        reader.samples(trace, 0, reader.length(trace), values);
        amplitudes.add(values, reader.length(trace));
      }
    }
    List<String> warnings = new ArrayList<>(source.facts().warnings());
    proposal.doubts().forEach(doubt -> warnings.add(doubt.text()));
    if (amplitudes.missing > 0) {
      warnings.add(amplitudes.missing + " samples are not finite numbers and are not counted.");
    }
    List<Double> intervals = StatedInterval.of(source.facts(), sample).values();
    boolean any = amplitudes.count > 0;
    Crs crs = proposal.frame().crs();
    return new TraceSummary(
        source.facts().encoding(),
        proposal.layout().arrangement().label(),
        proposal.axis().domain().name().toLowerCase(Locale.ROOT),
        source.traceCount(),
        source.sampleCount(),
        intervals.isEmpty() ? null : intervals.get(0) / 1e6,
        any ? amplitudes.min : null,
        any ? amplitudes.max : null,
        any ? Math.sqrt(amplitudes.squares / (double) amplitudes.count) : null,
        span(inlines),
        span(crosslines),
        crs == null ? null : crs.epsg(),
        warnings);
  }

  private static boolean isOneLineOfGrid(HeaderSample sample, LineBytes lines) {
    return lines.equals(LineBytes.STANDARD)
        && sample.varies(lines.inline()) != sample.varies(lines.crossline())
        && sample.first().value(lines.inline()) > 0
        && sample.first().value(lines.crossline()) > 0;
  }

  private static @Nullable List<Integer> span(NavigableSet<Integer> numbers) {
    return numbers.isEmpty() ? null : List.of(numbers.first(), numbers.last(), numbers.size());
  }

  private static final class Amplitudes {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    double squares;
    long count;
    long missing;

    void add(double[] values, int length) {
      for (int k = 0; k < length; k++) {
        double value = values[k];
        if (Double.isFinite(value)) {
          min = Math.min(min, value);
          max = Math.max(max, value);
          squares += value * value;
          count++;
        } else {
          missing++;
        }
      }
    }
  }
}
