package org.talik.model.format.horizon;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.horizon.GridValues;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;

/** Writes one band of 32-bit floats as an uncompressed big-endian GeoTIFF. */
final class GeoTiffWriter {
  private static final int ASCII = 2;
  private static final int SHORT = 3;
  private static final int LONG = 4;
  private static final int DOUBLE = 12;
  private static final int STRIP_OFFSETS = 273;

  private record Field(int type, int count, byte[] bytes) {}

  private final SortedMap<Integer, Field> fields = new TreeMap<>();

  private GeoTiffWriter() {}

  /**
   * @param grid its inlines become the rows
   * @param epsg of a projected system in metres; null for none
   * @param metadata items of GDAL's XML metadata
   */
  static void write(Path file, GridValues grid, @Nullable Integer epsg, String metadata)
      throws IOException {
    GeoTiffWriter tiff = new GeoTiffWriter();
    int rows = grid.stations().grid().inlines().count();
    int columns = grid.stations().grid().crosslines().count();
    tiff.longs(256, columns);
    tiff.longs(257, rows);
    tiff.shorts(258, 32); // bits per sample
    tiff.shorts(259, 1); // no compression
    tiff.shorts(262, 1); // black is zero
    tiff.longs(STRIP_OFFSETS, new int[rows]);
    tiff.shorts(277, 1); // one band
    tiff.longs(278, 1); // one row to a strip
    tiff.longs(279, IntStream.range(0, rows).map(row -> Float.BYTES * columns).toArray());
    tiff.shorts(339, 3); // floating point
    tiff.place(grid.stations().grid().lattice());
    if (epsg != null) {
      // Projected, pixels as areas, the system, in metres.
      tiff.shorts(
          34735, 1, 1, 0, 4, 1024, 0, 1, 1, 1025, 0, 1, 1, 3072, 0, 1, epsg, 3076, 0, 1, 9001);
    }
    tiff.text(42112, "<GDALMetadata>" + metadata + "</GDALMetadata>");
    tiff.text(42113, "nan");
    int start = tiff.header().length;
    tiff.longs(
        STRIP_OFFSETS,
        IntStream.range(0, rows).map(row -> start + row * Float.BYTES * columns).toArray());
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      out.write(tiff.header());
      ByteBuffer strip = ByteBuffer.allocate(Float.BYTES * columns);
      for (int row = 0; row < rows; row++) {
        strip.asFloatBuffer().put(grid.values(), row * columns, columns);
        out.write(strip.array());
      }
    }
  }

  static boolean isNorthUp(Lattice lattice) {
    return lattice.xPerI() == 0
        && lattice.yPerJ() == 0
        && lattice.xPerJ() > 0
        && lattice.yPerI() < 0;
  }

  private void place(Lattice lattice) {
    Point2 corner = lattice.toMap(-0.5, -0.5);
    if (isNorthUp(lattice)) {
      doubles(33550, lattice.xPerJ(), -lattice.yPerI(), 0);
      doubles(33922, 0, 0, 0, corner.x(), corner.y(), 0);
    } else {
      doubles(
          34264,
          lattice.xPerJ(),
          lattice.xPerI(),
          0,
          corner.x(),
          lattice.yPerJ(),
          lattice.yPerI(),
          0,
          corner.y(),
          0,
          0,
          0,
          0,
          0,
          0,
          0,
          1);
    }
  }

  /** All that comes before the pixels. Long values go last, to keep the metadata near the start. */
  private byte[] header() {
    int end = 8 + 2 + 12 * fields.size() + 4;
    Map<Integer, Integer> offsets = new HashMap<>();
    for (Map.Entry<Integer, Field> field : new TreeMap<>(fields).descendingMap().entrySet()) {
      offsets.put(field.getKey(), end);
      end += (field.getValue().bytes.length + 3) / 4 * 4;
    }
    ByteBuffer header = ByteBuffer.allocate(end);
    header
        .put((byte) 'M')
        .put((byte) 'M')
        .putShort((short) 42)
        .putInt(8)
        .putShort((short) fields.size());
    offsets.entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            offset -> {
              Field field = Objects.requireNonNull(fields.get(offset.getKey()));
              header
                  .putShort(offset.getKey().shortValue())
                  .putShort((short) field.type)
                  .putInt(field.count);
              if (field.bytes.length <= 4) {
                header.put(Arrays.copyOf(field.bytes, 4));
              } else {
                header.putInt(offset.getValue()).put(offset.getValue(), field.bytes);
              }
            });
    return header.array();
  }

  private void shorts(int tag, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * values.length);
    Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
    fields.put(tag, new Field(SHORT, values.length, bytes.array()));
  }

  private void longs(int tag, int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length);
    bytes.asIntBuffer().put(values);
    fields.put(tag, new Field(LONG, values.length, bytes.array()));
  }

  private void doubles(int tag, double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    fields.put(tag, new Field(DOUBLE, values.length, bytes.array()));
  }

  private void text(int tag, String text) {
    byte[] bytes = (text + "\0").getBytes(StandardCharsets.UTF_8);
    fields.put(tag, new Field(ASCII, bytes.length, bytes));
  }
}
