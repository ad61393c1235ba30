package org.talik.model.format.terrain;

import com.github.mreutegg.laszip4j.laszip.LASitem;
import com.github.mreutegg.laszip4j.laszip.LASzip;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.talik.model.file.BadFileException;

/** Checks the counts and sizes in a LAZ file that the decompressor allocates by. */
final class LazChunks {
  private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  private LazChunks() {}

  /** Returns whether the file is cut short, which shows in its chunk table being gone. */
  static boolean check(LasHeader header, LASzip layout) throws IOException {
    if (layout.compressor < LASzip.LASZIP_COMPRESSOR_POINTWISE_CHUNKED) {
      return false;
    }
    try (BinaryFile in = new BinaryFile(header.file())) {
      long start = header.firstPointAt();
      long table = in.read(start, 8, ORDER, "the first point").getLong();
      if (table == -1) {
        // A writer that could not seek back leaves the position at the end.
        table = in.read(in.size() - 8, 8, ORDER, "the chunk table").getLong();
      }
      boolean cutShort = table > in.size() - 8 || table <= start;
      if (!cutShort) {
        int chunks = in.read(table + 4, 4, ORDER, "the chunk table").getInt();
        if (chunks < 0 || chunks > 1 + (table - start) / 20) {
          throw new BadFileException(
              header.file(), "the chunk table at byte " + table + " is damaged");
        }
      }
      if (layout.compressor == LASzip.LASZIP_COMPRESSOR_LAYERED_CHUNKED) {
        checkLayers(in, header, layout, cutShort ? in.size() : table, cutShort);
      }
      return cutShort;
    }
  }

  /** Each chunk holds one plain point, a count, the sizes of its layers and then the layers. */
  private static void checkLayers(
      BinaryFile in, LasHeader header, LASzip layout, long end, boolean cutShort)
      throws IOException {
    int layers = Arrays.stream(layout.items).mapToInt(LazChunks::layerCount).sum();
    int headLength = header.recordLength() + 4 + 4 * layers;
    for (long at = header.firstPointAt() + 8; at + headLength <= end; ) {
      ByteBuffer head = in.read(at, headLength, ORDER, "a chunk");
      long length = headLength;
      for (int layer = 0; layer < layers; layer++) {
        length += Integer.toUnsignedLong(head.getInt(headLength - 4 * (layer + 1)));
      }
      if (at + length > end + (cutShort ? 1 << 26 : 0)) {
        throw new BadFileException(
            header.file(),
            "the compressed chunk at byte " + at + " is damaged; copy the file again");
      }
      at += length;
    }
  }

  private static int layerCount(LASitem item) {
    return switch (item.type) {
      case POINT14 -> 9;
      case RGBNIR14 -> 2;
      case BYTE14 -> item.size;
      default -> 1;
    };
  }
}
