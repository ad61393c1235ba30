package org.talik.model.format.terrain;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;

/** Builds small LAS files byte by byte from the ASPRS tables. */
final class LasBytes {
  private static final int[] LENGTHS = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};

  private final int minor;
  private final int format;
  private final int length;
  private final ByteArrayOutputStream points = new ByteArrayOutputStream();
  private byte[] record = new byte[0];
  private byte[] extendedRecord = new byte[0];

  LasBytes(int minor, int format, int extraBytes) {
    this.minor = minor;
    this.format = format;
    length = LENGTHS[format] + extraBytes;
  }

  /** Stored in hundredths from (500 000, 5 000 000, 0). */
  LasBytes point(double x, double y, double z, int classification, boolean withheld, int... rgb) {
    ByteBuffer point = buffer(length);
    point
        .putInt((int) Math.round((x - 500_000) * 100))
        .putInt((int) Math.round((y - 5_000_000) * 100));
    point
        .putInt((int) Math.round(z * 100))
        .putShort((short) 40_000)
        .put((byte) (format < 6 ? 0x09 : 0x11));
    if (format < 6) {
      // The synthetic flag shares this byte with the class.
      point.put((byte) (classification | 0x20 | (withheld ? 0x80 : 0)));
    } else {
      point.put((byte) (withheld ? 5 : 1)).put((byte) classification);
    }
    for (int i = 0; hasColour(format) && i < rgb.length; i++) {
      point.putChar((format == 2 ? 20 : format < 6 ? 28 : 30) + 2 * i, (char) rgb[i]);
    }
    points.writeBytes(bytesOf(point));
    return this;
  }

  static boolean hasColour(int format) {
    return Set.of(2, 3, 5, 7, 8, 10).contains(format);
  }

  LasBytes epsg(int code) {
    ByteBuffer keys = buffer(54 + 16).put(2, "LASF_Projection".getBytes(StandardCharsets.US_ASCII));
    keys.putChar(18, (char) 34735).putChar(20, (char) 16).position(54);
    IntStream.of(1, 1, 0, 1, 3072, 0, 1, code).forEach(value -> keys.putChar((char) value));
    record = bytesOf(keys);
    return this;
  }

  LasBytes wktAtEnd(String text) {
    ByteBuffer wkt =
        buffer(61 + text.length()).put(2, "LASF_Projection".getBytes(StandardCharsets.US_ASCII));
    wkt.putChar(18, (char) 2112)
        .putLong(20, text.length() + 1L)
        .put(60, text.getBytes(StandardCharsets.US_ASCII));
    extendedRecord = bytesOf(wkt);
    return this;
  }

  Path write(Path file) throws IOException {
    int headerSize = minor == 4 ? 375 : minor == 3 ? 235 : 227;
    int start = headerSize + record.length + (minor == 0 ? 2 : 0);
    int count = points.size() / length;
    ByteBuffer out = buffer(start + points.size() + extendedRecord.length);
    out.put(0, "LASF".getBytes(StandardCharsets.US_ASCII)).put(24, (byte) 1).put(25, (byte) minor);
    out.putChar(94, (char) headerSize).putInt(96, start).putInt(100, record.length > 0 ? 1 : 0);
    out.put(104, (byte) format).putChar(105, (char) length).putInt(107, format < 6 ? count : 0);
    out.putDouble(131, 0.01).putDouble(139, 0.01).putDouble(147, 0.01);
    out.putDouble(155, 500_000).putDouble(163, 5_000_000);
    if (minor == 4) {
      out.putLong(247, count);
    }
    if (extendedRecord.length > 0) {
      out.put(6, (byte) 0x10).putLong(235, (long) start + points.size()).putInt(243, 1);
    }
    out.put(headerSize, record)
        .put(start, points.toByteArray())
        .put(start + points.size(), extendedRecord);
    return Files.write(file, bytesOf(out));
  }

  static byte[] bytesOf(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.limit()];
    buffer.get(0, bytes);
    return bytes;
  }

  static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
