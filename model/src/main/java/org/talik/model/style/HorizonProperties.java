package org.talik.model.style;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.horizon.LineStations;
import org.talik.model.horizon.PickAttribute;
import org.talik.model.horizon.PickSet;

/** What a horizon can be coloured by, and exported as. */
public final class HorizonProperties {
  private HorizonProperties() {}

  /** Names as {@link HorizonStyle#property} takes them. */
  public static List<String> of(Horizon horizon) {
    return Stream.concat(
            Stream.of(HorizonStyle.LEVEL, HorizonStyle.ELEVATION, HorizonStyle.CONFIDENCE),
            horizon.pickSets().stream()
                .flatMap(picks -> picks.attributes().stream())
                .map(PickAttribute::name))
        .distinct()
        .toList();
  }

  /** What a property measures, without reading its values. */
  public static Quantity quantityOf(Horizon horizon, String property) {
    List<PickSet> bare =
        horizon.pickSets().stream()
            .map(
                picks ->
                    PickSet.empty(picks.carrier(), new LineStations(new double[0], new double[0]))
                        .withAttributes(picks.attributes()))
            .toList();
    return bare.stream()
        .map(
            picks ->
                HorizonValues.of(new Horizon(horizon.event(), bare), picks, property).quantity())
        .max(Comparator.comparing(quantity -> quantity.unit().length()))
        .orElse(new Quantity(property, ""));
  }
}
