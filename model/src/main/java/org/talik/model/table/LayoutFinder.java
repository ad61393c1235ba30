package org.talik.model.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out from a file's first lines where its table lies. */
final class LayoutFinder {
  private static final Pattern SEVERAL_NUMBERS =
      Pattern.compile("[-+.,\\deE]*\\d\\s+[-+.,\\deE\\s]*\\d");
  private static final Pattern STARTS_WITH_DECIMAL_COMMA =
      Pattern.compile("\\s*-?\\d+,\\d+\\s+\\S.*");

  private LayoutFinder() {}

  /**
   * Finds the layout; empty if the lines hold no table with numbers in it.
   *
   * @param given the delimiter, if it is known
   */
  static Optional<TableLayout> find(List<Line> lines, int sheet, @Nullable Delimiter given) {
    boolean commented = lines.stream().allMatch(Line::comment);
    List<Line> body = lines.stream().filter(line -> commented || !line.comment()).toList();
    Delimiter delimiter = given == null ? delimiterOf(body) : given;
    body = Line.joined(body, delimiter);
    RowShape shape = RowShape.of(delimiter, body);
    int start = firstRow(body, shape);
    if (shape.width() < 2 || start < 0) {
      return Optional.empty();
    }
    List<Line> rows = body.subList(start, body.size());
    int firstLine = rows.get(0).number();
    int header =
        headerLine(lines.stream().filter(line -> line.number() < firstLine).toList(), shape);
    long alike = rows.stream().filter(row -> shape.likeness(row) >= 0.5).count();
    boolean prose = delimiter == Delimiter.BLANKS && 4 * shape.core().size() <= shape.width();
    if (prose || alike < 0.5 * rows.size() || (header == 0 && alike < 2 && start > 0)) {
      return Optional.empty();
    }
    return Optional.of(
        new TableLayout(
            sheet, delimiter, header, firstLine, hasDecimalCommas(rows, shape), commented));
  }

  private static Delimiter delimiterOf(List<Line> body) {
    List<String> texts = body.stream().map(Line::text).toList();
    long byBlanks = texts.stream().filter(text -> isRow(Delimiter.BLANKS.split(text))).count();
    for (Delimiter delimiter :
        List.of(Delimiter.TAB, Delimiter.SEMICOLON, Delimiter.BAR, Delimiter.COMMA)) {
      List<String> rows = texts.stream().filter(text -> isRow(delimiter.split(text))).toList();
      long miscut = rows.stream().filter(text -> isMiscut(text, delimiter)).count();
      if (delimiter == Delimiter.TAB) {
        miscut +=
            texts.stream().filter(text -> text.indexOf('\t') < 0 && isAllNumbers(text)).count();
      }
      boolean common =
          !rows.isEmpty()
              && (2L * rows.size() >= byBlanks
                  || (texts.size() < 12 && rows.contains(texts.get(texts.size() - 1))));
      if (common && miscut <= rows.size() / 50 && !isPaddedWithTabs(rows, delimiter)) {
        return delimiter;
      }
    }
    return Delimiter.BLANKS;
  }

  private static boolean isRow(List<String> cells) {
    return cells.size() > 1 && RowShape.numbersIn(cells) > 0;
  }

  private static boolean isAllNumbers(String text) {
    List<String> words = Delimiter.BLANKS.split(text);
    return words.size() > 1 && RowShape.numbersIn(words) == words.size();
  }

  /** Whether blanks part the numbers, and the delimiter is only padding or a decimal comma. */
  private static boolean isMiscut(String text, Delimiter delimiter) {
    if (delimiter == Delimiter.SEMICOLON || delimiter == Delimiter.BAR) {
      return false;
    }
    List<String> cells = delimiter.split(text);
    List<String> words = Delimiter.BLANKS.split(text);
    if (delimiter == Delimiter.COMMA && STARTS_WITH_DECIMAL_COMMA.matcher(text).matches()) {
      return true;
    }
    return RowShape.numbersIn(words) >= Math.max(2, RowShape.numbersIn(cells))
        && cells.stream()
            .anyMatch(
                cell ->
                    cell.length() < 400
                        && !Numbers.isNumber(cell)
                        && SEVERAL_NUMBERS.matcher(cell).matches())
        && words.stream().noneMatch(word -> word.endsWith(","));
  }

