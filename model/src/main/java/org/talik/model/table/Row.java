package org.talik.model.table;

import java.util.List;
import org.talik.model.file.BadFileException;

/** A row of a table. A column that it does not reach, or -1, reads as an empty cell. */
public final class Row {
  private final Table table;
  private final int line;
  private final List<String> cells;

  Row(Table table, int line, List<String> cells) {
    this.table = table;
    this.line = line;
    this.cells = cells;
  }

  /** Its line in the file, or its row in the sheet, from 1. */
  public int line() {
    return line;
  }

  public String text(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The cell's number, or NaN whatever else it holds. */
  public double numberOrNaN(int column) {
    return Numbers.parse(text(column), table.layout().decimalComma());
  }

  /** The cell's number; NaN if it is empty or says so, and an error if it holds anything else. */
  public double number(int column) throws BadFileException {
    double value = numberOrNaN(column);
    if (Double.isNaN(value) && !Numbers.isMissing(text(column))) {
      String text = text(column);
      throw fault(
          "'%s' in %s is not a number"
              .formatted(text.length() > 40 ? text.substring(0, 40) + "…" : text, labelOf(column)));
    }
    return value;
  }

  /** The cell's number, which must be there. */
  public double requiredNumber(int column) throws BadFileException {
    double value = number(column);
    if (Double.isNaN(value)) {
      throw fault("there is no value in " + labelOf(column) + "; fill it in or remove the row");
    }
    return value;
  }

  /** An error that names the file and this line. */
  public BadFileException fault(String cause) {
    return table.faultAt(line, cause);
  }

  private String labelOf(int column) {
    return column >= 0 && column < table.columns().size()
        ? table.columns().get(column).label()
        : "column " + (column + 1);
  }
}
