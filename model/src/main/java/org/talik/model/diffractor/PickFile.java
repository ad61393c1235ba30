package org.talik.model.diffractor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.talik.model.file.BadFileException;
import org.talik.model.file.CsvFile;
import org.talik.model.space.Point3;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/** Tables of picks on a diffraction: source x, y and z, receiver x, y and z, mode and time. */
public final class PickFile {
  private static final List<String> HEADER =
      List.of(
          "source_x",
          "source_y",
          "source_z",
          "receiver_x",
          "receiver_y",
          "receiver_z",
          "mode",
          "time_ms");

  private PickFile() {}

  /** Reads picks and names each for its hole and shot. */
  public static List<EventPick> read(Path file) throws BadFileException {
    try {
      Table table = Table.read(file);
      int[] columns = new int[HEADER.size()];
      for (int k = 0; k < columns.length; k++) {
        columns[k] = column(table, HEADER.get(k));
      }
      List<EventPick> picks = new ArrayList<>();
      for (Row row : table.rows(Progress.NONE)) {
        double time = row.requiredNumber(columns[7]) / 1000;
        if (!(time > 0)) {
          throw row.fault("the time must be above zero");
        }
        picks.add(
            new EventPick(
                "",
                point(row, columns, 0),
                point(row, columns, 3),
                mode(row, columns[6]),
                time,
                null));
      }
      return named(picks);
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  public static void write(Path file, List<EventPick> picks) throws BadFileException {
    CsvFile.write(
        file,
        HEADER,
        picks.stream()
            .map(
                pick ->
                    Stream.concat(
                            Stream.of(pick.source(), pick.receiver())
                                .flatMap(at -> Stream.of(at.x(), at.y(), at.z()))
                                .map(metres -> CsvFile.number(metres, 3)),
                            Stream.of(pick.mode().name(), CsvFile.number(1000 * pick.time(), 3)))
                        .toList()));
  }

  private static int column(Table table, String name) throws BadFileException {
    return table.columns().stream()
        .filter(
            column ->
                letters(column.heading()).equals(letters(name))
                    || letters(column.heading()).equals(letters(name) + "m"))
        .findFirst()
        .orElseThrow(
            () ->
                new BadFileException(
                    table.file(),
                    "there is no column '" + name + "'; picks need " + String.join(", ", HEADER)))
        .index();
  }

  private static String letters(String words) {
    return words.toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", "").toLowerCase(Locale.ROOT);
  }

  private static Point3 point(Row row, int[] columns, int first) throws BadFileException {
    return new Point3(
        row.requiredNumber(columns[first]),
        row.requiredNumber(columns[first + 1]),
        row.requiredNumber(columns[first + 2]));
  }

  private static WaveMode mode(Row row, int column) throws BadFileException {
    return Arrays.stream(WaveMode.values())
        .filter(mode -> mode.name().equalsIgnoreCase(letters(row.text(column))))
        .findFirst()
        .orElseThrow(
            () -> row.fault("the mode is '" + row.text(column) + "'; it must be PP, PS, SP or SS"));
  }

  private static List<EventPick> named(List<EventPick> picks) {
    List<Point3> sources = picks.stream().map(EventPick::source).distinct().toList();
    Map<Point3, Integer> holes = Holes.of(picks.stream().map(EventPick::receiver).toList());
    return picks.stream()
        .map(
            pick ->
                new EventPick(
                    "Hole "
                        + holes.get(pick.receiver())
                        + ", shot "
                        + (sources.indexOf(pick.source()) + 1),
                    pick.source(),
                    pick.receiver(),
                    pick.mode(),
                    pick.time(),
                    null))
        .toList();
  }
}
