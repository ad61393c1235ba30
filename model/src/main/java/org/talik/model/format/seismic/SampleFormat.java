package org.talik.model.format.seismic;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The ways SEG-Y stores a sample, by the code at byte 3225. */
enum SampleFormat {
  IBM_FLOAT(1, 4, "IBM floats"),
  INT32(2, 4, "32-bit integers"),
  INT16(3, 2, "16-bit integers"),
  GAIN_RANGED(4, 4, "fixed point with gain"),
  FLOAT32(5, 4, "IEEE floats"),
  FLOAT64(6, 8, "IEEE doubles"),
  INT24(7, 3, "24-bit integers"),
  INT8(8, 1, "8-bit integers"),
  INT64(9, 8, "64-bit integers"),
  UINT32(10, 4, "unsigned 32-bit integers"),
  UINT16(11, 2, "unsigned 16-bit integers"),
  UINT64(12, 8, "unsigned 64-bit integers"),
  UINT24(15, 3, "unsigned 24-bit integers"),
  UINT8(16, 1, "unsigned 8-bit integers");

  /** The signed worth of one unit of an IBM fraction, by the word's top byte. */
  private static final double[] IBM_UNITS =
      IntStream.range(0, 256)
          .mapToDouble(top -> Math.scalb(top < 128 ? 1.0 : -1.0, 4 * ((top & 127) - 64) - 24))
          .toArray();

  final int code;
  final int bytes;
  final String label;

  SampleFormat(int code, int bytes, String label) {
    this.code = code;
    this.bytes = bytes;
    this.label = label;
  }

  static Optional<SampleFormat> ofCode(int code) {
    return Arrays.stream(values()).filter(format -> format.code == code).findFirst();
  }

  /** Exact, but for 64-bit integers beyond 2^53. IBM floats need not be normalised. */
  double decode(ByteBuffer data, int at) {
    return switch (this) {
      case IBM_FLOAT -> ibm(data.getInt(at));
      case INT32 -> data.getInt(at);
      case INT16 -> data.getShort(at);
      case GAIN_RANGED -> gainRanged(data.getInt(at));
      case FLOAT32 -> data.getFloat(at);
      case FLOAT64 -> data.getDouble(at);
      case INT24 -> (threeBytes(data, at) << 8) >> 8;
      case INT8 -> data.get(at);
      case INT64 -> (double) data.getLong(at);
      case UINT32 -> (double) Integer.toUnsignedLong(data.getInt(at));
      case UINT16 -> Short.toUnsignedInt(data.getShort(at));
      case UINT64 -> unsigned(data.getLong(at));
      case UINT24 -> threeBytes(data, at);
      case UINT8 -> Byte.toUnsignedInt(data.get(at));
    };
  }

  /** The nearest IBM float. */
  static int toIbm(float value) {
    if (value == 0) {
      return 0;
    }
    double size = Math.abs((double) value);
    int exponent = Math.floorDiv(Math.getExponent(size), 4) + 1;
    // Bits are lost only where the first hex digit is under 8, so rounding cannot overflow.
    int fraction = (int) Math.round(Math.scalb(size, 24 - 4 * exponent));
    return (value < 0 ? 1 << 31 : 0) | (exponent + 64) << 24 | fraction;
  }

  private static double ibm(int word) {
    return (word & 0xFFFFFF) * IBM_UNITS[word >>> 24];
  }

  /** A zero byte, the power of two that the signal was amplified by, and a 16-bit integer. */
  private static double gainRanged(int word) {
    return Math.scalb((double) (short) word, -((word >> 16) & 0xFF));
  }

  private static double unsigned(long value) {
    return (double) (value >>> 32) * 0x1p32 + (double) (value & 0xFFFFFFFFL);
  }

  private static int threeBytes(ByteBuffer data, int at) {
    int first = data.get(at) & 0xFF;
    int middle = (data.get(at + 1) & 0xFF) << 8;
    int last = data.get(at + 2) & 0xFF;
    return data.order() == ByteOrder.BIG_ENDIAN
        ? (first << 16) | middle | last
        : (last << 16) | middle | first;
  }
}
