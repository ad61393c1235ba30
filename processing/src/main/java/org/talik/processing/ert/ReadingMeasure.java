package org.talik.processing.ert;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.talik.model.data.Quantity;
import org.talik.model.ert.ErtReadings;
import org.talik.model.ert.Reading;

/** What readings can be plotted and removed by. */
public enum ReadingMeasure {
  APPARENT_RESISTIVITY("Apparent resistivity", "Ω·m"),
  GEOMETRIC_FACTOR("Geometric factor", "m"),
  VOLTAGE("Voltage", "mV"),
  CURRENT("Current", "mA"),
  STACKING_DEVIATION("Stacking deviation", "%"),
  ERROR("Error", "%"),
  RECIPROCAL_ERROR("Reciprocal error", "%"),
  /** The factor by which a reading stands out from its neighbours in its profile. */
  SPIKE("Spike factor", "");

  private final String label;
  private final String unit;

  ReadingMeasure(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }

  public Quantity quantity() {
    return new Quantity(label, unit);
  }

  /** Of each reading; NaN where it is not known. Only apparent resistivity keeps its sign. */
  public double[] of(ErtReadings survey) {
    List<Reading> readings = survey.readings();
    IntToDoubleFunction value =
        switch (this) {
          case APPARENT_RESISTIVITY -> survey::apparentResistivity;
          case GEOMETRIC_FACTOR -> i -> Math.abs(survey.geometricFactor(i));
          case VOLTAGE -> i -> 1000 * Math.abs(readings.get(i).voltage());
          case CURRENT -> i -> 1000 * readings.get(i).current();
          case STACKING_DEVIATION -> i -> 100 * readings.get(i).deviation();
          case ERROR -> i -> 100 * readings.get(i).error();
          case RECIPROCAL_ERROR -> reciprocalErrors(survey);
          case SPIKE -> {
            double[] spikes = Profiles.spikes(survey);
            yield i -> spikes[i];
          }
        };
    return IntStream.range(0, readings.size()).mapToDouble(value).toArray();
  }

  private static IntToDoubleFunction reciprocalErrors(ErtReadings survey) {
    Map<Integer, Double> errors = new HashMap<>();
    for (Reciprocals.Pair pair : Reciprocals.of(survey)) {
      errors.put(pair.normal(), 100 * pair.error());
      errors.put(pair.reciprocal(), 100 * pair.error());
    }
    return i -> errors.getOrDefault(i, Double.NaN);
  }
}
