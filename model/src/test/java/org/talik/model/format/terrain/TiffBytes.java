package org.talik.model.format.terrain;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.DeflaterInputStream;

/** Builds small TIFF files tag by tag from the TIFF 6.0 and BigTIFF specifications. */
final class TiffBytes {
  private record Tag(int type, int count, byte[] bytes) {}

  private final ByteOrder order;
  private final boolean big;
  private final ByteBuffer out;
  private final SortedMap<Integer, Tag> tags = new TreeMap<>();
  private final List<Integer> offsets = new ArrayList<>();
  private final List<Integer> lengths = new ArrayList<>();
  private int linkAt;

  TiffBytes(ByteOrder order, boolean big) {
    this.order = order;
    this.big = big;
    out = ByteBuffer.allocate(1 << 18).order(order);
    out.putChar(order.equals(ByteOrder.BIG_ENDIAN) ? (char) 0x4D4D : (char) 0x4949);
    out.putChar(big ? (char) 43 : (char) 42).putChar((char) 8).position(16);
    linkAt = big ? 8 : 4;
  }

  /** An image of float cells in one strip. */
  static TiffBytes grid(int columns, int rows, IntToDoubleFunction height) {
    return new TiffBytes(ByteOrder.LITTLE_ENDIAN, false).floats(columns, rows, height);
  }

  TiffBytes floats(int columns, int rows, IntToDoubleFunction height) {
    ByteBuffer cells = ByteBuffer.allocate(4 * columns * rows).order(order);
    IntStream.range(0, columns * rows)
        .forEach(i -> cells.putFloat((float) height.applyAsDouble(i)));
    return image(columns, rows, 32, 3).block(cells.array());
  }

  TiffBytes image(int columns, int rows, int bits, int format) {
    return shorts(256, columns).shorts(257, rows).shorts(258, bits).shorts(339, format);
  }

  /** North up, with the outer top left corner at (x, y). */
  TiffBytes at(double x, double y, double cell, int epsg) {
    return doubles(33550, cell, cell, 0).doubles(33922, 0, 0, 0, x, y, 0).system(epsg, 1);
  }

  TiffBytes system(int epsg, int rasterType) {
    boolean degrees = epsg == 4326;
    return shorts(
        34735,
        1,
        1,
        0,
        3,
        1024,
        0,
        1,
        degrees ? 2 : 1,
        1025,
        0,
        1,
        rasterType,
        degrees ? 2048 : 3072,
        0,
        1,
        epsg);
  }

  TiffBytes shorts(int tag, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(2 * values.length).order(order);
    Arrays.stream(values).forEach(value -> bytes.putChar((char) value));
    tags.put(tag, new Tag(3, values.length, bytes.array()));
    return this;
  }

  TiffBytes doubles(int tag, double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * values.length).order(order);
    bytes.asDoubleBuffer().put(values);
    tags.put(tag, new Tag(12, values.length, bytes.array()));
    return this;
  }

  TiffBytes text(int tag, String text) {
    tags.put(tag, new Tag(2, text.length() + 1, (text + "\0").getBytes(StandardCharsets.US_ASCII)));
    return this;
  }

  TiffBytes block(byte[] bytes) {
    offsets.add(out.position());
    lengths.add(bytes.length);
    out.put(bytes);
    return this;
  }

  TiffBytes block(int... bytes) {
    return block(bytesOf(bytes));
  }

  TiffBytes deflated(int... bytes) throws IOException {
    return shorts(259, 8)
        .block(new DeflaterInputStream(new ByteArrayInputStream(bytesOf(bytes))).readAllBytes());
  }

  /** Ends this image; what follows describes another. */
  TiffBytes next() {
    boolean tiled = tags.containsKey(322);
    shorts(tiled ? 324 : 273, offsets.stream().mapToInt(Integer::intValue).toArray());
    shorts(tiled ? 325 : 279, lengths.stream().mapToInt(Integer::intValue).toArray());
    int word = big ? 8 : 4;
    int start = out.position();
    int spare = start + 8 + tags.size() * (4 + 2 * word) + word;
    putWord(linkAt, start);
    if (big) {
      out.putLong(tags.size());
    } else {
      out.putChar((char) tags.size());
    }
    for (Map.Entry<Integer, Tag> entry : tags.entrySet()) {
      Tag tag = entry.getValue();
      int at = out.putChar((char) (int) entry.getKey()).putChar((char) tag.type).position();
      putWord(at, tag.count);
      if (tag.bytes.length <= word) {
        out.put(at + word, tag.bytes);
      } else {
        putWord(at + word, spare);
        out.put(spare, tag.bytes);
        spare += tag.bytes.length;
      }
      out.position(at + 2 * word);
    }
    linkAt = out.position();
    out.position(spare);
    tags.clear();
    offsets.clear();
    lengths.clear();
    return this;
  }

  Path write(Path folder) throws IOException {
    next();
    byte[] bytes = new byte[out.position()];
    out.get(0, bytes);
    return Files.write(Files.createTempFile(folder, "raster", ".tif"), bytes);
  }

  private void putWord(int at, int value) {
    if (big) {
      out.putLong(at, value);
    } else {
      out.putInt(at, value);
    }
  }

  private static byte[] bytesOf(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }
}
