package org.talik.model.format.traveltime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.FileHead;
import org.talik.model.file.TextFile;
import org.talik.model.space.LengthUnit;
import org.talik.model.space.Point3;
import org.talik.model.table.TextFields;
import org.talik.model.traveltime.PickCollector;
import org.talik.model.traveltime.TimePick;

/** PyRefra's picks.dat: shot, receiver, time and its two bounds, with two .geo files beside it. */
final class PyRefraTimes {
  private PyRefraTimes() {}

  static boolean recognises(FileHead head) {
    if (!head.isText()) {
      return false;
    }
    TextFields fields = TextFields.of(head);
    List<double[]> rows =
        IntStream.range(0, Math.min(40, fields.count()))
            .mapToObj(fields::numbers)
            .filter(row -> row.length > 0)
            .toList();
    return rows.size() >= 3
        && rows.stream().filter(PyRefraTimes::isPick).count() >= 0.9 * rows.size();
  }

  private static boolean isPick(double[] row) {
    return row.length == 5
        && TextFields.isCount(row[0])
        && TextFields.isCount(row[1])
        && row[3] <= row[2]
        && row[2] <= row[4]
        && row[4] - row[3] < 0.1
        && Math.abs(row[2]) < 30;
  }

  static TimesFile read(Path file) throws IOException {
    Map<Double, Point3> shots = positions(file, "shots.geo");
    Map<Double, Point3> receivers = positions(file, "receivers.geo");
    TextFields fields = new TextFields(TextFile.lines(file));
    PickCollector found = new PickCollector();
    Stream.concat(receivers.values().stream(), shots.values().stream()).forEach(found::sensorAt);
    for (int line = fields.next(0); line < fields.count(); line = fields.next(line + 1)) {
      double[] row = fields.numbers(line);
      if (row.length != 5 || !Arrays.stream(row).allMatch(Double::isFinite)) {
        found.reject(TextFields.place(line), "it is not a shot, a receiver, a time and two bounds");
        continue;
      }
      Point3 shot = shots.get(row[0]);
      Point3 receiver = receivers.get(row[1]);
      if (shot == null || receiver == null) {
        found.reject(
            TextFields.place(line),
            shot == null ? "its shot is not in shots.geo" : "its receiver is not in receivers.geo");
      } else {
        found.add(
            TimePick.of(
                found.sensorAt(shot),
                found.sensorAt(receiver),
                row[2],
                row[4] > row[3] ? (row[4] - row[3]) / 2 : Double.NaN));
      }
    }
    return TimesFile.of(
        file,
        found.times(),
        LengthUnit.METRE,
        List.of(
            "Positions are from shots.geo and receivers.geo; a pick's error is half the span of its bounds."),
        List.of());
  }

  private static Map<Double, Point3> positions(Path picks, String name) throws IOException {
    Path file;
    try (Stream<Path> beside = Files.list(picks.toAbsolutePath().resolveSibling("."))) {
      file =
          beside
              .filter(each -> String.valueOf(each.getFileName()).equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow(
                  () ->
                      new BadFileException(
                          picks,
                          "these picks name shots and receivers by number; put "
                              + name
                              + " (number, x, y, z) beside them"));
    }
    TextFields fields = new TextFields(TextFile.lines(file));
    Map<Double, Point3> positions = new TreeMap<>();
    for (int line = fields.next(0); line < fields.count(); line = fields.next(line + 1)) {
      double[] row = fields.numbers(line);
      if (row.length < 4 || !Double.isFinite(row[0] + row[1] + row[2] + row[3])) {
        throw BadFileException.atLine(file, line + 1L, "a number, x, y and z should be here");
      }
      positions.put(row[0], new Point3(row[1], row[2], row[3]));
    }
    return positions;
  }
}
