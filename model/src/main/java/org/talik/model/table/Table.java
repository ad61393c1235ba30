package org.talik.model.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.BadFileException;
import org.talik.model.task.Progress;

/**
 * Delimited text or a sheet of a workbook. It holds the headings and the first rows, and streams
 * the rest from the file, so that a table of millions of rows costs only what is kept of it.
 */
public final class Table {

  private final Path file;
  private final List<String> sheets;
  private final TableLayout layout;
  private final List<Line> above;
  private final List<Line> firstRows;
  private final List<Line> commentedRows;
  private final RowShape shape;
  private final List<String> headings;
  private final List<Column> columns;

  /** Takes one row after another. */
  @FunctionalInterface
  public interface RowVisitor {
    void visit(Row row) throws IOException;
  }

  private Table(Path file, List<String> sheets, TableLayout layout, List<Line> lines) {
    this.file = file;
    this.sheets = sheets;
    this.layout = layout;
    above = lines.stream().filter(line -> line.number() < layout.firstDataLine()).toList();
    firstRows =
        Line.joined(
            lines.stream().filter(line -> line.isRowOf(layout)).toList(), layout.delimiter());
    RowShape found = RowShape.of(layout.delimiter(), firstRows);
    shape = found;
    commentedRows =
        lines.stream()
            .filter(
                line ->
                    line.comment()
                        && !layout.commentedData()
                        && line.number()
                            > (layout.headerLine() > 0
                                ? layout.headerLine()
                                : layout.firstDataLine()))
            .filter(
                line ->
                    found.likeness(line) == 1
                        && layout.delimiter().split(line.text()).size() == found.width())
            .toList();
    headings =
        above.stream()
            .filter(line -> line.number() == layout.headerLine())
            .findFirst()
            .map(line -> Headings.namesAnyway(line, found))
            .orElse(List.of());
    columns = ColumnFinder.find(layout, above, headings, firstRows, found);
  }

  /** Finds the table in a text file, or in the first sheet of a workbook that has one. */
  public static Table read(Path file) throws IOException {
    List<String> sheets = Lines.sheets(file);
    for (int sheet = 0; sheet < Math.max(1, sheets.size()); sheet++) {
      Optional<Table> table = find(file, sheets, sheet, null);
      if (table.isPresent()) {
        return table.get();
      }
    }
    throw new BadFileException(file, "it holds no table with numbers in it");
  }

  /** Reads a table as it was read before. */
  public static Table read(Path file, TableLayout layout) throws IOException {
    List<String> sheets = Lines.sheets(file);
    return new Table(file, sheets, layout, Lines.first(file, !sheets.isEmpty(), layout.sheet()));
  }

  /** The table on another sheet of the workbook, if there is one. */
  public Optional<Table> onSheet(int sheet) throws IOException {
    return find(file, sheets, sheet, null);
  }

  public Table withDelimiter(Delimiter delimiter) throws IOException {
    return find(file, sheets, layout.sheet(), delimiter)
        .orElseThrow(() -> new BadFileException(file, "that separator gives no table of numbers"));
  }

  /** Takes the column names from this line, or from none if 0. The rows start below it. */
  public Table withHeaderLine(int line) throws IOException {
    List<Line> lines = Lines.first(file, !sheets.isEmpty(), layout.sheet());
    int first =
        lines.stream()
            .filter(below -> below.number() > line && (layout.commentedData() || !below.comment()))
            .filter(below -> shape.likeness(below) > 0.5)
            .mapToInt(Line::number)
            .findFirst()
            .orElseThrow(() -> faultAt(line, "no rows of numbers follow"));
    return new Table(file, sheets, layout.withRows(line, first), lines);
  }

  public Table withDecimalComma(boolean comma) throws IOException {
    return read(file, layout.withDecimalComma(comma));
  }

  public Path file() {
    return file;
  }

  /** The names of the workbook's sheets; empty for a text file. */
  public List<String> sheets() {
    return sheets;
  }

  public TableLayout layout() {
    return layout;
  }

  /** The titles and comments above the rows, without comment marks and without the header. */
  public List<String> preamble() {
    return above.stream()
        .filter(line -> line.number() != layout.headerLine())
        .map(Line::readable)
        .toList();
  }

  /** The lines that a person might mean as the header, by their numbers. */
  public SortedMap<Integer, String> possibleHeaders() {
    SortedMap<Integer, String> lines = new TreeMap<>();
    Stream.concat(above.stream(), firstRows.stream().limit(5))
        .forEach(line -> lines.put(line.number(), line.readable()));
    return lines;
  }

  public List<Column> columns() {
    return columns;
  }

