package org.talik.model.merge;

import java.io.IOException;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.talik.model.file.BadFileException;
import org.talik.model.table.Column;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/** Reads a table of clock checks, with the columns clock, time, error and perhaps type. */
public final class TimingTable {
  private static final Pattern CLOCK = Pattern.compile("(?i)(shot[ _-]*)?(\\d{1,9})(?:[.,]0+)?");

  /** Spreadsheets count days; these are in 1954 and 2119. */
  private static final double FIRST_SERIAL = 20_000;

  private static final double LAST_SERIAL = 80_000;
  private static final double SERIAL_OF_1970 = 25_569;

  private TimingTable() {}

  public static List<TimingCheck> read(Path file) throws BadFileException {
    try {
      Table table = Table.read(file);
      Column clock = required(table, "clock", "recorder");
      Column error = required(table, "error", "drift");
      int time = column(table, "time", "date").map(Column::index).orElse(-1);
      int type = column(table, "type").map(Column::index).orElse(-1);
      if (!error.unit().matches("(?i)ms|msec|s|sec")) {
        throw new BadFileException(
            file,
            "the column '" + error.heading() + "' needs its unit; call it error_ms or error_s");
      }
      double unit = error.unit().matches("(?i)m.*") ? 1e-3 : 1;
      Map<TimingCheck, TimingCheck> checks = new LinkedHashMap<>();
      for (Row row : table.rows(Progress.NONE)) {
        TimingCheck check =
            check(
                row,
                row.text(clock.index()).strip(),
                (int) row.number(type),
                time,
                row.requiredNumber(error.index()) * unit);
        TimingCheck earlier =
            checks.put(
                new TimingCheck(check.subject(), check.number(), check.type(), check.time(), 0),
                check);
        if (earlier != null && !earlier.equals(check)) {
          throw row.fault(
              "an earlier row gives another error for the same clock and time; keep one of them");
        }
      }
      return List.copyOf(checks.values());
    } catch (IOException | IllegalArgumentException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  private static TimingCheck check(Row row, String clock, int type, int time, double late)
      throws BadFileException {
    if (clock.equalsIgnoreCase("master")) {
      return new TimingCheck(TimingCheck.Subject.MASTER, 0, type, timeOf(row, time), late);
    }
    Matcher named = CLOCK.matcher(clock);
    if (!named.matches()) {
      throw row.fault(
          "'"
              + clock
              + "' is not a clock; give a recorder's number, 'master', or a shot as 'shot 12'");
    }
    int number = Integer.parseInt(named.group(2));
    return named.group(1) == null
        ? new TimingCheck(TimingCheck.Subject.RECORDER, number, type, timeOf(row, time), late)
        : new TimingCheck(TimingCheck.Subject.SHOT, number, 0, 0, late);
  }

  private static double timeOf(Row row, int column) throws BadFileException {
    String text = row.text(column).strip();
    double serial = row.numberOrNaN(column);
    if (serial > FIRST_SERIAL && serial < LAST_SERIAL) {
      return Math.rint((serial - SERIAL_OF_1970) * 86_400);
    }
    try {
      // Only spellings that cannot mean another day: 12/07/1990 is refused.
      String iso =
          text.toUpperCase(Locale.ROOT)
              .replaceFirst("^(\\d{4})/(\\d\\d)/", "$1-$2-")
              .replaceFirst("^(\\d\\d)\\.(\\d\\d)\\.(\\d{4})", "$3-$2-$1")
              .replaceFirst(" +(?=\\d:)", "T0")
              .replaceFirst(" +", "T")
              .replace(',', '.');
      return (double)
          OffsetDateTime.parse(iso.matches(".*T.*[Z+-].*") ? iso : iso + "Z").toEpochSecond();
    } catch (DateTimeParseException e) {
      throw row.fault(
          "'" + text + "' is not the time of a check; write it like 1990-07-12 06:00:00, in UTC");
    }
  }

  private static Column required(Table table, String... names) throws BadFileException {
    return column(table, names)
        .orElseThrow(
            () ->
                new BadFileException(
                    table.file(),
                    "there is no column '"
                        + names[0]
                        + "'. A table of clock checks has the headings clock, time and error_ms"));
  }

  private static Optional<Column> column(Table table, String... names) {
    return table.columns().stream()
        .filter(column -> Stream.of(names).anyMatch(column::isCalled))
        .findFirst();
  }
}
