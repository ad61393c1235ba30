package org.talik.model.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Reads numbers as field files spell them, whatever the system's locale. */
public final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d*)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3}){1,6}(,\\d*)?");
  private static final Pattern BLANK_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([ '’\u202F]\\d{3}){1,6}([.,]\\d*)?");
  private static final Set<String> MISSING =
      Set.of("", "-", "--", "---", "*", "?", "na", "n/a", "n.a.", "#n/a", "nan", "-nan", "null");
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> power * 10).limit(16).toArray();

  private Numbers() {}

  /**
   * The number in a cell, or NaN if it holds none.
   *
   * @param decimalComma settles {@code 1,234} and {@code 1.234}; other spellings speak for
   *     themselves
   */
  public static double parse(String text, boolean decimalComma) {
    char decimalMark = decimalComma ? ',' : '.';
    boolean negative = text.startsWith("-");
    long digits = 0;
    int count = 0;
    int decimals = -1;
    for (int i = negative ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && count < 15) {
        digits = digits * 10 + (c - '0');
        count++;
        decimals += decimals < 0 ? 0 : 1;
      } else if (c == decimalMark && decimals < 0) {
        decimals = 0;
      } else {
        return i == 0 && Character.isLetter(c) ? Double.NaN : parseUnusual(text);
      }
    }
    // Both terms are exact in a double, so the quotient is correctly rounded.
    double value = count == 0 ? Double.NaN : digits / POWERS_OF_TEN[Math.max(0, decimals)];
    return negative ? -value : value;
  }

  /** Whether a cell is empty or says that there is no value. */
  public static boolean isMissing(String text) {
    return text.length() <= 4 && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  static boolean isNumber(String text) {
    return !Double.isNaN(parse(text, false));
  }

  /** Whether the comma in a number could as well part thousands as decimals. */
  static boolean mayGroupByComma(String text) {
    return COMMA_GROUPS.matcher(text).matches();
  }

  private static double parseUnusual(String text) {
    String plain = text.replace('−', '-').replace('D', 'e').replace('d', 'e');
    if (COMMA_GROUPS.matcher(plain).matches() && isGrouped(text, ',')) {
      plain = plain.replace(",", "");
    } else if (POINT_GROUPS.matcher(plain).matches() && isGrouped(text, '.')) {
      plain = plain.replace(".", "");
    } else if (BLANK_GROUPS.matcher(plain).matches()) {
      plain = plain.replaceAll("[ '’\u202F]", "");
    }
    plain = plain.replace(',', '.');
    double value = PLAIN.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** The file's own decimal mark only gets here beside a typographic minus. */
  private static boolean isGrouped(String text, char mark) {
    return !text.startsWith("−")
        || text.indexOf(mark) != text.lastIndexOf(mark)
        || (text.contains(",") && text.contains("."));
  }
}
