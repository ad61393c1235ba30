package org.talik.model.format.seismic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Gathers what was assumed and what is doubted while a file is read. */
final class Notes {
  final List<String> assumptions = new ArrayList<>();
  final List<String> warnings = new ArrayList<>();

  /** A wrong scalar or unit shows first in the distance between traces. */
  void checkSpacing(double metres) {
    if (metres > 2000 || (metres > 0 && metres < 0.005)) {
      warnings.add(
          "Traces are " + length(metres) + " apart; check the coordinates' scalar and unit.");
    }
  }

  /** A number for people to read, to six figures and the same in every locale. */
  static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }

  /** A length to three figures, in metres or kilometres. */
  static String length(double metres) {
    double shown = metres < 1000 ? metres : metres / 1000;
    return number(Double.parseDouble(String.format(Locale.ROOT, "%.2e", shown)))
        + (metres < 1000 ? " m" : " km");
  }
}
