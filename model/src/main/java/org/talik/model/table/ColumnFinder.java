package org.talik.model.table;

import java.util.List;
import java.util.stream.IntStream;

/** Puts a table's columns together from its header, its unit row and its first rows. */
final class ColumnFinder {
  private ColumnFinder() {}

  static List<Column> find(
      TableLayout layout, List<Line> above, List<String> header, List<Line> rows, RowShape shape) {
    List<String> numbered = Headings.numberedIn(above);
    List<String> names = header.isEmpty() || numbered.size() >= shape.width() ? numbered : header;
    List<String> units =
        above.stream()
            .filter(line -> layout.headerLine() > 0 && line.number() > layout.headerLine())
            .filter(line -> Headings.isUnitRow(line, shape))
            .findFirst()
            .map(line -> Headings.unitsIn(line, shape))
            .orElse(List.of());
    List<List<String>> cells = rows.stream().map(line -> shape.cellsOf(line.text())).toList();
    int width = Math.max(shape.width(), header.size());
    if (header.isEmpty() && layout.delimiter() != Delimiter.BLANKS) {
      width = cells.stream().mapToInt(List::size).reduce(width, Math::max);
    }
    return IntStream.range(0, width)
        .mapToObj(i -> Column.of(i, cell(names, i), cell(units, i), isNumeric(cells, i)))
        .toList();
  }

  private static boolean isNumeric(List<List<String>> rows, int column) {
    List<String> filled =
        rows.stream()
            .map(row -> cell(row, column))
            .filter(cell -> !Numbers.isMissing(cell))
            .toList();
    return !filled.isEmpty() && RowShape.numbersIn(filled) >= 0.6 * filled.size();
  }

  private static String cell(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
