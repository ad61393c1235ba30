package org.talik.model.format.seismic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.talik.model.task.Progress;

/** Splits a file into runs of traces whose line numbers step evenly, reading few of its headers. */
final class TraceRuns {
  /** {@code count} traces from {@code first} on, with the numbers of the first and their steps. */
  record Run(int first, int count, int inline, int crossline, int inlineStep, int crosslineStep) {
    int inlineAt(int n) {
      return inline + n * inlineStep;
    }

    int crosslineAt(int n) {
      return crossline + n * crosslineStep;
    }

    boolean blank() {
      return inline == 0 && crossline == 0;
    }
  }

  private final TraceSource.Reader reader;
  private final LineBytes bytes;
  private final int traceCount;

  private TraceRuns(TraceSource.Reader reader, LineBytes bytes, int traceCount) {
    this.reader = reader;
    this.bytes = bytes;
    this.traceCount = traceCount;
  }

  /** Unless {@code everyHeader}, the traces between two that fit a run are presumed to fit it. */
  static List<Run> of(TraceSource source, LineBytes bytes, boolean everyHeader, Progress progress)
      throws IOException {
    List<Run> runs = new ArrayList<>();
    try (TraceSource.Reader reader = source.open()) {
      TraceRuns finder = new TraceRuns(reader, bytes, source.traceCount());
      int length = 1;
      for (int first = 0; first < source.traceCount(); first += length) {
        progress.report((double) first / source.traceCount());
        Run run = finder.from(first, length, everyHeader);
        runs.add(run);
        length = run.count();
      }
    }
    return runs;
  }

  private Run from(int first, int likelyLength, boolean everyHeader) throws IOException {
    TraceHeader start = reader.header(first);
    int inline = start.value(bytes.inline());
    int crossline = start.value(bytes.crossline());
    Run single = new Run(first, 1, inline, crossline, 0, 0);
    if (single.blank() || first + 1 == traceCount) {
      return single;
    }
    TraceHeader next = reader.header(first + 1);
    int inlineStep = next.value(bytes.inline()) - inline;
    int crosslineStep = next.value(bytes.crossline()) - crossline;
    Run open = new Run(first, 0, inline, crossline, inlineStep, crosslineStep);
    if ((inlineStep != 0 && crosslineStep != 0) || !holds(open, 1)) {
      return single;
    }
    int last = 1;
    if (everyHeader) {
      while (holds(open, last + 1)) {
        last++;
      }
    } else {
      last = lastHeld(open, likelyLength - 1);
    }
    return new Run(first, last + 1, inline, crossline, inlineStep, crosslineStep);
  }

  /** Tries the length of the run before, then gallops and bisects. */
  private int lastHeld(Run run, int likely) throws IOException {
    int held = likely > 1 && holds(run, likely) ? likely : 1;
    long stride = 1;
    while (holds(run, held + stride)) {
      held += (int) stride;
      stride *= 2;
    }
    for (stride /= 2; stride > 0; stride /= 2) {
      if (holds(run, held + stride)) {
        held += (int) stride;
      }
    }
    return held;
  }

  private boolean holds(Run run, long n) throws IOException {
    if (run.first() + n >= traceCount) {
      return false;
    }
    TraceHeader header = reader.header(run.first() + (int) n);
    return bytes.keyOf(header) != 0
        && header.value(bytes.inline()) == run.inline() + n * run.inlineStep()
        && header.value(bytes.crossline()) == run.crossline() + n * run.crosslineStep();
  }
}
