package org.talik.model.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.talik.model.file.FileHead;

/** A text file's lines as fields, whatever parts them and marks their decimals. */
public final class TextFields {
  private static final Pattern DECIMAL_POINT = Pattern.compile("(?<![\\w.])\\d*\\.\\d+(?![\\d.])");
  private static final Pattern PARTING_COMMAS =
      Pattern.compile("\\d,[-+]?\\d+,[-+\\d]|\\d ?, +[-+]?\\d");
  private static final Pattern BLANKS = Pattern.compile("[\\s\\u00A0;\"]+");
  private static final Pattern BLANKS_OR_COMMAS = Pattern.compile("[\\s\\u00A0;\",]+");

  private final List<String> lines;
  private final boolean decimalComma;

  public TextFields(List<String> lines) {
    this.lines = lines;
    decimalComma =
        lines.stream()
            .skip(1)
            .map(TextFields::withoutComment)
            .filter(line -> line.matches("[\\s\"]*[-+.\\d].*"))
            .noneMatch(
                line -> DECIMAL_POINT.matcher(line).find() || PARTING_COMMAS.matcher(line).find());
  }

  /** Of a file's head, without its last line where that may be cut. */
  public static TextFields of(FileHead head) {
    List<String> lines = head.text().lines().toList();
    return new TextFields(
        head.size() > head.bytes().length ? lines.subList(0, lines.size() - 1) : lines);
  }

  private static String withoutComment(String line) {
    int comment = line.indexOf('#');
    return comment < 0 ? line : line.substring(0, comment);
  }

  public int count() {
    return lines.size();
  }

  /** In lower case; empty past the end. */
  public String text(int line) {
    return line < count() ? lines.get(line).strip().toLowerCase(Locale.ROOT) : "";
  }

  /** Before any comment. A field that is not a number is NaN. */
  public double[] numbers(int line) {
    return (decimalComma ? BLANKS : BLANKS_OR_COMMAS)
        .splitAsStream(withoutComment(text(line)))
        .filter(word -> !word.isEmpty())
        .mapToDouble(word -> Numbers.parse(word, decimalComma))
        .toArray();
  }

  /** The first line from this one on that has a field, or the count of lines. */
  public int next(int from) {
    int line = from;
    while (line < count() && numbers(line).length == 0) {
      line++;
    }
    return Math.min(line, count());
  }

  /** The number that stands alone on a line, or NaN. */
  public double single(int line) {
    double[] numbers = numbers(line);
    return numbers.length == 1 ? numbers[0] : Double.NaN;
  }

  public static boolean isCount(double number) {
    return number >= 0 && number < Integer.MAX_VALUE && number == Math.rint(number);
  }

  public static String place(int line) {
    return "line " + (line + 1);
  }

  /** The cells of a line of a table, between separators that are not in quotes. */
  public static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
      } else if (line.charAt(i) == '"') {
        quoted = !quoted;
      } else {
        cell.append(line.charAt(i));
      }
    }
    return separator == ' ' ? cells.stream().filter(word -> !word.isEmpty()).toList() : cells;
  }

  /** The first of tab, semicolon and comma that parts a line into columns, or else a blank. */
  public static char separatorOf(String line) {
    return (char)
        "\t;|,"
            .chars()
            .filter(mark -> line.chars().filter(c -> c == mark).count() >= 4)
            .findFirst()
            .orElse(' ');
  }
}
