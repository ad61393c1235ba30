package org.talik.model.format.geometry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.BadFileException;
import org.talik.model.survey.Require;
import org.talik.model.table.Row;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/**
 * A row of an observer's log. A figure that it leaves out is NaN.
 *
 * @param record a record's number or its file's name
 * @param depth of the source in metres
 * @param firstStation where the first channel stood
 * @param remark the observer's words
 */
public record LogEntry(
    String record,
    @Nullable PointId shot,
    boolean voided,
    double depth,
    double charge,
    double firstStation,
    String remark) {
  private static final String VOID_WORDS = "void(ed)?|misfired?|no ?fire|ntbp";
  private static final Pattern VOID_STATUS =
      Pattern.compile("(?i)(" + VOID_WORDS + "|bad|ng|test|noise|rejected|killed)\\b.*");

  /** Only at the start of a clause, since a remark may also say "reshoot after misfire". */
  private static final Pattern VOID_REMARK =
      Pattern.compile("(?i)(^|[,;:(-]\\s*)(" + VOID_WORDS + ")\\s*($|[,;:.!()-])");

  private static final Pattern GOOD_STATUS =
      Pattern.compile("(?i)|-|(ok(ay)?|good|valid|live|prod(uction)?)[.]?");

  public static List<LogEntry> read(Path file) throws IOException {
    try {
      return of(Table.read(file));
    } catch (IOException e) {
      throw BadFileException.explaining(file, e);
    }
  }

  private static List<LogEntry> of(Table table) throws IOException {
    int record = Headings.require(table, "the record's number or file", Headings.RECORD);
    int shot = Headings.find(table, Headings.SHOT_POINT);
    int line = Headings.find(table, Headings.SHOT_LINE);
    int flag = Headings.find(table, "void", "voided");
    int status = Headings.find(table, "status", "quality");
    int remark = Headings.find(table, "remarks", "remark", "comments", "comment", "notes", "note");
    int depth = Headings.find(table, "depth", "shot depth", "hole depth");
    int charge = Headings.find(table, "charge", "charge size");
    int first = Headings.find(table, Patch.FIRST_STATION);
    double depthUnit = Headings.metresPerUnit(table, depth);
    Map<String, LogEntry> entries = new LinkedHashMap<>();
    for (Row row : table.rows(Progress.NONE)) {
      boolean voidPoint = VOID_STATUS.matcher(row.text(shot)).matches();
      boolean voided =
          voidPoint
              || flagged(row, flag)
              || refused(row, status)
              || VOID_REMARK.matcher(row.text(remark)).find();
      double number = row.numberOrNaN(record);
      String name = Double.isNaN(number) ? row.text(record) : Require.words("{}", number);
      if (name.isEmpty() && !voided) {
        throw row.fault("the shot has no record; give its number or mark it as void");
      }
      if (row.number(depth) < 0 || row.number(charge) < 0) {
        throw row.fault("a depth or a charge cannot be negative");
      }
      LogEntry entry =
          new LogEntry(
              name,
              voidPoint || Double.isNaN(row.number(shot))
                  ? null
                  : new PointId(row.text(line), row.number(shot)),
              voided,
              row.number(depth) * depthUnit,
              row.number(charge),
              row.number(first),
              row.text(remark));
      if (entries.put(name.isEmpty() ? "line " + row.line() : name, entry) != null) {
        throw row.fault("record " + name + " is listed twice");
      }
    }
    return List.copyOf(entries.values());
  }

  private static boolean flagged(Row row, int column) throws BadFileException {
    String text = row.text(column);
    if (!text.matches("(?i)|-|0|n|no|false|1|x|y|yes|true|void")) {
      throw row.fault("'" + text + "' does not say whether the shot is void; write yes or no");
    }
    return text.matches("(?i)1|x|y|yes|true|void");
  }

  private static boolean refused(Row row, int column) throws BadFileException {
    String text = row.text(column);
    if (!VOID_STATUS.matcher(text).matches() && !GOOD_STATUS.matcher(text).matches()) {
      throw row.fault("the status '" + text + "' is not known; write ok or void");
    }
    return VOID_STATUS.matcher(text).matches();
  }

  /** Whether it is of the record with this number or this name, a file's extension aside. */
  public boolean isOf(double number, String name) {
    return record.equals(Require.words("{}", number))
        || record.equalsIgnoreCase(name)
        || record.replaceFirst("\\.\\w+$", "").equalsIgnoreCase(name);
  }
}
