package org.talik.model.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.BadFileException;

/** Turns lines into rows. */
final class RowStream implements Lines.Visitor {
  private static final int LONGEST_QUOTED_CELL = 20_000;
  private static final Pattern TOTAL = Pattern.compile("(?i)((grand )?totals?|sum|average|mean):?");

  private final Table table;
  private final TableLayout layout;
  private final RowShape shape;
  private final List<String> headings;
  private final Table.RowVisitor visitor;
  // Totals and rows without a number are a footer unless more numbers follow.
  private final List<Row> wordy = new ArrayList<>();
  private @Nullable Line unclosed;

  RowStream(Table table, RowShape shape, List<String> headings, Table.RowVisitor visitor) {
    this.table = table;
    this.layout = table.layout();
    this.shape = shape;
    this.headings = headings;
    this.visitor = visitor;
  }

  @Override
  public boolean visit(int number, String text) throws IOException {
    Line line = unclosed == null ? Line.of(number, text) : unclosed.followedBy(text);
    if (!line.isRowOf(layout)) {
      return true;
    }
    unclosed = layout.delimiter().leavesQuoteOpen(line.text()) ? line : null;
    if (unclosed == null) {
      take(line.number(), shape.cellsOf(line.text()));
    }
    return unclosed == null || line.text().length() < LONGEST_QUOTED_CELL;
  }

  void finish() throws BadFileException {
    if (unclosed != null) {
      throw table.faultAt(unclosed.number(), "a quotation mark is never closed");
    }
  }

  private static boolean isTotal(String cell) {
    return !cell.isEmpty() && Character.isLetter(cell.charAt(0)) && TOTAL.matcher(cell).matches();
  }

  private void take(int number, List<String> cells) throws IOException {
    Row row = new Row(table, number, cells);
    if (!hasNumber(cells) || isTotal(cells.get(0))) {
      if (!cells.equals(headings)) {
        wordy.add(row);
      }
      return;
    }
    for (int i = table.columns().size(); i < cells.size(); i++) {
      if (Numbers.isNumber(cells.get(i))) {
        throw row.fault(
            "there are %d values where the table has %d columns; look for a stray separator"
                .formatted(cells.size(), table.columns().size()));
      }
    }
    for (Row held : wordy) {
      visitor.visit(held);
    }
    wordy.clear();
    visitor.visit(row);
  }

  private boolean hasNumber(List<String> cells) {
    for (String cell : cells) {
      if (Numbers.isNumber(cell)) {
        return true;
      }
    }
    return false;
  }
}
