package org.talik.model.style;

import java.util.function.IntToDoubleFunction;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.horizon.PickSet;
import org.talik.model.seismic.Domain;

/** A property of a horizon at each station of a set of picks, in the unit that people read. */
public record HorizonValues(Quantity quantity, float[] values) {
  /** Where a horizon has picks in both time and depth, its level is given as elevation. */
  public static HorizonValues of(Horizon horizon, PickSet picks, String property) {
    boolean mixed =
        horizon.pickSets().stream()
            .anyMatch(other -> other.carrier().domain() != picks.carrier().domain());
    if (property.equals(HorizonStyle.ELEVATION) || (mixed && property.equals(HorizonStyle.LEVEL))) {
      return atPicks(
          Quantity.ELEVATION,
          picks,
          station -> picks.carrier().elevationOf(picks.levels()[station]));
    }
    if (property.equals(HorizonStyle.CONFIDENCE)) {
      return atPicks(new Quantity("Confidence", ""), picks, station -> picks.confidence()[station]);
    }
    if (property.equals(HorizonStyle.LEVEL)) {
      return picks.carrier().domain() == Domain.TIME
          ? atPicks(
              new Quantity("Two-way time", picks.carrier().timeScale().timeUnit()),
              picks,
              station -> (float) picks.carrier().timeScale().perSecond() * picks.levels()[station])
          : atPicks(new Quantity("Depth", "m"), picks, station -> picks.levels()[station]);
    }
    return picks.attributes().stream()
        .filter(attribute -> attribute.name().equals(property))
        .findFirst()
        .map(
            attribute ->
                atPicks(
                    new Quantity(attribute.name(), attribute.unit()),
                    picks,
                    station -> attribute.values()[station]))
        .orElseGet(() -> atPicks(new Quantity(property, ""), picks, station -> Double.NaN));
  }

  private static HorizonValues atPicks(
      Quantity quantity, PickSet picks, IntToDoubleFunction value) {
    float[] values = new float[picks.levels().length];
    for (int station = 0; station < values.length; station++) {
      values[station] = picks.isPicked(station) ? (float) value.applyAsDouble(station) : Float.NaN;
    }
    return new HorizonValues(quantity, values);
  }
}
