package org.talik.model.tie;

import java.math.BigDecimal;

/** Refuses a setting that makes no sense. */
final class Limits {
  private Limits() {}

  static void require(String what, double value, double least, double most, String unit) {
    if (!(value >= least - 1e-9 && value <= most + 1e-9)) {
      throw new IllegalArgumentException(
          (what + " must be from " + plain(least) + " to " + plain(most) + " " + unit).strip()
              + ".");
    }
  }

  static void requireVpVs(double ratio) {
    require("Vp/Vs", ratio, 1.2, 12, "");
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
