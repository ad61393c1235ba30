package org.talik.model.format.seismic;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.talik.model.task.Progress;

/** The inline and crossline number in each trace's header, in the order of the file. */
public record TraceNumbers(int[] inlines, int[] crosslines) {
  static TraceNumbers read(TraceSource source, LineBytes lines, Progress progress)
      throws IOException {
    int[] inlines = new int[source.traceCount()];
    int[] crosslines = new int[inlines.length];
    try (TraceSource.Reader reader = source.open()) {
      for (int trace = 0; trace < inlines.length; trace++) {
        progress.report(trace / (double) inlines.length);
        TraceHeader header = reader.header(trace);
        inlines[trace] = header.value(lines.inline());
        crosslines[trace] = header.value(lines.crossline());
      }
    }
    return new TraceNumbers(inlines, crosslines);
  }

  /** Whether the numbers tell the traces apart, blank headers aside. */
  public boolean areDistinct() {
    long[] keys =
        IntStream.range(0, inlines.length)
            .mapToLong(trace -> LineBytes.key(inlines[trace], crosslines[trace]))
            .filter(key -> key != 0)
            .toArray();
    return keys.length > 0 && Arrays.stream(keys).distinct().count() == keys.length;
  }
}
