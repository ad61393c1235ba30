package org.talik.model.format.geometry;

import java.util.Locale;
import org.talik.model.survey.Require;
import org.talik.model.table.Numbers;

/** A station or shot point as a crew names it. The line is empty where a survey has only one. */
public record PointId(String line, double number) {
  public PointId {
    double numbered = Numbers.parse(line.strip(), false);
    line =
        Double.isFinite(numbered)
            ? Require.words("{}", numbered)
            : line.strip().toUpperCase(Locale.ROOT);
    number = Math.rint(number * 1000) / 1000 + 0.0;
  }

  public static PointId of(double number) {
    return new PointId("", number);
  }

  public String label() {
    return (line.isEmpty() ? "" : line + "/") + Require.words("{}", number);
  }
}
