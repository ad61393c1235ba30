package org.talik.model.format.record;

import java.nio.ByteBuffer;
import java.util.Optional;

/** The ways SEG-2 stores samples, in the order of their codes from 1. */
enum Seg2Samples {
  INT16(8, "16-bit integers"),
  INT32(16, "32-bit integers"),
  PACKED(10, "20-bit floats"),
  FLOAT32(16, "IEEE floats"),
  FLOAT64(32, "IEEE doubles");

  private final int bytesPerFour;
  final String label;

  Seg2Samples(int bytesPerFour, String label) {
    this.bytesPerFour = bytesPerFour;
    this.label = label;
  }

  static Optional<Seg2Samples> ofCode(int code) {
    return code >= 1 && code <= values().length
        ? Optional.of(values()[code - 1])
        : Optional.empty();
  }

  long bytes(long samples) {
    return this == PACKED
        ? samples / 4 * 10 + (samples % 4 == 0 ? 0 : 2 + samples % 4 * 2)
        : samples * bytesPerFour / 4;
  }

  double decode(ByteBuffer data, int index) {
    return switch (this) {
      case INT16 -> data.getShort(2 * index);
      case INT32 -> data.getInt(4 * index);
      case PACKED -> packed(data, index / 4 * 10, index % 4);
      case FLOAT32 -> data.getFloat(4 * index);
      case FLOAT64 -> data.getDouble(8 * index);
    };
  }

  /** A word of four exponents, low nibble first, then four one's-complement mantissas. */
  private static double packed(ByteBuffer data, int group, int place) {
    int exponent = (data.getShort(group) >> (4 * place)) & 0xF;
    int mantissa = data.getShort(group + 2 + 2 * place);
    return Math.scalb((double) (mantissa < 0 ? mantissa + 1 : mantissa), exponent);
  }
}
