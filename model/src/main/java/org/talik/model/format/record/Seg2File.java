package org.talik.model.format.record;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;

/**
 * The blocks of a SEG-2 file (Pullan 1990, Geophysics 55), checked against its size. It holds
 * nothing open.
 */
record Seg2File(
    Path file,
    long size,
    ByteOrder order,
    Seg2Strings strings,
    List<Trace> traces,
    List<String> warnings) {
  static final short FILE_ID = 0x3A55;
  static final short TRACE_ID = 0x4422;
  static final int FIXED_BYTES = 32;
  private static final int MOST_STRING_BYTES = 1 << 16;

  /** One trace, whose samples start at byte {@code data}. */
  record Trace(Seg2Strings strings, Seg2Samples format, long data, int count) {}

  static Seg2File open(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      long size = in.length();
      if (size < FIXED_BYTES) {
        throw new BadFileException(
            file, "it ends at byte " + size + ", inside the SEG-2 file header. Copy it again");
      }
      ByteOrder order = in.readShort() == FILE_ID ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      ByteBuffer fixed = bytes(in, 0, FIXED_BYTES, order);
      int pointerBytes = Short.toUnsignedInt(fixed.getShort(4));
      int count = Short.toUnsignedInt(fixed.getShort(6));
      long text = FIXED_BYTES + (long) pointerBytes;
      if (count == 0 || 4 * count > pointerBytes || text > size) {
        throw new BadFileException(
            file,
            "bytes 5 to 8 give %s traces and %s bytes of pointers in a file of %s bytes. It is damaged or cut short; copy it again"
                .formatted(count, pointerBytes, size));
      }
      ByteBuffer table = bytes(in, FIXED_BYTES, 4 * count, order);
      long[] pointers =
          IntStream.range(0, count)
              .mapToLong(trace -> Integer.toUnsignedLong(table.getInt(4 * trace)))
              .toArray();
      long end = Arrays.stream(pointers).filter(at -> at >= text && at < size).min().orElse(size);
      byte terminator = fixed.get(9);
      Seg2Strings strings =
          Seg2Strings.read(
              bytes(in, text, (int) Math.min(MOST_STRING_BYTES, end - text), order), terminator);
      List<Trace> traces = new ArrayList<>();
      List<String> warnings = new ArrayList<>();
      for (long pointer : pointers) {
        try {
          traces.add(trace(in, pointer, order, terminator, strings));
        } catch (IllegalArgumentException e) {
          String cause =
              "trace %s, at byte %s, %s".formatted(traces.size() + 1, pointer + 1, e.getMessage());
          if (traces.isEmpty()) {
            throw new BadFileException(file, cause + ". Copy the file again", e);
          }
          warnings.add(
              "Only %s of its %s traces are read: %s.".formatted(traces.size(), count, cause));
          break;
        }
      }
      return new Seg2File(file, size, order, strings, traces, warnings);
    }
  }

  private static Trace trace(
      RandomAccessFile in, long pointer, ByteOrder order, byte terminator, Seg2Strings ofFile)
      throws IOException {
    if (pointer + FIXED_BYTES > in.length()) {
      throw new IllegalArgumentException("lies beyond the end of the file");
    }
    ByteBuffer fixed = bytes(in, pointer, FIXED_BYTES, order);
    int blockBytes = Short.toUnsignedInt(fixed.getShort(2));
    if (fixed.getShort(0) != TRACE_ID || blockBytes < FIXED_BYTES) {
      throw new IllegalArgumentException("does not start with a trace descriptor");
    }
    Seg2Samples format =
        Seg2Samples.ofCode(fixed.get(12))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "has sample code " + fixed.get(12) + ", and SEG-2 has only 1 to 5"));
    long count = Integer.toUnsignedLong(fixed.getInt(8));
    if (count == 0) {
      throw new IllegalArgumentException("has no samples");
    }
    if (pointer + blockBytes + format.bytes(count) > in.length()
        || format.bytes(count) > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException("is cut short of its " + count + " samples");
    }
    Seg2Strings strings =
        Seg2Strings.read(
            bytes(in, pointer + FIXED_BYTES, blockBytes - FIXED_BYTES, order), terminator);
    return new Trace(strings.over(ofFile), format, pointer + blockBytes, (int) count);
  }

  /** A trace's samples as stored. */
  double[] samples(int index) throws IOException {
    Trace trace = traces.get(index);
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      if (in.length() != size) {
        throw new BadFileException(
            file, "it has changed since it was read; open the project again");
      }
      ByteBuffer data = bytes(in, trace.data, (int) trace.format.bytes(trace.count), order);
      double[] samples = new double[trace.count];
      Arrays.setAll(samples, k -> trace.format.decode(data, k));
      return samples;
    }
  }

  String encoding() {
    String instrument = strings.text("INSTRUMENT");
    return "SEG-2"
        + (instrument.isEmpty() ? "" : " from " + instrument)
        + (order == ByteOrder.BIG_ENDIAN ? ", big-endian " : ", little-endian ")
        + traces.get(0).format.label;
  }

  private static ByteBuffer bytes(RandomAccessFile in, long at, int length, ByteOrder order)
      throws IOException {
    byte[] bytes = new byte[length];
    in.seek(at);
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(order);
  }
}
