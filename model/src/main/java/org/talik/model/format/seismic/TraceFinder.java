package org.talik.model.format.seismic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.talik.model.file.BadFileException;
import org.talik.model.task.Progress;

/**
 * Finds the traces between two bytes of a file. The binary header and the trace headers both give a
 * length and either may be wrong, so a length counts when headers turn up where it says.
 *
 * @param limit the most traces to look for
 */
record TraceFinder(FileWindow window, TraceEncoding encoding, long first, long end, int limit) {
  private static final int PROBES = 32;
  private static final int MAX_SAMPLES = 1 << 26;

  /**
   * Finds the whole traces, which may be none.
   *
   * @param stated the binary header's sample count, or zero
   * @param fixed whether the file promises that all traces are of one length
   */
  TraceOffsets find(int stated, boolean fixed, Progress progress) throws IOException {
    TraceOffsets byFile = even(stated);
    if (first + TraceHeader.SIZE > end || headersAgree(byFile)) {
      return byFile;
    }
    TraceOffsets byTrace = even(encoding.headerAt(window, first).sampleCount());
    if (headersAgree(byTrace)) {
      return byTrace;
    }
    TraceOffsets walked = walk(stated, progress);
    boolean trustFile = byFile.count() > 0 && (fixed || fills(byFile));
    return fills(walked) || !trustFile ? walked : byFile;
  }

  private TraceOffsets even(long samples) {
    boolean usable = samples > 0 && samples <= MAX_SAMPLES;
    long count = usable ? Math.max(0, end - first) / encoding.traceBytes(samples) : 0;
    return new TraceOffsets.Even(
        encoding, first, (int) Math.min(limit, count), usable ? (int) samples : 0);
  }

  private boolean fills(TraceOffsets offsets) {
    return offsets.count() > 0 && (offsets.end() == end || offsets.count() == limit);
  }

  /** Cropped files often keep the old count in every trace header, so only sameness is asked. */
  private boolean headersAgree(TraceOffsets offsets) throws IOException {
    if (offsets.count() == 0) {
      return false;
    }
    TraceHeader leading = encoding.headerAt(window, first);
    if (offsets.count() == 1) {
      return offsets.end() == end;
    }
    for (int probe = 0; probe <= PROBES; probe++) {
      int trace = 1 + (int) ((offsets.count() - 2L) * probe / PROBES);
      TraceHeader header = encoding.headerAt(window, offsets.header(trace));
      if (header.sampleCount() != leading.sampleCount()
          || extensionsOf(header) != encoding.extensions()) {
        return false;
      }
    }
    return extensionsOf(leading) == encoding.extensions();
  }

  private int extensionsOf(TraceHeader header) {
    int own = header.extensionCount();
    return own > 0 && own < encoding.extensions() ? own : encoding.extensions();
  }

  private TraceOffsets walk(int stated, Progress progress) throws IOException {
    LongStream.Builder starts = LongStream.builder().add(first);
    IntStream.Builder lengths = IntStream.builder();
    long at = first;
    int longest = 0;
    for (int trace = 0; trace < limit && at + TraceHeader.SIZE <= end; trace++) {
      progress.report((double) at / end);
      TraceHeader header = encoding.headerAt(window, at);
      long samples = header.sampleCount() > 0 ? header.sampleCount() : stated;
      at += TraceHeader.SIZE * (1L + extensionsOf(header)) + samples * encoding.format().bytes;
      if (samples == 0 || samples > MAX_SAMPLES || at > end) {
        break;
      }
      starts.add(at);
      lengths.add((int) samples);
      longest = Math.max(longest, (int) samples);
    }
    return new TraceOffsets.Walked(
        starts.build().toArray(), lengths.build().toArray(), encoding.format().bytes, longest);
  }

  /** What to say of the traces found; it is an error if there are none. */
  List<String> report(Path file, TraceOffsets offsets) throws BadFileException {
    if (offsets.count() == 0) {
      throw new BadFileException(
          file,
          "there is no whole trace after byte "
              + first
              + ": the file was cut short, or its headers give no true sample count."
              + " Copy or export it again");
    }
    List<String> warnings = new ArrayList<>();
    if (!fills(offsets)) {
      warnings.add(
          "The file ends inside trace "
              + (offsets.count() + 1)
              + ", so it may have been cut short; the "
              + offsets.count()
              + " whole traces are read.");
    }
    if (offsets instanceof TraceOffsets.Walked walked) {
      int shortest = Arrays.stream(walked.lengths()).min().orElseThrow();
      if (shortest < walked.longest()) {
        warnings.add(
            "Traces have "
                + shortest
                + " to "
                + walked.longest()
                + " samples; the shorter ones are left empty below their end.");
      }
    }
    return warnings;
  }
}
