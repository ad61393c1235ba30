package org.talik.app.form;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as people type and read them, the same under any system locale. */
public final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  private Numbers() {}

  /** Takes a decimal point or comma, but not "1,500", which could mean either of two numbers. */
  public static OptionalDouble parse(String text) {
    String plain = text.strip().replace('−', '-');
    if (!NUMBER.matcher(plain).matches() || MAYBE_THOUSANDS.matcher(plain).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(plain.replace(',', '.'));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Rounds to some significant digits, but never the digits before the point. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    boolean extreme = value != 0 && (Math.abs(value) < 1e-4 || Math.abs(value) >= 1e10);
    BigDecimal rounded =
        exact
            .round(
                new MathContext(
                    extreme ? digits : Math.max(digits, exact.precision() - exact.scale())))
            .stripTrailingZeros();
    return extreme ? rounded.toString() : rounded.toPlainString();
  }

  /** A count with its noun, such as "1 well" or "110 000 points". */
  public static String count(long count, String noun) {
    String digits =
        count < 10_000
            ? Long.toString(count)
            : String.format(Locale.ROOT, "%,d", count).replace(',', ' ');
    return digits + " " + noun + (count == 1 ? "" : "s");
  }
}
