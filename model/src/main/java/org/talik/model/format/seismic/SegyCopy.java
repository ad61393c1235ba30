package org.talik.model.format.seismic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.data.Dataset;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Layer;
import org.talik.model.task.Progress;

/**
 * Writes imported files of traces as one SEG-Y file with new samples. Every trace keeps its place
 * and its header, but for the sample count and interval, which are set to what is true. A missing
 * value is written as zero, since few other programs take NaN.
 *
 * @param inputs layers just as they were imported, all on one axis
 * @param steps what the work does, for the text header
 * @param crs the system of the coordinates in the trace headers, if known
 */
public record SegyCopy(List<Layer> inputs, List<String> steps, @Nullable Crs crs) {
  public SegyCopy {
    inputs = List.copyOf(inputs);
    steps = List.copyOf(steps);
  }

  /**
   * Writes the file, whole or not at all.
   *
   * @param work gives data of the same geometry and axis, which is then read once and in order; it
   *     may refuse an input with an {@link IllegalArgumentException}
   * @return warnings
   */
  public List<String> write(Path file, UnaryOperator<Dataset> work, Progress progress)
      throws BadFileException {
    List<CopiedTraces> parts = inputs.stream().map(CopiedTraces::new).toList();
    List<Dataset> results = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      requireAlike(parts.get(0), parts.get(i));
      try {
        results.add(work.apply(inputs.get(i).data()));
      } catch (IllegalArgumentException e) {
        throw BadFileException.explaining(parts.get(i).source().file(), e);
      }
    }
    List<String> warnings = new ArrayList<>();
    try {
      AtomicFile.write(file, part -> warnings.addAll(fill(part, parts, results, work, progress)));
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      throw BadFileException.explaining(file, e);
    }
    return warnings;
  }

  private List<String> fill(
      Path file,
      List<CopiedTraces> parts,
      List<Dataset> results,
      UnaryOperator<Dataset> work,
      Progress progress)
      throws IOException {
    List<String> warnings = new ArrayList<>();
    // A long run may well be ended with Ctrl+C.
    file.toFile().deleteOnExit();
    CopiedTraces first = parts.get(0);
    long traceBytes = TraceHeader.SIZE + (long) Float.BYTES * first.storedAxis().sampling().count();
    try (FileChannel out =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      byte[] headers =
          first
              .headers()
              .fileHeaders(
                  text(first, results.get(0)), first.bytesCard(), first.source().facts().sorting());
      put(out, ByteBuffer.wrap(headers), 0);
      long end = headers.length;
      for (int i = 0; i < parts.size(); i++) {
        CopiedTraces part = parts.get(i);
        long start = end;
        int strays =
            part.copy(
                results.get(i),
                work,
                (trace, bytes) -> put(out, bytes, start + trace * traceBytes),
                progress.stage((double) i / parts.size(), (i + 1.0) / parts.size()));
        end += part.source().traceCount() * traceBytes;
        if (strays > 0) {
          warnings.add(
              "%s: %s traces have no bin of their own. They are computed alone, and are zero where that needs neighbours."
                  .formatted(part.source().file(), strays));
        }
      }
    }
    return warnings;
  }

  private static void put(FileChannel out, ByteBuffer bytes, long at) throws IOException {
    while (bytes.hasRemaining()) {
      out.write(bytes, at + bytes.position());
    }
  }

  private static void requireAlike(CopiedTraces first, CopiedTraces other) throws BadFileException {
    if (!other.storedAxis().equals(first.storedAxis())) {
      throw new BadFileException(
          other.source().file(),
          "its sample count, interval, start or domain differs from that of %s, so they cannot share one output. Run each on its own"
              .formatted(first.source().file().getFileName()));
    }
  }

  private List<String> text(CopiedTraces first, Dataset result) {
    Quantity quantity =
        result instanceof Volume volume ? volume.quantity() : ((Traces) result).quantity();
    Layer source =
        inputs
            .get(0)
            .withName(
                first.source().file().getFileName()
                    + (inputs.size() > 1 ? " AND " + (inputs.size() - 1) + " MORE" : ""))
            .withSynthetic(inputs.stream().anyMatch(Layer::synthetic));
    List<String> lines = new ArrayList<>(new ComputedLayer(source, steps, crs).text(quantity));
    if (first.source().facts().kind() != FileFacts.Kind.MATRIX) {
      lines.add("FROM THE TEXT HEADER OF THE INPUT:");
      // The cards that close this header overrule these, and must not meet their own kind.
      Pattern replaced = Pattern.compile("(?i)DOMAIN|BYTE|END (TEXTUAL|EBCDIC)|SEG.Y.REV");
      first
          .source()
          .facts()
          .text()
          .lines()
          .map(line -> line.replaceFirst("^C ?\\d{0,2}(?!\\d)", "").strip())
          .filter(line -> !line.isEmpty() && !replaced.matcher(line).find())
          .forEach(lines::add);
    }
    return lines;
  }
}