  public boolean hasHeadings() {
    return columns.stream().anyMatch(column -> !column.heading().isEmpty());
  }

  /** The first few hundred rows. */
  public List<Row> sample() {
    return firstRows.stream()
        .map(line -> new Row(this, line.number(), shape.cellsOf(line.text())))
        .toList();
  }

  /** A column's sampled values, with NaN for whatever is not a number. */
  public double[] sampleOf(int column) {
    return sample().stream().mapToDouble(row -> row.numberOrNaN(column)).toArray();
  }

  /**
   * Whether the file is one plain block of rows. Counts above the rows, or blocks of different
   * widths, are the mark of a format of its own, such as ERT readings or picks.
   */
  public boolean isPlain() {
    boolean counts =
        above.stream()
            .filter(line -> !line.comment())
            .map(line -> layout.delimiter().split(line.text().replaceFirst("#.*", "")))
            .anyMatch(cells -> !cells.isEmpty() && RowShape.numbersIn(cells) == cells.size());
    long ragged =
        firstRows.stream()
            .filter(line -> shape.cellsOf(line.text()).size() != shape.width())
            .count();
    boolean mayHaveEmptyCells = layout.delimiter() != Delimiter.BLANKS && hasHeadings();
    return !counts && (mayHaveEmptyCells || ragged <= 1 + firstRows.size() / 20);
  }

  /** Doubts about how the text was read. */
  public List<String> warnings() {
    List<String> withComma =
        firstRows.stream()
            .flatMap(line -> shape.cellsOf(line.text()).stream())
            .filter(cell -> cell.contains(",") && Numbers.isNumber(cell))
            .toList();
    List<String> warnings = new ArrayList<>();
    if (!withComma.isEmpty()
        && withComma.stream()
            .allMatch(cell -> Numbers.mayGroupByComma(cell) && !cell.contains("."))) {
      warnings.add(
          "The comma in numbers such as %s is taken to mark %s."
              .formatted(withComma.get(0), layout.decimalComma() ? "decimals" : "thousands"));
    }
    if (!commentedRows.isEmpty()) {
      warnings.add(
          "Rows behind a comment mark, as on line "
              + commentedRows.get(0).number()
              + ", are left out.");
    }
    return warnings;
  }

  /** The table without its header, if that may be a title with as many words as it has columns. */
  Optional<Table> takingHeaderForTitle() {
    return above.stream()
        .filter(line -> line.number() == layout.headerLine())
        .filter(line -> line.comment() || layout.delimiter().split(line.text()).size() == 1)
        .findFirst()
        .map(
            title ->
                new Table(
                    file,
                    sheets,
                    layout.withRows(0, layout.firstDataLine()),
                    Stream.concat(above.stream(), firstRows.stream()).toList()));
  }

  /** Reads every row. Comments, blank rows, repeats of the header and a footer are passed over. */
  public void forEachRow(Progress progress, RowVisitor visitor) throws IOException {
    RowStream rows = new RowStream(this, shape, headings, visitor);
    if (sheets.isEmpty()) {
      Lines.ofText(file, progress, rows);
    } else {
      Lines.ofSheet(file, layout.sheet(), progress, rows);
    }
    rows.finish();
  }

  /** Every row, for tables small enough to hold as text. */
  public List<Row> rows(Progress progress) throws IOException {
    List<Row> rows = new ArrayList<>();
    forEachRow(progress, rows::add);
    return rows;
  }

  /** All the values of some columns, one array for each, with NaN for empty cells. */
  public double[][] numbers(Progress progress, int... wanted) throws IOException {
    List<DoubleStream.Builder> values =
        Stream.generate(DoubleStream::builder).limit(wanted.length).toList();
    forEachRow(
        progress,
        row -> {
          for (int i = 0; i < wanted.length; i++) {
            values.get(i).add(row.number(wanted[i]));
          }
        });
    return values.stream().map(column -> column.build().toArray()).toArray(double[][]::new);
  }

  BadFileException faultAt(int line, String cause) {
    return sheets.isEmpty()
        ? BadFileException.atLine(file, line, cause)
        : new BadFileException(
            file, "sheet " + sheets.get(layout.sheet()) + ", row " + line + ": " + cause);
  }

  private static Optional<Table> find(
      Path file, List<String> sheets, int sheet, @Nullable Delimiter delimiter) throws IOException {
    List<Line> lines = Lines.first(file, !sheets.isEmpty(), sheet);
    return LayoutFinder.find(lines, sheet, sheets.isEmpty() ? delimiter : Delimiter.CELLS)
        .map(layout -> new Table(file, sheets, layout, lines));
  }
}
