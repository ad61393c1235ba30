package org.talik.model.format.traveltime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.file.TextFile;
import org.talik.model.space.Point3;
import org.talik.model.table.TextFields;
import org.talik.model.traveltime.PickCollector;
import org.talik.model.traveltime.TimePick;

/**
 * SeisImager's .vs picks: two header lines, then for each shot its position and count, and a row of
 * position, milliseconds and a flag for each geophone.
 */
final class SeisImagerTimes {
  static final int SIGNATURE = 1996;

  private SeisImagerTimes() {}

  static boolean recognises(FileHead head) {
    if (!head.isText()) {
      return false;
    }
    TextFields fields = TextFields.of(head);
    int line = fields.next(0);
    double[] first = fields.numbers(line);
    double[] second = fields.numbers(fields.next(line + 1));
    return first.length == 3
        && first[0] == SIGNATURE
        && first[1] == 0
        && second.length == 3
        && second[0] < SIGNATURE / 2.0
        && TextFields.isCount(second[1]);
  }

  static TimesFile read(Path file) throws IOException {
    TextFields fields = new TextFields(TextFile.lines(file));
    int line = fields.next(fields.next(0) + 1);
    int shots = (int) fields.numbers(line)[1];
    PickCollector found = new PickCollector();
    List<String> warnings = new ArrayList<>();
    for (int shot = 1; shot <= shots; shot++) {
      line = fields.next(line + 1);
      double[] head = fields.numbers(line);
      if (head.length < 2 || !Double.isFinite(head[0]) || !TextFields.isCount(head[1])) {
        throw BadFileException.atLine(
            file,
            line + 1L,
            "the position and pick count of shot " + shot + " of " + shots + " should be here");
      }
      int source = found.sensorAt(new Point3(head[0], 0, 0));
      for (int i = 1; i <= head[1]; i++) {
        line = fields.next(line + 1);
        double[] row = fields.numbers(line);
        if (row.length < 3) {
          throw BadFileException.atLine(
              file,
              line + 1L,
              "pick "
                  + i
                  + " of shot "
                  + shot
                  + " should be here, as a position, a time and a flag");
        }
        if (Double.isFinite(row[0] + row[1])) {
          found.add(
              TimePick.of(
                      source, found.sensorAt(new Point3(row[0], 0, 0)), row[1] / 1000, Double.NaN)
                  .withOff(row[2] == 0 ? TimesFormats.MARKED_OFF : ""));
        } else {
          found.reject(TextFields.place(line), "its position or time is not a number");
        }
      }
    }
    if (IntStream.range(line + 1, fields.count())
        .anyMatch(
            rest -> Arrays.stream(fields.numbers(rest)).anyMatch(number -> Math.abs(number) > 0))) {
      warnings.add(
          "What follows its "
              + shots
              + " shots, from line "
              + (line + 2)
              + ", is not read; the ground is taken as level.");
    }
    return TimesFile.of(file, found.times(), null, List.of(), warnings);
  }
}