  /** Whether runs of tabs line the columns up, rather than mark empty cells. */
  private static boolean isPaddedWithTabs(List<String> rows, Delimiter delimiter) {
    return delimiter == Delimiter.TAB
        && rows.stream().anyMatch(row -> row.strip().contains("\t\t"))
        && rows.stream().map(row -> row.split("\t", -1).length).distinct().count() > 1
        && rows.stream().map(row -> Delimiter.BLANKS.split(row).size()).distinct().count() == 1;
  }

  private static int firstRow(List<Line> body, RowShape shape) {
    for (int start = 0; start < body.size(); start++) {
      List<Line> next = body.subList(start + 1, Math.min(body.size(), start + 3));
      String above = start == 0 ? "" : body.get(start - 1).text();
      // A title can look like a row, but then the header is still to come.
      if (shape.likeness(body.get(start)) == 1
          && next.stream()
              .filter(line -> !line.text().equals(above))
              .noneMatch(line -> Headings.namesIn(line, shape).isPresent())) {
        return withIncompleteRows(body, shape, start);
      }
    }
    return -1;
  }

  /** Rows with gaps or slips in them must not pass for titles and be lost. */
  private static int withIncompleteRows(List<Line> body, RowShape shape, int firstWhole) {
    int start = firstWhole;
    while (start > 0 && shape.likeness(body.get(start - 1)) > 0) {
      start--;
    }
    if (start > 0 && Headings.namesIn(body.get(start - 1), shape).isPresent()) {
      return start;
    }
    for (int above = start - 2; above >= Math.max(0, start - 6); above--) {
      Line below = body.get(above + 1);
      if (Headings.namesIn(body.get(above), shape).isPresent()
          && !Headings.isUnitRow(below, shape)
          && shape.likeness(below) > 0) {
        return above + 1;
      }
    }
    start = firstWhole;
    while (start > 0 && shape.likeness(body.get(start - 1)) > 0.5) {
      start--;
    }
    return start;
  }

  private static int headerLine(List<Line> above, RowShape shape) {
    int unitRow = 0;
    for (int i = above.size() - 1; i >= Math.max(0, above.size() - 4); i--) {
      Line line = above.get(i);
      boolean names = Headings.namesIn(line, shape).isPresent();
      if (unitRow == 0 && Headings.isUnitRow(line, shape)) {
        unitRow = names ? line.number() : -1;
      } else if (names) {
        // A remark may stand between the header and the rows.
        Line before = above.get(Math.max(0, i - 1));
        return line.comment() && !before.comment() && Headings.namesIn(before, shape).isPresent()
            ? before.number()
            : line.number();
      }
    }
    return Math.max(0, unitRow);
  }

  private static boolean hasDecimalCommas(List<Line> rows, RowShape shape) {
    List<String> numbers =
        rows.stream()
            .flatMap(row -> shape.cellsOf(row.text()).stream())
            .filter(Numbers::isNumber)
            .toList();
    long commas = numbers.stream().filter(n -> n.lastIndexOf(',') > n.lastIndexOf('.')).count();
    boolean decimalPoints =
        numbers.stream()
            .anyMatch(
                n ->
                    n.lastIndexOf('.') > n.lastIndexOf(',')
                        && !n.matches("-?[1-9]\\d{0,2}(\\.\\d{3})+"));
    boolean onlyGroups =
        numbers.stream().filter(n -> n.contains(",")).allMatch(Numbers::mayGroupByComma);
    return commas > 0 && !decimalPoints && !(onlyGroups && shape.delimiter() == Delimiter.COMMA);
  }
}
