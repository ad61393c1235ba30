package org.talik.model.format.seismic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.task.Progress;

/** Seismic Unix: SEG-Y traces of IEEE floats with no file header, and so with no signature. */
final class SuFormat implements TraceFormat {
  private static final int CHECKED_TRACES = 8;
  private static final int CHECKED_SAMPLES = 2048;

  @Override
  public String name() {
    return "Seismic Unix";
  }

  @Override
  public boolean recognises(FileHead head) {
    try {
      return !head.isText() && encodingOf(head.file()).isPresent();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public TraceSource open(Path file, Progress progress) throws IOException {
    TraceEncoding encoding =
        encodingOf(file)
            .orElseThrow(() -> new BadFileException(file, "it is no longer a SEG-Y or SU file"));
    try (FileWindow window = new FileWindow(file, encoding.order())) {
      TraceFinder finder =
          new TraceFinder(window, encoding, 0, window.size(), Integer.MAX_VALUE - 8);
      TraceOffsets offsets = finder.find(0, false, progress);
      TraceHeader first = encoding.headerAt(window, 0);
      // An axis that is not time has its step and start in d1 and f1.
      float step = first.floatAt(181);
      boolean depth = first.traceId() == DomainEvidence.SU_DEPTH && step > 1e-6 && step < 1e6;
      float start = first.floatAt(185);
      FileFacts facts =
          new FileFacts(
              FileFacts.Kind.SU,
              "Seismic Unix, " + encoding.label(),
              "",
              depth ? 1000 * Double.parseDouble(Float.toString(step)) : 0,
              depth && Float.isFinite(start) ? Double.valueOf(Float.toString(start)) : null,
              false,
              0,
              finder.report(file, offsets));
      return new BinaryTraces(file, window.size(), encoding, offsets, facts);
    }
  }

  /** The byte order in which headers lead to headers; the samples settle a tie. */
  private static Optional<TraceEncoding> encodingOf(Path file) throws IOException {
    TraceEncoding best = null;
    double bestShare = 0.8;
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      TraceEncoding encoding = new TraceEncoding(order, SampleFormat.FLOAT32, 0);
      try (FileWindow window = new FileWindow(file, order)) {
        double share = headersChain(window, encoding) ? ordinaryShare(window, encoding) : 0;
        if (share > bestShare) {
          best = encoding;
          bestShare = share;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static boolean headersChain(FileWindow window, TraceEncoding encoding)
      throws IOException {
    long at = 0;
    int seen = 0;
    for (; seen < CHECKED_TRACES && at + TraceHeader.SIZE <= window.size(); seen++) {
      TraceHeader header = encoding.headerAt(window, at);
      byte[] bytes = window.copy(at, TraceHeader.SIZE);
      long zeros = IntStream.range(0, bytes.length).filter(i -> bytes[i] == 0).count();
      if (header.sampleCount() == 0
          || (zeros < TraceHeader.SIZE / 3 && !header.hasAdditions())
          || header.interval() != encoding.headerAt(window, 0).interval()) {
        return false;
      }
      at += encoding.traceBytes(header.sampleCount());
    }
    return seen > 1 || at == window.size();
  }

  /** The share of samples of a size that data has. Swapped bytes give wild exponents. */
  private static double ordinaryShare(FileWindow window, TraceEncoding encoding)
      throws IOException {
    int ordinary = 0;
    int seen = 0;
    long at = 0;
    for (int trace = 0; trace < CHECKED_TRACES && at + TraceHeader.SIZE <= window.size(); trace++) {
      long samples = encoding.headerAt(window, at).sampleCount();
      long stride = Math.max(1, samples / CHECKED_SAMPLES);
      long end = Math.min(window.size(), at + encoding.traceBytes(samples));
      for (long word = at + TraceHeader.SIZE; word + 4 <= end; word += 4 * stride) {
        float size = Math.abs(window.at(word, Float.BYTES).getFloat());
        ordinary += size == 0 || (size > 1e-25 && size < 1e15) ? 2 : size < 1 ? 1 : 0;
        seen += 2;
      }
      at = end;
    }
    // Modelled data may decay to next to nothing, which counts half; any share of it passes.
    return seen == 0 ? 0 : 0.65 + 0.35 * ordinary / seen;
  }
}
