package org.talik.model.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** Refuses impossible figures in words that a person can act on. */
public final class Require {
  private Require() {}

  /** Throws an {@link IllegalArgumentException} unless it holds. Each {} takes the next value. */
  public static void that(boolean holds, String otherwise, Object... values) {
    if (!holds) {
      throw new IllegalArgumentException(words(otherwise, values));
    }
  }

  public static void positive(String what, double value) {
    that(value > 0 && Double.isFinite(value), "{} must be above zero, not {}", what, value);
  }

  public static void notNegative(String what, double value) {
    that(value >= 0 && Double.isFinite(value), "{} must be zero or more, not {}", what, value);
  }

  public static void within(String what, double value, double least, double most) {
    that(
        value >= least && value <= most,
        "{} must be from {} to {}, not {}",
        what,
        least,
        most,
        value);
  }

  public static void finite(String what, double... values) {
    that(Arrays.stream(values).allMatch(Double::isFinite), "{} must be finite", what);
  }

  /** The text with each {} replaced by the next value, numbers to seven figures. */
  public static String words(String text, Object... values) {
    String[] parts = text.split("\\{}", -1);
    StringBuilder words = new StringBuilder(parts[0]);
    for (int i = 1; i < parts.length; i++) {
      words.append(
          values[i - 1] instanceof Double number && Double.isFinite(number)
              ? new BigDecimal(number, new MathContext(7)).stripTrailingZeros().toPlainString()
              : values[i - 1]);
      words.append(parts[i]);
    }
    return words.toString();
  }
}
