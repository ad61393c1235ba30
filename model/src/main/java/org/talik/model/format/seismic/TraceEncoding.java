package org.talik.model.format.seismic;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * How each trace of a file is written.
 *
 * @param extensions the most 240-byte headers after the first
 */
record TraceEncoding(ByteOrder order, SampleFormat format, int extensions) {
  private static final String STANDARD_EXTENSION = "SEG00001";
  private static final int NAME_LENGTH = 8;

  int headerBytes() {
    return TraceHeader.SIZE * (1 + extensions);
  }

  long traceBytes(long samples) {
    return headerBytes() + samples * format.bytes;
  }

  TraceHeader headerAt(FileWindow window, long offset) throws IOException {
    int both = 2 * TraceHeader.SIZE;
    boolean extended =
        extensions > 0
            && offset + both <= window.size()
            && isStandardExtension(window.copy(offset + both - NAME_LENGTH, NAME_LENGTH));
    byte[] bytes = window.copy(offset, extended ? both : TraceHeader.SIZE);
    return new TraceHeader(ByteBuffer.wrap(bytes).order(order));
  }

  String label() {
    return (order == ByteOrder.BIG_ENDIAN ? "big-endian " : "little-endian ") + format.label;
  }

  private static boolean isStandardExtension(byte[] name) {
    return Arrays.equals(name, new byte[NAME_LENGTH])
        || new String(name, StandardCharsets.ISO_8859_1).equals(STANDARD_EXTENSION)
        || new String(name, TextHeader.EBCDIC).equals(STANDARD_EXTENSION);
  }
}
