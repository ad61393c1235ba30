package org.talik.model.format.seismic;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.BinGrid;
import org.talik.model.seismic.LineRange;
import org.talik.model.task.Progress;

/**
 * Which trace lies in each bin of a cube. Bins count along each inline in turn.
 *
 * @param traces -1 in an empty bin, and the first where several share one
 * @param exact whether every header was read; if not, check each trace with {@link #binOf}
 * @param repeated traces left out because their bin was taken
 * @param unnumbered traces left out because they lie in no bin
 */
record BinIndex(
    LineBytes bytes,
    LineRange inlines,
    LineRange crosslines,
    int[] traces,
    boolean exact,
    int repeated,
    int unnumbered) {
  private static final double MAX_BINS = 1 << 28;

  static BinIndex of(TraceSource source, LineBytes bytes, Progress progress) throws IOException {
    boolean exact = source.traceCount() <= HeaderSample.WHOLE_UP_TO;
    List<TraceRuns.Run> runs = TraceRuns.of(source, bytes, exact, progress);
    LineNumbers inlines = new LineNumbers();
    LineNumbers crosslines = new LineNumbers();
    for (TraceRuns.Run run : runs) {
      if (!run.blank()) {
        for (int n : new int[] {0, Math.min(1, run.count() - 1), run.count() - 1}) {
          inlines.add(run.inlineAt(n));
          crosslines.add(run.crosslineAt(n));
        }
      }
    }
    double bins = inlines.count() * crosslines.count();
    if (!inlines.fitsRange()
        || !crosslines.fitsRange()
        || Math.min(inlines.count(), crosslines.count()) < 2
        || bins > Math.min(MAX_BINS, 2.0 * GridShape.SPARSEST * source.traceCount())) {
      throw new BadFileException(
          source.file(),
          "the numbers at "
              + bytes.label()
              + " (inlines "
              + inlines.label()
              + ", crosslines "
              + crosslines.label()
              + ") do not make a cube of "
              + source.traceCount()
              + " traces. Choose other header bytes, or read it as a 2D line");
    }
    return filled(bytes, inlines.range(), crosslines.range(), runs, exact);
  }

  /** The traces of a file on bins that are already known. */
  static BinIndex on(BinGrid grid, TraceSource source, LineBytes bytes, Progress progress)
      throws IOException {
    boolean exact = source.traceCount() <= HeaderSample.WHOLE_UP_TO;
    List<TraceRuns.Run> runs = TraceRuns.of(source, bytes, exact, progress);
    return filled(bytes, grid.inlines(), grid.crosslines(), runs, exact);
  }

  /** The same bins, filled by reading every header. */
  BinIndex verified(TraceSource source, Progress progress) throws IOException {
    return filled(bytes, inlines, crosslines, TraceRuns.of(source, bytes, true, progress), true);
  }

  private static BinIndex filled(
      LineBytes bytes,
      LineRange inlines,
      LineRange crosslines,
      List<TraceRuns.Run> runs,
      boolean exact) {
    int[] traces = new int[inlines.count() * crosslines.count()];
    Arrays.fill(traces, -1);
    int repeated = 0;
    int unnumbered = 0;
    for (TraceRuns.Run run : runs) {
      for (int n = 0; n < run.count(); n++) {
        int bin = bin(inlines, crosslines, run.inlineAt(n), run.crosslineAt(n));
        if (bin < 0) {
          unnumbered++;
        } else if (traces[bin] >= 0) {
          repeated++;
        } else {
          traces[bin] = run.first() + n;
        }
      }
    }
    return new BinIndex(bytes, inlines, crosslines, traces, exact, repeated, unnumbered);
  }

  /** The bin that a header names, or -1. */
  int binOf(TraceHeader header) {
    return bin(inlines, crosslines, header.value(bytes.inline()), header.value(bytes.crossline()));
  }

  private static int bin(LineRange inlines, LineRange crosslines, int inline, int crossline) {
    int i = inlines.indexOf(inline);
    int j = crosslines.indexOf(crossline);
    return i < 0 || j < 0 ? -1 : i * crosslines.count() + j;
  }
}
