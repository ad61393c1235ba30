package org.talik.model.format.seismic;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The 400 bytes after a SEG-Y file's text, addressed by their byte numbers in the file. */
final class BinaryHeader {
  static final int END = 3600;

  private final ByteBuffer bytes;

  /** Takes the file's first 3600 bytes or more. */
  BinaryHeader(byte[] head) {
    // Every format code is below 256, so its zero byte shows the order in any revision.
    boolean little = head[3224] != 0 && head[3225] == 0;
    bytes = ByteBuffer.wrap(head).order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  ByteOrder order() {
    return bytes.order();
  }

  /** Revision 2 allows bytes swapped in pairs, which looks little-endian in 16-bit words. */
  boolean swappedInPairs() {
    return ByteBuffer.wrap(bytes.array()).getInt(3296) == 0x02010403;
  }

  int formatCode() {
    return unsignedShort(3225);
  }

  /** The major revision. Writers disagree on which of the two bytes holds it. */
  int revision() {
    int major = bytes.get(3500) != 0 ? bytes.get(3500) : bytes.get(3501);
    return major == 1 || major == 2 ? major : 0;
  }

  /** Zero if not given. Before revision 2, byte 3269 is free and often holds junk. */
  int sampleCount() {
    int plain = unsignedShort(3221);
    int extended = bytes.getInt(3268);
    return extended > 0 && (revision() == 2 || plain == 0) ? extended : plain;
  }

  /** In microseconds; zero if not given. */
  double interval() {
    double extended = revision() == 2 ? bytes.getDouble(3272) : 0;
    return extended > 1e-9 && extended < 1e12 ? extended : unsignedShort(3217);
  }

  int sorting() {
    return bytes.getShort(3228);
  }

  boolean feet() {
    return unsignedShort(3255) == 2;
  }

  boolean fixedLength() {
    return revision() > 0 && unsignedShort(3503) == 1;
  }

  /** Minus one where the text runs up to an end mark. */
  int extendedTextCount() {
    return bytes.getShort(3504);
  }

  /** The most 240-byte headers that follow a trace's first. */
  int extensionCount() {
    if (revision() < 2) {
      return 0;
    }
    // Revision 2.0 gives this four bytes, and 2.1 only the first two of them.
    int wide = bytes.getInt(3506);
    boolean narrow = (bytes.get(3500) == 2 && bytes.get(3501) > 0) || wide < 0 || wide > 0xFFFF;
    return narrow ? unsignedShort(3507) : wide;
  }

  /** Zero if not given. */
  long traceCount() {
    return revision() == 2 ? Math.max(0, bytes.getLong(3512)) : 0;
  }

  /** Zero if not given. */
  long firstTraceOffset() {
    return revision() == 2 ? bytes.getLong(3520) : 0;
  }

  /** The 3200-byte blocks after the last trace; minus one if their number is not known. */
  int trailerCount() {
    return revision() == 2 ? bytes.getInt(3528) : 0;
  }

  private int unsignedShort(int firstByte) {
    return Short.toUnsignedInt(bytes.getShort(firstByte - 1));
  }
}
