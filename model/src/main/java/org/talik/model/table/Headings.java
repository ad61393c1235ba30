package org.talik.model.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads column names and units from the lines above a table's data. */
final class Headings {
  private static final Pattern NUMBERED =
      Pattern.compile("(?i)(?:col(?:umn)?\\s*)?(\\d{1,3})\\s*[:=]\\s*(.+)");
  private static final Pattern WORD_WITH_UNIT =
      Pattern.compile("\"([^\"]*)\"|([^\\s(\\[]+(?:\\s*[(\\[][^)\\]]*[)\\]])?|\\S+)");

  private Headings() {}

  /** The line's cells, if they could be the names of these columns. */
  static Optional<List<String>> namesIn(Line line, RowShape shape) {
    return splittings(line, shape).filter(names -> fits(names, shape, line.comment())).findFirst();
  }

  /** The line's cells, as a person who points at it as the header would expect them. */
  static List<String> namesAnyway(Line line, RowShape shape) {
    return namesIn(line, shape).orElseGet(() -> shape.delimiter().split(line.text()));
  }

  static boolean isUnitRow(Line line, RowShape shape) {
    List<String> cells =
        shape.delimiter().split(line.text()).stream()
            .filter(cell -> !Numbers.isMissing(cell) && !cell.matches("(?i)units?:?"))
            .toList();
    long units =
        cells.stream()
            .filter(cell -> ColumnUnit.isUnitWord(cell) || cell.matches("[(\\[].*[)\\]]"))
            .count();
    return RowShape.numbersIn(cells) == 0 && units > 0 && units >= 0.6 * cells.size();
  }

  /** A unit row's cells. Between blanks, columns without a unit leave no cell. */
  static List<String> unitsIn(Line line, RowShape shape) {
    List<String> cells =
        shape.delimiter().split(line.text().replaceFirst("(?i)^units?\\s*[:=]\\s*", ""));
    if (shape.delimiter() != Delimiter.BLANKS || cells.size() == shape.width()) {
      return cells;
    }
    if (cells.size() != Collections.frequency(shape.numeric(), true)) {
      return List.of();
    }
    Iterator<String> units = cells.iterator();
    return shape.numeric().stream().map(numeric -> numeric ? units.next() : "").toList();
  }

  /** Names listed one to a line, as in {@code # 1: X}; empty unless the list starts at 1 and 2. */
  static List<String> numberedIn(List<Line> preamble) {
    List<String> names = new ArrayList<>();
    for (Line line : preamble) {
      Matcher numbered = NUMBERED.matcher(line.text().strip());
      if (numbered.matches() && Integer.parseInt(numbered.group(1)) == names.size() + 1) {
        names.add(numbered.group(2).replace("\"", "").strip());
      }
    }
    return names.size() < 2 ? List.of() : names;
  }

  private static Stream<List<String>> splittings(Line line, RowShape shape) {
    String text = line.text().strip();
    List<String> plain = shape.delimiter().split(line.text());
    if (shape.delimiter() != Delimiter.BLANKS && !line.comment() && plain.size() > 1) {
      return Stream.of(plain);
    }
    if (line.comment()) {
      text = text.replaceFirst("(?i)^(columns?|fields?|values?|names?|variables?)\\s*[:=]\\s*", "");
    }
    List<String> words =
        WORD_WITH_UNIT
            .matcher(text)
            .results()
            .map(word -> word.group(word.group(1) == null ? 2 : 1))
            .toList();
    return Stream.of(
        shape.delimiter() == Delimiter.BLANKS ? Delimiter.TAB.split(text) : plain,
        Delimiter.COMMA.split(text),
        List.of(text.split("\\s{2,}|\t", -1)),
        words);
  }

  private static boolean fits(List<String> names, RowShape shape, boolean comment) {
    boolean exact = comment || shape.delimiter() == Delimiter.BLANKS;
    int lastNumeric = shape.numeric().lastIndexOf(true);
    boolean wideEnough =
        shape.delimiter() == Delimiter.BLANKS
            ? names.size() == shape.width()
            : names.size() >= (exact ? shape.width() : lastNumeric + 1);
    long named =
        shape.core().stream()
            .filter(i -> i < names.size() && names.get(i).chars().anyMatch(Character::isLetter))
            .filter(i -> !Numbers.isNumber(names.get(i)) && !Numbers.isMissing(names.get(i)))
            .count();
    return wideEnough
        && names.size() > 1
        && named > shape.core().size() / 2.0 - (names.get(0).isEmpty() ? 0.5 : 0)
        && !names.get(0).endsWith(":");
  }
}
