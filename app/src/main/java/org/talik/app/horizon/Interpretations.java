package org.talik.app.horizon;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Fault;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.style.ColourScale;
import org.talik.model.style.DefaultStyles;
import org.talik.model.style.HorizonStyle;
import org.talik.model.style.LineStyle;

/** Makes and changes the layers that hold horizons and faults. */
final class Interpretations {
  /** None is near the red, white and blue of seismic. */
  private static final List<Integer> HORIZON_COLOURS =
      List.of(0x19C23F, 0xFFC400, 0x00C8D7, 0xFF7A00, 0xA855F7, 0xA3E000, 0xFF6FB5, 0x0B8F7A);

  private static final List<Integer> FAULT_COLOURS =
      List.of(0xE02BD6, 0x8B5A2B, 0x7B3FE4, 0x5F7A00, 0xFF8A65, 0x607D8B);

  private Interpretations() {}

  static Layer newHorizon(Project project, EventType event) {
    Layer layer = named("Horizon", new Horizon(event, List.of()), project);
    return layer.withStyle(
        ((HorizonStyle) layer.style()).withColour(leastUsed(HORIZON_COLOURS, project)));
  }

  static Layer newFault(Project project) {
    return named("Fault", new Fault(List.of()), project)
        .withStyle(new LineStyle(leastUsed(FAULT_COLOURS, project)));
  }

  static OptionalInt colourOf(Layer layer) {
    if (layer.style() instanceof HorizonStyle style) {
      return OptionalInt.of(style.colour());
    }
    return layer.style() instanceof LineStyle style
        ? OptionalInt.of(style.colour())
        : OptionalInt.empty();
  }

  /** A horizon's picks on a layer, which may be none yet. */
  static PickSet picksOn(Horizon horizon, Layer carrier) {
    return horizon
        .picksOn(carrier.id())
        .orElseGet(
            () ->
                PickSet.empty(
                    Carriers.of(carrier).orElseThrow(),
                    Carriers.stationsOf(carrier.data()).orElseThrow()));
  }

  /** Gives a horizon other picks, and a colour range to suit them. */
  static Layer withPicks(Layer layer, List<PickSet> sets) {
    if (!(layer.data() instanceof Horizon horizon) || horizon.pickSets().equals(sets)) {
      return layer;
    }
    Horizon changed = new Horizon(horizon.event(), sets);
    HorizonStyle style = (HorizonStyle) layer.style();
    ColourScale fitted = DefaultStyles.fitted(changed, style).scale();
    ColourScale old = style.scale();
    return layer
        .withData(changed)
        .withStyle(
            style.withScale(
                new ColourScale(
                    old.map(),
                    fitted.min(),
                    fitted.max(),
                    old.logarithmic() && fitted.min() > 0,
                    old.reversed())));
  }

  /** What is picked on synthetic or unplaced data is itself so. */
  static Layer pickedOn(Layer layer, Layer carrier) {
    return layer
        .withVisible(true)
        .withSynthetic(layer.synthetic() || carrier.synthetic())
        .withPositioned(layer.positioned() && carrier.positioned())
        .withAssumptions(
            Stream.concat(
                    layer.assumptions().stream(), Stream.of("Picked on " + carrier.name() + "."))
                .distinct()
                .toList());
  }

  /** Changes a layer, adding it first if it is new. */
  static Project changing(Project project, Layer layer, UnaryOperator<Layer> change) {
    return (project.layer(layer.id()).isPresent() ? project : project.adding(layer))
        .changing(layer.id(), change);
  }

  private static Layer named(String noun, Dataset data, Project project) {
    Set<String> taken = project.layers().stream().map(Layer::name).collect(Collectors.toSet());
    int number = 1;
    while (taken.contains(noun + " " + number)) {
      number++;
    }
    return Layer.of(noun + " " + number, data, Origin.stored(List.of()));
  }

  private static int leastUsed(List<Integer> colours, Project project) {
    List<Integer> used =
        project.layers().stream().flatMapToInt(layer -> colourOf(layer).stream()).boxed().toList();
    return Collections.min(
        colours, Comparator.comparing(colour -> Collections.frequency(used, colour)));
  }
}
