package org.talik.model.space;

import java.util.Arrays;
import java.util.Optional;

/** The lengths that field files are written in. */
public enum LengthUnit {
  METRE("m", 1),
  FOOT("ft", 0.3048),
  US_SURVEY_FOOT("US survey ft", 1200.0 / 3937);

  private final String symbol;
  private final double metres;

  LengthUnit(String symbol, double metres) {
    this.symbol = symbol;
    this.metres = metres;
  }

  public String symbol() {
    return symbol;
  }

  /** The length of one unit in metres. */
  public double metres() {
    return metres;
  }

  /** The unit of this length. The tolerance tells the two feet apart, which differ by 2e-6. */
  public static Optional<LengthUnit> ofMetres(double metres) {
    return Arrays.stream(values())
        .filter(unit -> Math.abs(unit.metres / metres - 1) < 5e-7)
        .findFirst();
  }
}
