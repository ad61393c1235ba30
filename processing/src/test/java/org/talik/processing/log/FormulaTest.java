package org.talik.processing.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.model.well.Well;

class FormulaTest {
  private final Well well =
      MadeLogs.well(
          "W",
          MadeLogs.curve("DT", "US/F", 0, 10, depth -> 100),
          MadeLogs.curve("Den. (bulk):2", "K/M3", 5, 20, depth -> 2500),
          MadeLogs.curve("e", "furlong", 0, 10, depth -> depth),
          MadeLogs.curve("Deep", "", 50, 60, depth -> 1));

  private double valueAt(double depth, String text) {
    return Formula.parse(text, well).evaluate("X", "").at(depth);
  }

  @Test
  void oddNamesAndUnitsAreRead() {
    assertEquals(2.5 * 3.048, valueAt(7, "[Den. (bulk):2 in g/cc] * [dt in km/s]"), 1e-5);
    assertEquals(Double.NaN, valueAt(2, "\"Den. (bulk):2\" * DT"));
  }

  @Test
  void arithmeticIsAsWrittenOnPaper() {
    assertEquals(-9 + 0.02 + Math.log(3) + 2, valueAt(3, "-e^2 + 2e-2 + LN(e) + log10(DT)"), 1e-5);
    assertEquals(4, valueAt(8, "if(MD >= 2 + 5, clamp(e, 0, 4), NULL)"));
    assertEquals(Double.NaN, valueAt(6, "if(TVD > 7, e, NULL)"));
    assertEquals(Double.NaN, valueAt(3, "1 / (e - 3)"));
    assertEquals(1, valueAt(3, "e > -1"));
  }

  @Test
  void refusalsNameTheCurve() {
    MadeLogs.assertRefused(
        "DT (0.0 to 10.0 m) and Deep (50.0 to 60.0 m) do not overlap",
        () -> valueAt(0, "DT + Deep"));
    MadeLogs.assertRefused(
        "Curve e is in the unknown unit 'furlong'", () -> valueAt(0, "[e in m/s]"));
    MadeLogs.assertRefused("no log called GR", () -> valueAt(0, "GR"));
    MadeLogs.assertRefused("ln or log10", () -> valueAt(0, "log(DT)"));
  }

  @Test
  void brokenFormulasAreRefused() {
    for (String text :
        List.of(
            "DT +",
            "(DT",
            "DT)",
            "DT e",
            "2,5 * DT",
            "DT = 3",
            "min(DT)",
            "[DT",
            "DT $ 2",
            "1.2.3 * DT",
            "DT 2",
            "3")) {
      assertThrows(IllegalArgumentException.class, () -> valueAt(0, text), text);
    }
  }
}
