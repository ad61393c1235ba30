package org.talik.model.format.ert;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.table.TextFields;

/**
 * What a Res2DInv data file says before its readings.
 *
 * @param positionFlag for the general array, 2 if x is over the ground; for the others, 1 if x is
 *     the middle of the array
 * @param ipValues how many follow the resistivity in a row
 * @param horizontalFactors whether geometric factors ignored the electrodes' heights
 */
record Res2DInvHeader(
    double spacing,
    int array,
    boolean resistances,
    int readings,
    int positionFlag,
    int ipValues,
    boolean errors,
    boolean horizontalFactors,
    int firstRow) {
  static final int GENERAL = 11;

  static boolean recognises(FileHead head) {
    if (!head.isText()) {
      return false;
    }
    TextFields fields = TextFields.of(head);
    int spacing = spacingLine(fields);
    int code = fields.next(spacing + 1);
    int after = fields.next(code + 1);
    return fields.single(spacing) > 0
        && Set.of(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 11.0, 12.0, 13.0)
            .contains(fields.single(code))
        && (TextFields.isCount(fields.single(after))
            || fields.text(after).matches(".*(type.of|remote).*"))
        && IntStream.range(after, after + 60).anyMatch(line -> isRow(fields.numbers(line)));
  }

  /** The title may be anything, even empty. */
  private static int spacingLine(TextFields fields) {
    int second = fields.next(1);
    return fields.text(0).isEmpty() && Double.isNaN(fields.single(second))
        ? fields.next(second + 1)
        : second;
  }

  static boolean isRow(double[] numbers) {
    return numbers.length >= 3 && Double.isFinite(numbers[0] + numbers[1] + numbers[2]);
  }

  static Res2DInvHeader read(Path file, TextFields fields, FileRows found) throws BadFileException {
    int line = spacingLine(fields);
    double spacing = fields.single(line);
    line = fields.next(line + 1);
    int array = (int) fields.single(line);
    if (array == 8 || array > GENERAL) {
      throw BadFileException.atLine(
          file,
          line + 1L,
          "array "
              + array
              + " (equatorial or cross-borehole) is not read; export the data in the unified format");
    }
    List<Integer> counts = new ArrayList<>();
    int needed = array == GENERAL ? 4 : 3;
    double type = Double.NaN;
    double factors = 1;
    boolean errors = false;
    int ipValues = 0;
    for (line = fields.next(line + 1);
        line < fields.count() && !isRow(fields.numbers(line));
        line = fields.next(line + 1)) {
      String text = fields.text(line).replaceAll("[\\s;,\"]+", " ");
      if (TextFields.isCount(fields.single(line))) {
        counts.add((int) fields.single(line));
        // Some programs leave out the words before the general array's type of measurement.
        if (array == GENERAL && Double.isNaN(type) && counts.size() == 2 && counts.get(1) <= 1) {
          type = counts.remove(1);
        } else if (counts.size() == needed && counts.get(needed - 1) != 0) {
          line = fields.next(fields.next(fields.next(line + 1) + 1) + 1);
          ipValues =
              counts.get(needed - 1) == 11 ? (int) Math.min(100, firstOf(fields.numbers(line))) : 1;
        }
      } else if (text.contains("type of measurement")) {
        line = fields.next(line + 1);
        type = fields.single(line);
      } else if (text.contains("type of geometric")) {
        line = fields.next(line + 1);
        factors = fields.single(line);
      } else if (text.contains("type of error")
          || (text.contains("remote") && text.contains("location"))) {
        line = fields.next(line + 1);
      }
      errors |= text.contains("error estimate");
      if (text.contains("remote") && text.contains("included")) {
        found.assumptions.add(
            "The remote electrodes whose positions it gives are taken as infinitely remote.");
      }
    }
    if (counts.size() != needed || counts.get(needed - 2) > 2 || type > 1 || factors > 1) {
      throw BadFileException.atLine(
          file,
          line + 1L,
          factors > 1
              ? "user-defined geometric factors are not read; export resistances instead"
              : "the readings start here, but the lines before are not the number of readings, the kind of x and the IP flag");
    }
    return new Res2DInvHeader(
        spacing,
        array,
        type == 1,
        counts.get(needed - 3),
        counts.get(needed - 2),
        ipValues,
        errors,
        factors == 0,
        line);
  }

  private static double firstOf(double[] numbers) {
    return numbers.length == 0 ? 1 : Math.max(1, numbers[0]);
  }
}
