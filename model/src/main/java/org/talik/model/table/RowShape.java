package org.talik.model.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a table's rows look like, judged by the later ones, which are clear of titles.
 *
 * @param numeric for each column, whether its filled cells are nearly all numbers
 * @param core the numeric columns that are nearly always filled
 */
record RowShape(Delimiter delimiter, List<Boolean> numeric, List<Integer> core) {
  private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}|\t");

  static RowShape of(Delimiter delimiter, List<Line> lines) {
    List<List<String>> rows =
        lines.stream()
            .map(line -> delimiter.split(line.text()))
            .filter(cells -> numbersIn(cells) > 0)
            .toList();
    rows = rows.subList(rows.size() / 3, rows.size());
    int width = widthOf(delimiter, rows);
    if (delimiter == Delimiter.BLANKS) {
      rows = rows.stream().filter(cells -> cells.size() == width).toList();
    }
    List<Boolean> numeric = new ArrayList<>();
    List<Integer> core = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      int filled = 0;
      int numbers = 0;
      for (List<String> cells : rows) {
        String cell = column < cells.size() ? cells.get(column) : "";
        filled += Numbers.isMissing(cell) ? 0 : 1;
        numbers += Numbers.isNumber(cell) ? 1 : 0;
      }
      numeric.add(numbers > 0 && numbers >= 0.6 * filled);
      if (numbers > 0 && numbers >= 0.6 * rows.size()) {
        core.add(column);
      }
    }
    return new RowShape(delimiter, numeric, core);
  }

  int width() {
    return numeric.size();
  }

  /** Splits a line, putting a name that has blanks in it together again. */
  List<String> cellsOf(String line) {
    List<String> cells = delimiter.split(line);
    int extra = cells.size() - width();
    int text = numeric.lastIndexOf(false);
    if (delimiter != Delimiter.BLANKS || extra <= 0 || text < 0) {
      return cells;
    }
    List<String> aligned = List.of(WIDE_GAP.split(line.strip(), -1));
    if (aligned.size() == width()) {
      return aligned;
    }
    List<String> words = cells.subList(text, text + extra + 1);
    String name = String.join(" ", words);
    words.clear();
    cells.add(text, name);
    return cells;
  }

  /** The share of the core columns in which a line has a number. */
  double likeness(Line line) {
    List<String> cells = cellsOf(line.text());
    long numbers =
        core.stream().filter(i -> i < cells.size() && Numbers.isNumber(cells.get(i))).count();
    return numbers / (double) Math.max(1, core.size());
  }

  static int numbersIn(List<String> cells) {
    return (int) cells.stream().filter(Numbers::isNumber).count();
  }

  private static int widthOf(Delimiter delimiter, List<List<String>> rows) {
    int usual = commonest(rows.stream().map(List::size));
    if (delimiter != Delimiter.BLANKS) {
      return usual;
    }
    // Names of several words widen some rows, so the narrowest whole row tells the width.
    int numbers = commonest(rows.stream().map(RowShape::numbersIn));
    return rows.stream()
        .filter(cells -> numbersIn(cells) >= numbers && numbersIn(cells) < cells.size())
        .mapToInt(List::size)
        .reduce(usual, Math::min);
  }

  private static int commonest(Stream<Integer> values) {
    return values
        .collect(Collectors.groupingBy(value -> value, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }
}
