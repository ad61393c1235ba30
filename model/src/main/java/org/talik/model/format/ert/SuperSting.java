package org.talik.model.format.ert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.talik.model.file.FileHead;
import org.talik.model.file.TextFile;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point3;
import org.talik.model.table.Numbers;
import org.talik.model.table.TextFields;

/** The {@code .stg} file of an AGI SuperSting. Whether it says 2D or 3D, the positions decide. */
final class SuperSting {
  private static final Pattern SIGNATURE =
      Pattern.compile(
          "(?i)[\\s\"]*advanced\\W+geosciences|[^\\n]*sting\\b[^\\n]*resistivity\\W+meter");
  private static final Pattern RECORDS = Pattern.compile("records:\\W*(\\d{1,9})");
  private static final Pattern UNIT = Pattern.compile("\\W*units?:\\W*(\\w+).*");

  private static final int RESISTANCE = 4;
  private static final int DEVIATION_PER_MILLE = 5;
  private static final int MILLIAMPS = 6;
  private static final int APPARENT_RESISTIVITY = 7;
  private static final int POSITIONS = 9;
  private static final int FIELDS = 21;

  private SuperSting() {}

  static boolean recognises(FileHead head) {
    return SIGNATURE.matcher(head.text()).lookingAt();
  }

  static FileRows read(Path file) throws IOException {
    List<String> lines = TextFile.lines(file);
    FileRows found = new FileRows();
    double stated = Double.NaN;
    for (int line = 0; line < lines.size(); line++) {
      String text = lines.get(line).strip().toLowerCase(Locale.ROOT);
      Matcher records = RECORDS.matcher(text);
      Matcher unit = UNIT.matcher(text);
      if (records.find()) {
        stated = Integer.parseInt(records.group(1));
      } else if (unit.matches()) {
        found.unit =
            unit.group(1).startsWith("f")
                ? LengthUnit.FOOT
                : unit.group(1).startsWith("m") ? LengthUnit.METRE : null;
      } else if (text.matches("\"?\\d.*") || (found.count() > 0 && !text.isEmpty())) {
        add(found, TextFields.place(line), TextFields.cells(text, TextFields.separatorOf(text)));
      }
    }
    if (!Double.isNaN(stated)) {
      found.expect(stated);
    }
    return found;
  }

  private static void add(FileRows found, String place, List<String> cells) {
    if (cells.size() < FIELDS) {
      found.reject(place, "it has " + cells.size() + " fields, and the positions end at " + FIELDS);
      return;
    }
    double[] values =
        cells.stream().mapToDouble(cell -> Numbers.parse(cell, cell.contains(","))).toArray();
    FileRow row =
        FileRow.at(
            place,
            e ->
                new Point3(
                    values[POSITIONS + 3 * e],
                    values[POSITIONS + 3 * e + 1],
                    values[POSITIONS + 3 * e + 2]));
    row.resistance = values[RESISTANCE];
    row.deviation = values[DEVIATION_PER_MILLE] / 1000;
    row.current = values[MILLIAMPS] / 1000;
    row.apparentResistivity = values[APPARENT_RESISTIVITY];
    found.rows.add(row);
  }
}
