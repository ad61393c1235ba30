package org.talik.model.format.terrain;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.GeoKeys;
import org.talik.model.crs.StatedFrame;
import org.talik.model.file.BadFileException;
import org.talik.model.space.Point3;

/**
 * What the header and variable-length records of a LAS or LAZ file say. The header's bounds are
 * often wrong, so they are not kept.
 *
 * @param points as declared, but no more than an uncompressed file has room for
 * @param compression the LASzip record; null in an uncompressed file
 */
record LasHeader(
    Path file,
    String version,
    int pointFormat,
    int recordLength,
    long firstPointAt,
    long points,
    Point3 scale,
    Point3 offset,
    byte @Nullable [] compression,
    StatedFrame stated,
    List<String> warnings) {
  private static final int[] RECORD_LENGTHS = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};
  private static final int GEO_KEYS = 34735;
  private static final int GEO_DOUBLES = 34736;
  private static final int GEO_ASCII = 34737;
  private static final int WKT = 2112;
  private static final int LASZIP = 22204;
  private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  static LasHeader read(Path file) throws IOException {
    try (BinaryFile in = new BinaryFile(file)) {
      ByteBuffer header = in.read(0, 227, ORDER, "the header");
      int headerSize = header.getChar(94);
      boolean extended = header.get(25) >= 4 && headerSize >= 375;
      if (extended) {
        header = in.read(0, 375, ORDER, "the header");
      }
      String version = header.get(24) + "." + header.get(25);
      int format = header.get(104) & 0x3F;
      int length = header.getChar(105);
      long start = Integer.toUnsignedLong(header.getInt(96));
      Point3 scale =
          new Point3(header.getDouble(131), header.getDouble(139), header.getDouble(147));
      Point3 offset =
          new Point3(header.getDouble(155), header.getDouble(163), header.getDouble(171));
      String fault = null;
      if (header.get(24) != 1) {
        fault = "byte 24: there is no LAS version " + version;
      } else if (format >= RECORD_LENGTHS.length) {
        fault = "byte 104: there is no point format " + format;
      } else if (length < RECORD_LENGTHS[format]) {
        fault = "byte 105: " + length + " bytes are too few for point format " + format;
      } else if (headerSize < 227 || start < headerSize) {
        fault = "byte 96: the points are said to start inside the header";
      } else if (scale.x() * scale.y() * scale.z() == 0 || !isModest(scale) || !isModest(offset)) {
        fault = "byte 131: the scale or offset of the coordinates is not a usable number";
      }
      if (fault != null) {
        throw new BadFileException(
            file, fault + "; the header is damaged, so export the file again");
      }
      in.require(start, 0, "the first point");

      List<String> warnings = new ArrayList<>();
      Map<Integer, ByteBuffer> records = new HashMap<>();
      readRecords(in, headerSize, start, header.getInt(100), false, records, warnings);
      long end = in.size();
      if (extended && header.getInt(243) != 0 && header.getLong(235) > start) {
        end = Math.min(end, header.getLong(235));
        readRecords(
            in, header.getLong(235), in.size(), header.getInt(243), true, records, warnings);
      }
      boolean compressed = (header.get(104) & 0xC0) != 0;
      ByteBuffer laszip = records.get(LASZIP);
      if (compressed && laszip == null) {
        throw new BadFileException(file, "it is marked as LAZ, but its LASzip record is missing");
      }
      long points = extended ? header.getLong(247) : 0;
      if (points == 0) {
        points = Integer.toUnsignedLong(header.getInt(107));
      }
      if (points < 0) {
        throw new BadFileException(file, "byte 247: the number of points is damaged");
      }
      long room = (end - start) / length;
      if (!compressed && points > room) {
        warnings.add(cutShort(room, points));
        points = room;
      } else if (!compressed && points == 0 && room > 0) {
        warnings.add("The header counts no points; the " + room + " that follow it are read.");
        points = room;
      }
      return new LasHeader(
          file,
          version,
          format,
          length,
          start,
          points,
          scale,
          offset,
          compressed && laszip != null ? bytes(laszip) : null,
          frame(records, (header.get(6) & 0x10) != 0).or(StatedFrame.beside(file)),
          warnings);
    }
  }

  static String cutShort(long found, long declared) {
    return "The file is cut short: "
        + Reading.count(found)
        + " of its "
        + Reading.count(declared)
        + " points are read.";
  }

  /** Where red, green and blue start in a point record; zero if it has none. */
  int colourAt() {
    return switch (pointFormat) {
      case 2 -> 20;
      case 3, 5 -> 28;
      case 7, 8, 10 -> 30;
      default -> 0;
    };
  }

  private static byte[] bytes(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.limit()];
    buffer.get(0, bytes);
    return bytes;
  }

  private static boolean isModest(Point3 values) {
    return Math.abs(values.x()) + Math.abs(values.y()) + Math.abs(values.z()) < 1e10;
  }

  private static void readRecords(
      BinaryFile in,
      long start,
      long end,
      int count,
      boolean extended,
      Map<Integer, ByteBuffer> records,
      List<String> warnings)
      throws IOException {
    int headLength = extended ? 60 : 54;
    long at = start;
    for (long i = 0; i < Integer.toUnsignedLong(count); i++) {
      ByteBuffer head = at > end - headLength ? null : in.read(at, headLength, ORDER, "a record");
      long length = head == null ? -1 : extended ? head.getLong(20) : head.getChar(20);
      if (head == null || length < 0 || length > end - at - headLength) {
        warnings.add("The variable-length record at byte " + at + " is damaged or missing.");
        return;
      }
      String owner = new String(bytes(head), 2, 16, StandardCharsets.ISO_8859_1);
      if (owner.matches("(?s)(LASF_Projection|laszip encoded|liblas).*")) {
        ByteBuffer content = in.read(at + headLength, length, ORDER, "a record");
        if (owner.startsWith("liblas")) {
          records.putIfAbsent((int) head.getChar(18), content);
        } else {
          records.put((int) head.getChar(18), content);
        }
      }
      at += headLength + length;
    }
  }

  /** A file may state its system twice; the header says which statement counts. */
  private static StatedFrame frame(Map<Integer, ByteBuffer> records, boolean wktCounts) {
    ByteBuffer none = ByteBuffer.allocate(0);
    int[] directory = records.getOrDefault(GEO_KEYS, none).asCharBuffer().chars().toArray();
    DoubleBuffer doubles = records.getOrDefault(GEO_DOUBLES, none).asDoubleBuffer();
    double[] numbers = new double[doubles.remaining()];
    doubles.get(numbers);
    String ascii =
        new String(bytes(records.getOrDefault(GEO_ASCII, none)), StandardCharsets.ISO_8859_1);
    StatedFrame keys = new GeoKeys(directory, numbers, ascii).frame();
    StatedFrame text =
        StatedFrame.ofText(
            new String(bytes(records.getOrDefault(WKT, none)), StandardCharsets.UTF_8)
                .replace("\0", ""));
    return wktCounts ? text.or(keys) : keys.or(text);
  }
}
