package org.talik.model.format.terrain;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The tags of one image in a TIFF or BigTIFF file. Values are read when they are asked for. */
final class TiffDirectory {
  private static final int MAX_IMAGES = 64;
  private static final int[] TYPE_SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  private record Entry(int type, long count, long position) {}

  private final BinaryFile file;
  private final ByteOrder order;
  private final Map<Integer, Entry> entries = new HashMap<>();

  private TiffDirectory(BinaryFile file, ByteOrder order) {
    this.file = file;
    this.order = order;
  }

  /** The file's images in order: the main one, then any overviews, masks and further pages. */
  static List<TiffDirectory> readAll(BinaryFile file) throws IOException {
    ByteBuffer header = file.read(0, 16, ByteOrder.LITTLE_ENDIAN, "the header");
    ByteOrder order = header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    boolean big = header.order(order).getChar(2) == 43;
    int word = big ? 8 : 4;
    int countSize = big ? 8 : 2;
    int entrySize = 4 + 2 * word;
    List<TiffDirectory> images = new ArrayList<>();
    Set<Long> visited = new HashSet<>();
    long at = unsigned(header, word, word);
    do {
      String what = "the list of tags";
      long count = unsigned(file.read(at, countSize, order, what), 0, countSize);
      ByteBuffer list = file.read(at + countSize, (count & 0xFFFF) * entrySize + word, order, what);
      TiffDirectory image = new TiffDirectory(file, order);
      for (int start = 0; start + entrySize <= list.limit(); start += entrySize) {
        int type = list.getChar(start + 2);
        long values = unsigned(list, start + 4, word);
        if (type < TYPE_SIZES.length && TYPE_SIZES[type] > 0 && values > 0) {
          boolean inline = values <= word / TYPE_SIZES[type];
          long position =
              inline ? at + countSize + start + 4 + word : unsigned(list, start + 4 + word, word);
          image.entries.put(
              (int) list.getChar(start), new Entry(type, Math.min(values, 1L << 40), position));
        }
      }
      images.add(image);
      visited.add(at);
      at = unsigned(list, list.limit() - word, word);
    } while (at > 0 && at < file.size() && !visited.contains(at) && images.size() < MAX_IMAGES);
    return images;
  }

  BinaryFile file() {
    return file;
  }

  ByteOrder order() {
    return order;
  }

  boolean has(int tag) {
    return entries.containsKey(tag);
  }

  /** A tag's bytes; none if it is absent. */
  byte[] bytes(int tag) throws IOException {
    Entry entry = entries.get(tag);
    return entry == null
        ? new byte[0]
        : file.read(entry.position, entry.count * TYPE_SIZES[entry.type], order, "tag " + tag)
            .array();
  }

  String text(int tag) throws IOException {
    return new String(bytes(tag), StandardCharsets.ISO_8859_1).replace('\0', ' ');
  }

  /** A tag's numbers; none if it is absent. Doubles hold any position in a file exactly. */
  double[] numbers(int tag) throws IOException {
    Entry entry = entries.get(tag);
    if (entry == null) {
      return new double[0];
    }
    ByteBuffer values = ByteBuffer.wrap(bytes(tag)).order(order);
    int size = TYPE_SIZES[entry.type];
    double[] numbers = new double[values.limit() / size];
    Arrays.setAll(
        numbers,
        i ->
            switch (entry.type) {
              case 11 -> values.getFloat(i * size);
              case 12 -> values.getDouble(i * size);
              default -> (double) unsigned(values, i * size, size);
            });
    return numbers;
  }

  int[] integers(int tag) throws IOException {
    return Arrays.stream(numbers(tag)).mapToInt(value -> (int) value).toArray();
  }

  int integer(int tag, int absent) throws IOException {
    return has(tag) ? integers(tag)[0] : absent;
  }

  private static long unsigned(ByteBuffer buffer, int at, int size) {
    return switch (size) {
      case 1 -> buffer.get(at) & 0xFF;
      case 2 -> buffer.getChar(at);
      case 4 -> Integer.toUnsignedLong(buffer.getInt(at));
      default -> buffer.getLong(at);
    };
  }
}
