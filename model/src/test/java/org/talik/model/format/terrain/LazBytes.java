package org.talik.model.format.terrain;

import com.github.mreutegg.laszip4j.laszip.LASitem;
import com.github.mreutegg.laszip4j.laszip.LASzip;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.talik.model.file.FileNames;

/**
 * Wraps a LAS file as LAZ in chunks of one point. A chunk's first point is stored as it is, so this
 * needs no encoder, which laszip4j lacks. The field files test the decoding of the rest.
 */
final class LazBytes {
  private LazBytes() {}

  static Path compress(Path las) throws IOException {
    LasHeader header = LasHeader.read(las);
    LASzip layout = layout(header);
    byte[] plain = Files.readAllBytes(las);
    ByteBuffer out = LasBytes.buffer(1 << 16).put(start(header, layout)).putLong(0);
    int pointer = out.position() - 8;
    for (int i = 0; i < header.points(); i++) {
      out.put(
          plain, (int) header.firstPointAt() + i * header.recordLength(), header.recordLength());
      if (header.pointFormat() >= 6) {
        // One point; a first layer of four bytes, and one empty layer for each other field.
        int colourLayers = header.pointFormat() - 6;
        int extraBytes = header.recordLength() - List.of(30, 36, 38).get(colourLayers);
        out.putInt(1).putInt(4).put(new byte[4 * (8 + colourLayers + extraBytes)]);
      }
      out.putInt(0);
    }
    // A chunk table that lists no chunks leaves the reader to find them.
    out.putLong(pointer, out.position()).putLong(0);
    return Files.write(
        las.resolveSibling(FileNames.stem(las) + ".laz"), LasBytes.bytesOf(out.flip()));
  }

  private static LASzip layout(LasHeader header) {
    boolean legacy = header.pointFormat() < 6;
    List<LASitem> items =
        new ArrayList<>(
            switch (header.pointFormat()) {
              case 0 -> List.of(LASitem.Point10(2));
              case 3 -> List.of(LASitem.Point10(2), LASitem.GpsTime11(2), LASitem.Rgb12(2));
              case 6 -> List.of(LASitem.Point14(3));
              case 7 -> List.of(LASitem.Point14(3), LASitem.Rgb14(3));
              default -> List.of(LASitem.Point14(3), LASitem.RgbNIR14(3));
            });
    int extra = header.recordLength() - items.stream().mapToInt(item -> item.size).sum();
    if (extra > 0) {
      items.add(
          new LASitem(legacy ? LASitem.Type.BYTE : LASitem.Type.BYTE14, extra, legacy ? 2 : 3));
    }
    LASzip layout = new LASzip();
    layout.compressor = (char) (legacy ? 2 : 3);
    layout.chunk_size = 1;
    layout.num_items = (char) items.size();
    layout.items = items.toArray(LASitem[]::new);
    return layout;
  }

  /** The plain file's header and records, marked as compressed, and the LASzip record. */
  private static byte[] start(LasHeader header, LASzip layout) throws IOException {
    int at = (int) header.firstPointAt();
    int length = 34 + 6 * layout.num_items;
    ByteBuffer start =
        LasBytes.buffer(at + 54 + length).put(0, Files.readAllBytes(header.file()), 0, at);
    start
        .putInt(96, start.limit())
        .putInt(100, start.getInt(100) + 1)
        .put(104, (byte) (header.pointFormat() | 0x80));
    start.put(at + 2, "laszip encoded".getBytes(StandardCharsets.US_ASCII));
    start.putChar(at + 18, (char) 22204).putChar(at + 20, (char) length);
    start.putChar(at + 54, layout.compressor).putInt(at + 66, layout.chunk_size);
    start.position(at + 86).putChar(layout.num_items);
    for (LASitem item : layout.items) {
      start
          .putChar((char) Arrays.asList(LASitem.Type.values()).indexOf(item.type))
          .putChar(item.size)
          .putChar(item.version);
    }
    return LasBytes.bytesOf(start);
  }
}
