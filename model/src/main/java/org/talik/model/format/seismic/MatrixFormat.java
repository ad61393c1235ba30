package org.talik.model.format.seismic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.talik.model.file.FileHead;
import org.talik.model.table.Column;
import org.talik.model.table.Table;
import org.talik.model.task.Progress;

/** Traces exported as text, one to a row. */
final class MatrixFormat implements TraceFormat {
  /** Narrower tables are left to the column mapping. */
  private static final int LEAST_COLUMNS = 20;

  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** ESRI and Surfer grids are rows of numbers too. */
  private static final Pattern GRID_HEADER = Pattern.compile("(?i)\\s*(ncols|nrows|DSAA)");

  @Override
  public String name() {
    return "Trace matrix";
  }

  @Override
  public boolean recognises(FileHead head) {
    if (!head.isText()
        || GRID_HEADER.matcher(head.text()).lookingAt()
        || head.text()
            .lines()
            .limit(200)
            .noneMatch(line -> NUMBER.matcher(line).results().count() >= LEAST_COLUMNS)) {
      return false;
    }
    try {
      Table table = Table.read(head.file());
      List<Column> columns = table.columns();
      return columns.size() >= LEAST_COLUMNS
          && table.sample().size() > 1
          && columns.get(0).numeric()
          && columns.stream().filter(Column::numeric).count() >= 0.8 * columns.size()
          && (!table.hasHeadings() || numberedHeadings(columns));
    } catch (IOException notATable) {
      return false;
    }
  }

  /** Samples are headed "s1, s2" or by their times; an assay table's columns have names. */
  private static boolean numberedHeadings(List<Column> columns) {
    return columns.stream()
            .skip(4)
            .map(column -> column.heading().replaceAll("[-\\d.,]", ""))
            .distinct()
            .count()
        == 1;
  }

  @Override
  public TraceSource open(Path file, Progress progress) throws IOException {
    Table table = Table.read(file);
    return TraceMatrix.read(table, LeadingColumns.proposedFor(table), progress);
  }
}
