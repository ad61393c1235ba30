package org.talik.render.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.talik.model.data.Quantity;

/** Writes numbers for reading, the same in every locale. */
public final class Figures {
  private Figures() {}

  /** Four significant digits at most, but every digit before the point. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return "no data";
    }
    double size = Math.abs(value);
    if (size != 0 && (size < 1e-4 || size >= 1e7)) {
      return String.format(Locale.ROOT, "%.2e", value).replaceFirst("\\.?0*e\\+?(-?)0*", "e$1");
    }
    return size >= 1000
        ? fixed(value, 0)
        : BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }

  /** Two significant digits. */
  public static String rough(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros().toPlainString();
  }

  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** With as many decimals as tell apart values a step apart. */
  public static String toStep(double value, double step) {
    return fixed(value, Math.max(0, (int) Math.ceil(-Math.log10(step) - 1e-9)));
  }

  /** A length in metres, or in kilometres when it is long. */
  public static String length(double metres) {
    return Math.abs(metres) >= 10_000
        ? brief(metres / 1000) + " km"
        : brief(Math.round(metres * 1000) / 1000.0) + " m";
  }

  /** Such as "Resistivity 120 Ω·m". */
  public static String reading(Quantity quantity, double value) {
    return Double.isFinite(value)
        ? (quantity.name() + " " + brief(value) + " " + quantity.unit()).strip()
        : quantity.name() + ": no data";
  }
}
