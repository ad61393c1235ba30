package org.talik.model.format.seismic;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** The header of one trace, followed by revision 2's first extension where there is one. */
final class TraceHeader {
  static final int SIZE = 240;

  /** The letters TLK1, which at byte 237 say that the header has Talik's additions. */
  private static final int ADDITIONS = 0x544C4B31;

  private final ByteBuffer bytes;
  private final ByteBuffer stored;

  TraceHeader(ByteBuffer bytes) {
    this(bytes, bytes);
  }

  /** A header in the standard's layout, made from one that is stored in another. */
  TraceHeader(ByteBuffer bytes, ByteBuffer stored) {
    this.bytes = bytes;
    this.stored = stored;
  }

  static void markAdditions(ByteBuffer header) {
    header.putInt(236, ADDITIONS);
  }

  /** Adds an interval in microseconds and a start in milliseconds that 16 bits cannot hold. */
  static void putExactAxis(ByteBuffer header, double interval, double start) {
    markAdditions(header.putFloat(124, (float) interval).putFloat(128, (float) start));
  }

  /** The shortest decimal that a float stands for, so that 0.1f is 0.1. */
  static double decimal(float value) {
    return Double.parseDouble(Float.toString(value));
  }

  ByteBuffer stored() {
    return stored;
  }

  boolean hasAdditions() {
    return bytes.getInt(236) == ADDITIONS;
  }

  /** The number of the gather that Talik wrote the trace in; zero if it gave none. */
  int gatherNumber() {
    return hasAdditions() ? bytes.getInt(232) : 0;
  }

  /** The exact value among the additions, unless the plain one has since been changed. */
  private double exact(int firstByte, double plain) {
    double exact = hasAdditions() && floatAt(125) > 0 ? decimal(floatAt(firstByte)) : plain;
    boolean overflowed = plain == 0 && Math.abs(exact) >= Short.MAX_VALUE;
    return overflowed || Math.abs(exact - plain) < Math.max(1, Math.abs(plain) / 3000)
        ? exact
        : plain;
  }

  /** The header of a trace from a format that has none. */
  static TraceHeader of(TraceLabel label) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * SIZE);
    bytes.putInt(188, label.inline()).putInt(192, label.crossline());
    return new TraceHeader(bytes.putDouble(SIZE + 160, label.x()).putDouble(SIZE + 168, label.y()));
  }

  int value(HeaderWord word) {
    return word.size() == 2 ? shortAt(word.firstByte()) : bytes.getInt(word.firstByte() - 1);
  }

  /**
   * A big-endian copy of the first 240 bytes.
   *
   * @param used words known to be where the standard may have others
   */
  ByteBuffer bigEndian(List<HeaderWord> used) {
    if (stored.capacity() < bytes.capacity()) {
      return new TraceHeader(stored).bigEndian(List.of());
    }
    ByteBuffer copy = ByteBuffer.allocate(SIZE).put(0, bytes, 0, SIZE);
    if (bytes.order() == ByteOrder.BIG_ENDIAN) {
      return copy;
    }
    List<HeaderWord> words = new ArrayList<>();
    // The last eight bytes are text.
    for (int first = 1; first <= SIZE - 8; first += words.get(words.size() - 1).size()) {
      boolean brief = first > 200 && first != 205 && first != 225;
      words.add(brief ? new HeaderWord(first, 2) : HeaderWord.at(first));
    }
    words.addAll(used);
    for (HeaderWord word : words) {
      if (word.size() == 2) {
        copy.putShort(word.firstByte() - 1, (short) value(word));
      } else {
        copy.putInt(word.firstByte() - 1, value(word));
      }
    }
    return copy;
  }

  int traceId() {
    return shortAt(29);
  }

  boolean flaggedDead() {
    return traceId() == 2 || traceId() == 3;
  }

  /** Zero if not given. */
  long sampleCount() {
    long extended = extended() ? Integer.toUnsignedLong(bytes.getInt(SIZE + 136)) : 0;
    return extended > 0 ? extended : shortAt(115) & 0xFFFF;
  }

  /** How many more 240-byte headers follow the first; zero if not given. */
  int extensionCount() {
    return extended() ? shortAt(SIZE + 157) & 0xFFFF : 0;
  }

  /** In microseconds; zero if not given. */
  double interval() {
    double extended = extension(145);
    return extended > 0 ? extended : exact(125, shortAt(117) & 0xFFFF);
  }

  /** The time of the first sample in milliseconds, or its depth. */
  double delay() {
    // Revision 0 and SU leave byte 215 free, so only a power of ten is taken for a scalar.
    return exact(129, scaled(shortAt(109), isStandardScalar(shortAt(215)) ? shortAt(215) : 1));
  }

  /** The datum elevation at the receiver, or else at the source. */
  double datum() {
    int datum = bytes.getInt(52) != 0 ? bytes.getInt(52) : bytes.getInt(56);
    return scaled(datum, shortAt(69));
  }

  int coordinateScalar() {
    return shortAt(71);
  }

  int coordinateUnitCode() {
    return shortAt(89);
  }

  /** A coordinate, which the extension overrides in the standard's own six places. */
  double coordinate(int firstByte, int scalar) {
    double extended =
        switch (firstByte) {
          case 73, 77, 81, 85 -> extension(97 + 2 * (firstByte - 73));
          case 181, 185 -> extension(161 + 2 * (firstByte - 181));
          default -> 0;
        };
    return extended != 0 ? extended : scaled(bytes.getInt(firstByte - 1), scalar);
  }

  /** SU keeps the step and the start of an axis that is not time as floats. */
  float floatAt(int firstByte) {
    return bytes.getFloat(firstByte - 1);
  }

  static boolean isStandardScalar(int scalar) {
    return switch (Math.abs(scalar)) {
      case 0, 1, 10, 100, 1000, 10_000 -> true;
      default -> false;
    };
  }

  static double scaled(double value, int scalar) {
    return scalar < 0 ? value / -scalar : value * Math.max(1, scalar);
  }

  private boolean extended() {
    return bytes.capacity() > SIZE;
  }

  private double extension(int firstByte) {
    double value = extended() ? bytes.getDouble(SIZE + firstByte - 1) : 0;
    return Double.isFinite(value) ? value : 0;
  }

  private int shortAt(int firstByte) {
    return bytes.getShort(firstByte - 1);
  }
}
