package org.talik.model.format.record;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.talik.model.data.Traces;
import org.talik.model.format.seismic.HeaderLayouts;
import org.talik.model.seismic.Prestack;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.task.Progress;

/**
 * Writes SEG-2 revision 1, little-endian with IEEE floats. Every header field is kept as a string.
 */
record Seg2Writer(Traces traces, WriteOptions options) {
  private static final int MOST_TRACES = 16_383;
  private static final int MOST_TEXT = 8000;
  private static final byte FLOATS = 4;

  List<String> write(OutputStream out, Progress progress) throws IOException {
    int count = traces.geometry().traceCount();
    int dataBytes = Math.multiplyExact(Float.BYTES, traces.axis().sampling().count());
    if (count > MOST_TRACES) {
      throw new IllegalArgumentException(
          "SEG-2 holds up to "
              + MOST_TRACES
              + " traces, not "
              + count
              + "; write a file for each gather, or SEG-Y");
    }
    if (!options.layout().equals(HeaderLayouts.standard())) {
      throw new IllegalArgumentException("a header layout applies to SEG-Y only");
    }
    List<ByteBuffer> descriptors = new ArrayList<>();
    for (int gather = 0; gather < traces.geometry().gatherCount(); gather++) {
      boolean line =
          options.positioned()
              && Prestack.of(traces.geometry(), traces.headers(), gather) == Prestack.NONE;
      for (int trace = traces.geometry().gatherStarts()[gather];
          trace < traces.geometry().gatherEnd(gather);
          trace++) {
        ByteBuffer block = block(Seg2File.FIXED_BYTES, traceStrings(trace, gather, line));
        descriptors.add(
            block
                .putShort(0, Seg2File.TRACE_ID)
                .putShort(2, (short) block.capacity())
                .putInt(4, dataBytes)
                .putInt(8, dataBytes / Float.BYTES)
                .put(12, FLOATS));
      }
    }
    ByteBuffer head = block(Seg2File.FIXED_BYTES + 4 * count, fileStrings());
    head.putShort(0, Seg2File.FILE_ID)
        .putShort(2, (short) 1)
        .putShort(4, (short) (4 * count))
        .putShort(6, (short) count);
    // Strings end in one zero, and lines in one line feed.
    head.put(8, (byte) 1).put(11, (byte) 1).put(12, (byte) '\n');
    long at = head.capacity();
    for (int trace = 0; trace < count; trace++) {
      if (at > 0xFFFF_FFFFL) {
        throw new IllegalArgumentException(
            "SEG-2 holds up to 4 GB; write a file for each gather, or SEG-Y");
      }
      head.putInt(Seg2File.FIXED_BYTES + 4 * trace, (int) at);
      at += (long) descriptors.get(trace).capacity() + dataBytes;
    }
    out.write(head.array(), head.arrayOffset(), head.capacity());
    ByteBuffer row = ByteBuffer.allocate(dataBytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int trace = 0; trace < count; trace++) {
      progress.report((double) trace / count);
      out.write(descriptors.get(trace).array());
      row.clear();
      for (float sample : traces.samples().trace(trace)) {
        row.putFloat(Float.isFinite(sample) ? sample : 0);
      }
      out.write(row.array());
    }
    return List.of();
  }

  private List<String> fileStrings() {
    List<String> strings = new ArrayList<>();
    double time = traces.headers().get(TraceField.SHOT_TIME, 0);
    if (!Double.isNaN(time)) {
      LocalDateTime shot = LocalDateTime.ofEpochSecond((long) Math.floor(time), 0, ZoneOffset.UTC);
      strings.add(
          "ACQUISITION_DATE "
              + DateTimeFormatter.ofPattern("dd/MMM/uuuu", Locale.ENGLISH)
                  .format(shot)
                  .toUpperCase(Locale.ROOT));
      strings.add(
          "ACQUISITION_TIME "
              + DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ENGLISH).format(shot));
    }
    strings.addAll(
        List.of(
            "INSTRUMENT Talik",
            Seg2Headers.OWN + "DOMAIN " + traces.axis().domain().name(),
            "TRACE_SORT AS_ACQUIRED",
            "UNITS METERS",
            "NOTE " + String.join("\n", options.lines())));
    return strings;
  }

  private List<String> traceStrings(int trace, int gather, boolean line) {
    TraceTable table = traces.headers();
    List<String> strings =
        new ArrayList<>(
            List.of(
                "DELAY " + number(traces.axis().sampling().first()),
                "SAMPLE_INTERVAL " + number(traces.axis().sampling().step()),
                "TRACE_TYPE " + (table.isDead(trace) ? "DEAD" : "SEISMIC_DATA")));
    Set<TraceField> left = EnumSet.noneOf(TraceField.class);
    table.columns().keySet().stream()
        .filter(field -> Double.isFinite(table.get(field, trace)) && field != TraceField.DEAD)
        .forEach(left::add);
    Map.of("SOURCE_LOCATION", Seg2Headers.SOURCE, "RECEIVER_LOCATION", Seg2Headers.RECEIVER)
        .forEach(
            (keyword, fields) -> {
              if (left.containsAll(fields.subList(0, 2))) {
                List<TraceField> known = fields.stream().filter(left::contains).toList();
                strings.add(
                    keyword
                        + " "
                        + known.stream()
                            .map(field -> number(table.get(field, trace)))
                            .collect(Collectors.joining(" ")));
                known.forEach(left::remove);
              }
            });
    left.forEach(
        field ->
            strings.add(
                Seg2Headers.KEYWORDS.getOrDefault(field, Seg2Headers.OWN + field)
                    + " "
                    + number(table.get(field, trace))));
    if (traces.geometry().gatherCount() > 1) {
      strings.add(
          Seg2Headers.OWN
              + "GATHER "
              + (gather + 1)
              + " "
              + traces.geometry().gatherNames().get(gather));
    }
    if (line) {
      strings.add(
          Seg2Headers.OWN
              + "POSITION "
              + number(traces.geometry().x()[trace])
              + " "
              + number(traces.geometry().y()[trace]));
    }
    // The standard wants them in alphabetical order.
    Collections.sort(strings);
    return strings;
  }

  /** Strings after {@code start} blank bytes, padded to a multiple of four. */
  private static ByteBuffer block(int start, List<String> strings) {
    List<byte[]> encoded =
        strings.stream()
            .map(
                text ->
                    text.substring(0, Math.min(MOST_TEXT, text.length()))
                        .getBytes(StandardCharsets.UTF_8))
            .toList();
    int size = start + encoded.stream().mapToInt(bytes -> bytes.length + 3).sum() + 2;
    ByteBuffer block =
        ByteBuffer.allocate((size + 3) / 4 * 4).order(ByteOrder.LITTLE_ENDIAN).position(start);
    encoded.forEach(bytes -> block.putShort((short) (bytes.length + 3)).put(bytes).put((byte) 0));
    return block;
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
