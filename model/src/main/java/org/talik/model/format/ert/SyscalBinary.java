package org.talik.model.format.ert;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point3;

/**
 * The memory dump of an IRIS Syscal. Its layout is not published and was found from text exports of
 * the same data, so each file is checked against itself before it is believed.
 */
final class SyscalBinary {
  private static final int HEADER = 1029;
  private static final int USUAL_RECORD = 304;

  // Offsets of little-endian floats in a record. Each coordinate is given for A, B, M and N.
  private static final int X = 16;
  private static final int Y = 32;
  private static final int Z = 48;
  private static final int MILLIVOLTS = 68;
  private static final int MILLIAMPS = 72;
  private static final int APPARENT_RESISTIVITY = 76;
  private static final int CHARGEABILITY = 80;
  private static final int DEVIATION_PERCENT = 84;
  private static final int USED = 88;

  private SyscalBinary() {}

  static boolean recognises(FileHead head) {
    byte[] bytes = head.bytes();
    String start = new String(bytes, 0, Math.min(bytes.length, 64), StandardCharsets.ISO_8859_1);
    return bytes.length > 4
        && bytes[2] == 0
        && bytes[3] == (byte) 0x80
        && start.toLowerCase(Locale.ROOT).matches("(?s).*(syscal|elrec).*");
  }

  static FileRows read(Path file) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    int body = bytes.limit() - HEADER;
    if (body < USUAL_RECORD) {
      throw new BadFileException(
          file, "it ends before its first reading; it may have been cut short");
    }
    int length =
        IntStream.concat(
                IntStream.of(USUAL_RECORD),
                IntStream.range(USED, 4096).filter(size -> body % size == 0 && body > 2 * size))
            .filter(size -> agrees(bytes, size))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadFileException(
                        file,
                        "its records are not laid out as Talik knows them; export it from Prosys as text or CSV"));
    FileRows found = new FileRows();
    found.unit = LengthUnit.METRE;
    for (int record = 0; record < body / length; record++) {
      found.rows.add(row(bytes, record, length));
    }
    if (body % length != 0) {
      found.reject("record " + (body / length + 1), "the file ends within it");
    }
    return found;
  }

  /** Whether most of the first records' resistivities follow from their other values. */
  private static boolean agrees(ByteBuffer bytes, int length) {
    int tried = Math.min(40, (bytes.limit() - HEADER) / length);
    return IntStream.range(0, tried)
            .mapToObj(record -> row(bytes, record, length))
            .filter(SyscalBinary::agrees)
            .count()
        > tried / 2;
  }

  private static boolean agrees(FileRow row) {

    return Math.abs(Math.abs(row.halfSpaceFactor() * row.resistance / row.apparentResistivity) - 1)
        < 0.2;
  }

  private static FileRow row(ByteBuffer bytes, int record, int length) {
    int start = HEADER + record * length;
    FileRow row =
        FileRow.at(
            "record " + (record + 1),
            e ->
                new Point3(
                    bytes.getFloat(start + X + 4 * e),
                    bytes.getFloat(start + Y + 4 * e),
                    bytes.getFloat(start + Z + 4 * e)));
    row.current = bytes.getFloat(start + MILLIAMPS) / 1000.0;
    row.resistance = bytes.getFloat(start + MILLIVOLTS) / 1000.0 / row.current;
    row.apparentResistivity = bytes.getFloat(start + APPARENT_RESISTIVITY);
    row.chargeability = bytes.getFloat(start + CHARGEABILITY);
    row.deviation = bytes.getFloat(start + DEVIATION_PERCENT) / 100.0;
    return row;
  }
}
