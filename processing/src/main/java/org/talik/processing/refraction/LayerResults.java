package org.talik.processing.refraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.talik.model.data.CellSection;
import org.talik.model.data.Dataset;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.model.space.Sampling;
import org.talik.model.traveltime.TravelTimes;

/** Turns a layered model into layers of a project. */
public final class LayerResults {
  private LayerResults() {}

  /** The velocity section, then a horizon on it for each refractor, where that was seen. */
  public static List<Layer> of(Layer source, TravelTimes times, LayeredModel model) {
    List<String> notes = new ArrayList<>(model.notes());
    notes.add(
        String.format(
            Locale.ROOT,
            "It fits %d picks of %s to %.2f ms RMS.",
            model.picksUsed(),
            source.name(),
            1000 * model.rms(times)));
    notes.addAll(model.warnings());
    BiFunction<String, Dataset, Layer> made =
        (name, data) ->
            Layer.stored(name + ", " + source.name(), data)
                .withPositioned(source.positioned())
                .withSynthetic(source.synthetic())
                .withAssumptions(notes);
    CellSection section = model.section();
    Layer cells = made.apply(times.settings().method().label() + " layers", section);
    List<Layer> layers = new ArrayList<>(List.of(cells));
    Carrier carrier = Carriers.of(cells).orElseThrow();
    Sampling along = Carriers.distancesAlong(section);
    for (int layer = 1; layer < model.velocities().length; layer++) {
      PickSet picks = PickSet.empty(carrier, Carriers.stationsOf(section).orElseThrow());
      for (int i = 0; i < along.count(); i++) {
        if (model.topSeenAt(layer, along.valueAt(i))) {
          picks.levels()[i] = (float) carrier.levelOf(model.topAt(layer, along.valueAt(i)));
          picks.confidence()[i] = 1;
          picks.flags()[i] = PickSet.DRAWN;
        }
      }
      if (picks.pickCount() > 0) {
        layers.add(
            made.apply(
                String.format(
                    Locale.ROOT, "Refractor %d (%.0f m/s)", layer, model.velocities()[layer]),
                new Horizon(EventType.PEAK, List.of(picks))));
      }
    }
    return layers;
  }
}
