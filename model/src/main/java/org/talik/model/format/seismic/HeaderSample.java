package org.talik.model.format.seismic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.talik.model.space.Point2;
import org.talik.model.task.Progress;

/** The headers of a small file, or evenly spread stretches of those of a large one. */
record HeaderSample(List<TraceHeader> headers, int traceCount) {
  static final int WHOLE_UP_TO = 12_000;
  private static final int STRETCHES = 120;
  private static final int STRETCH = 64;

  static HeaderSample of(TraceSource source, Progress progress) throws IOException {
    int count = source.traceCount();
    int[] traces = count <= WHOLE_UP_TO ? IntStream.range(0, count).toArray() : stretches(count);
    List<TraceHeader> headers = new ArrayList<>();
    try (TraceSource.Reader reader = source.open()) {
      for (int trace : traces) {
        progress.report((double) headers.size() / traces.length);
        headers.add(reader.header(trace));
      }
    }
    return new HeaderSample(headers, count);
  }

  private static int[] stretches(int count) {
    // Even steps could land on the same crosslines of every inline.
    SplittableRandom random = new SplittableRandom(1);
    int share = count / STRETCHES;
    return IntStream.range(0, STRETCHES)
        .map(
            n ->
                n == STRETCHES - 1
                    ? count - STRETCH
                    : n * share + (n == 0 ? 0 : random.nextInt(share - STRETCH)))
        .flatMap(first -> IntStream.range(first, first + STRETCH))
        .toArray();
  }

  boolean whole() {
    return headers.size() == traceCount;
  }

  TraceHeader first() {
    return headers.get(0);
  }

  int[] values(HeaderWord word) {
    return headers.stream().mapToInt(header -> header.value(word)).toArray();
  }

  HeaderRange range(HeaderWord word) {
    IntSummaryStatistics seen = Arrays.stream(values(word)).summaryStatistics();
    return new HeaderRange(word, seen.getMin(), seen.getMax());
  }

  boolean varies(HeaderWord word) {
    return headers.stream().anyMatch(header -> header.value(word) != first().value(word));
  }

  List<Point2> positions(CoordinateBytes bytes) {
    return headers.stream().map(bytes::positionOf).toList();
  }

  /** The positions that were filled in, each once. */
  List<Point2> places(CoordinateBytes bytes) {
    return positions(bytes).stream().filter(at -> !CoordinateBytes.blank(at)).distinct().toList();
  }

  /** The delays of the live traces, or of all if none is live. */
  DoubleSummaryStatistics delays() {
    boolean anyLive = headers.stream().anyMatch(header -> !header.flaggedDead());
    return headers.stream()
        .filter(header -> !anyLive || !header.flaggedDead())
        .mapToDouble(TraceHeader::delay)
        .summaryStatistics();
  }

  /** How many stretches of consecutive traces share a key. */
  int groups(ToLongFunction<TraceHeader> key) {
    return 1 + (int) IntStream.range(1, headers.size()).filter(i -> changes(key, i)).count();
  }

  boolean changes(ToLongFunction<TraceHeader> key, int i) {
    return key.applyAsLong(headers.get(i)) != key.applyAsLong(headers.get(i - 1));
  }
}
