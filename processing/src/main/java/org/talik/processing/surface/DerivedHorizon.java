package org.talik.processing.surface;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.Horizon;
import org.talik.model.data.Quantity;
import org.talik.model.data.WellSet;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.PickAttribute;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.style.DefaultStyles;
import org.talik.model.style.HorizonStyle;
import org.talik.model.style.HorizonValues;

/** Horizon layers that are computed from other layers, and inherit their doubts. */
public final class DerivedHorizon {
  private DerivedHorizon() {}

  /** A new layer, in the line colour of the first layer that it is made from. */
  public static Layer of(
      String name, List<PickSet> sets, List<Layer> from, List<String> assumptions) {
    EventType event = from.get(0).data() instanceof Horizon first ? first.event() : EventType.NONE;
    Layer layer =
        inheriting(
            Layer.of(name, new Horizon(event, sets), Origin.stored(List.of()))
                .withAssumptions(assumptions),
            from);
    return from.get(0).style() instanceof HorizonStyle first
        ? layer.withStyle(((HorizonStyle) layer.style()).withColour(first.colour()))
        : layer;
  }

  /** The layer, marked synthetic or unpositioned if any that it depends on is. */
  public static Layer inheriting(Layer layer, List<Layer> from) {
    return layer
        .withSynthetic(layer.synthetic() || from.stream().anyMatch(Layer::synthetic))
        .withPositioned(
            layer.positioned()
                && from.stream()
                    .allMatch(other -> other.positioned() || other.data() instanceof WellSet));
  }

  /**
   * The horizon with an attribute in place of any of the same name, and coloured by it.
   *
   * @param values gives those of each set of picks
   * @param how is kept with the layer's assumptions
   */
  static Layer mapping(
      Layer layer,
      Quantity quantity,
      Function<PickSet, float[]> values,
      String how,
      List<Layer> from) {
    Horizon old = (Horizon) layer.data();
    Horizon horizon =
        new Horizon(
            old.event(),
            old.pickSets().stream()
                .map(
                    picks ->
                        picks.withAttributes(
                            Stream.concat(
                                    picks.attributes().stream()
                                        .filter(
                                            attribute -> !attribute.name().equals(quantity.name())),
                                    Stream.of(
                                        new PickAttribute(
                                            quantity.name(), quantity.unit(), values.apply(picks))))
                                .toList()))
                .toList());
    String prefix = quantity.name() + ": ";
    HorizonStyle style =
        ((HorizonStyle) layer.style()).withProperty(quantity.name()).withContourInterval(0);
    return inheriting(layer, from)
        .withData(horizon)
        .withStyle(DefaultStyles.fitted(horizon, style))
        .withAssumptions(
            Stream.concat(
                    layer.assumptions().stream().filter(note -> !note.startsWith(prefix)),
                    Stream.of(prefix + how))
                .toList());
  }

  /** Over all picks that have a value of a property. */
  public static DoubleSummaryStatistics statistics(Horizon horizon, String property) {
    return horizon.pickSets().stream()
        .map(picks -> HorizonValues.of(horizon, picks, property).values())
        .flatMapToDouble(values -> IntStream.range(0, values.length).mapToDouble(i -> values[i]))
        .filter(Double::isFinite)
        .summaryStatistics();
  }
}
