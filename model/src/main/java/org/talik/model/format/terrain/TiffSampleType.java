package org.talik.model.format.terrain;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The kind of number in a TIFF image.
 *
 * @param format 1 for unsigned, 2 for signed, 3 for floating point and 4 for unspecified
 */
record TiffSampleType(int bits, int format) {
  boolean isFloat() {
    return format == 3;
  }

  boolean isSupported() {
    return isFloat()
        ? bits == 16 || bits == 32 || bits == 64
        : (format == 1 || format == 2 || format == 4)
            && ((bits >= 1 && bits <= 16) || bits == 32 || bits == 64);
  }

  String name() {
    return bits + "-bit " + (isFloat() ? "floating point" : format == 2 ? "signed" : "unsigned");
  }

  int rowBytes(int samples) {
    return (int) (((long) samples * bits + 7) / 8);
  }

  double valueAt(ByteBuffer row, int index) {
    long stored = storedAt(row, index);
    if (isFloat()) {
      return switch (bits) {
        case 16 -> half((int) stored);
        case 32 -> Float.intBitsToFloat((int) stored);
        default -> Double.longBitsToDouble(stored);
      };
    }
    if (format == 2) {
      return (double) (stored << (64 - bits) >> (64 - bits));
    }
    return stored < 0 ? stored + 0x1p64 : (double) stored;
  }

  /** Undoes predictor 2, which stores each sample less the one a pixel before. */
  void accumulate(ByteBuffer row, int bands) {
    int size = bits / 8;
    for (int i = bands; i < row.limit() / size; i++) {
      long sum = storedAt(row, i) + storedAt(row, i - bands);
      switch (size) {
        case 1 -> row.put(i, (byte) sum);
        case 2 -> row.putShort(2 * i, (short) sum);
        case 4 -> row.putInt(4 * i, (int) sum);
        default -> row.putLong(8 * i, sum);
      }
    }
  }

  /**
   * Undoes predictor 3, which splits samples into planes of bytes, highest first, and differences
   * those.
   */
  void reassemble(ByteBuffer row, int bands) {
    byte[] planes = new byte[row.limit()];
    row.get(0, planes);
    for (int i = bands; i < planes.length; i++) {
      planes[i] = (byte) (planes[i] + planes[i - bands]);
    }
    int size = bits / 8;
    int samples = planes.length / size;
    for (int plane = 0; plane < size; plane++) {
      int place = row.order().equals(ByteOrder.BIG_ENDIAN) ? plane : size - 1 - plane;
      for (int i = 0; i < samples; i++) {
        row.put(i * size + place, planes[plane * samples + i]);
      }
    }
  }

  private long storedAt(ByteBuffer row, int index) {
    return switch (bits) {
      case 8 -> row.get(index) & 0xFF;
      case 16 -> row.getChar(2 * index);
      case 32 -> Integer.toUnsignedLong(row.getInt(4 * index));
      case 64 -> row.getLong(8 * index);
      default -> packedAt(row, index);
    };
  }

  private long packedAt(ByteBuffer row, int index) {
    long value = 0;
    for (int bit = index * bits; bit < (index + 1) * bits; bit++) {
      value = value << 1 | ((row.get(bit >> 3) >> (7 - (bit & 7))) & 1);
    }
    return value;
  }

  private static double half(int stored) {
    int exponent = (stored >> 10) & 0x1F;
    int fraction = stored & 0x3FF;
    double size =
        exponent == 0x1F
            ? Double.NaN
            : Math.scalb((double) (exponent == 0 ? 2 * fraction : 1024 + fraction), exponent - 25);
    return stored >= 0x8000 ? -size : size;
  }
}
