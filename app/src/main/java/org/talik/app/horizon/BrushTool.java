package org.talik.app.horizon;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.talik.app.form.Numbers;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.PickSet;
import org.talik.model.horizon.Stations;
import org.talik.model.project.Layer;
import org.talik.processing.horizon.PickEdits;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Spot;

/** Erases, locks or unlocks the picks that the mouse sweeps over. */
final class BrushTool implements PickingTool {
  /** What a stroke does. */
  enum Effect {
    ERASE("Erase"),
    LOCK("Lock"),
    UNLOCK("Unlock");

    final String label;

    Effect(String label) {
      this.label = label;
    }

    PickSet applyTo(PickSet picks, IntPredicate stations) {
      return this == ERASE
          ? PickEdits.erase(picks, stations)
          : PickEdits.lock(picks, stations, this == LOCK);
    }
  }

  private final Picking picking;
  private final Supplier<Effect> effect;
  private final DoubleSupplier radius;

  /** By their stations, which stay the same while the picks on them change. */
  private final Map<Stations, BitSet> swept = new HashMap<>();

  private @Nullable Spot last;

  BrushTool(Picking picking, Supplier<Effect> effect, DoubleSupplier radius) {
    this.picking = picking;
    this.effect = effect;
    this.radius = radius;
  }

  @Override
  public String hint() {
    return switch (effect.get()) {
      case ERASE -> "Drag over the picks to erase, on a section, the map or the surface";
      case LOCK -> "Drag over the picks to lock: no tool changes them after that";
      case UNLOCK -> "Drag over the picks to unlock";
    };
  }

  @Override
  public double brushRadius() {
    return radius.getAsDouble();
  }

  @Override
  public void click(Optional<Spot> spot) {
    if (spot.isPresent() && grab(spot.get())) {
      release();
    }
  }

  @Override
  public boolean grab(Spot spot) {
    if (picking.horizon().isEmpty()) {
      return false;
    }
    last = spot;
    drag(spot);
    return true;
  }

  @Override
  public void drag(Spot spot) {
    Spot from = last;
    Layer layer = picking.horizon().orElse(null);
    if (from == null || layer == null || !(layer.data() instanceof Horizon horizon)) {
      return;
    }
    // In the scene the mouse can fall off one thing onto another far behind it.
    boolean unbroken = (from.onSection() == null) == (spot.onSection() == null);
    Reach reach = new Reach(unbroken ? from : spot, spot, brushRadius());
    for (PickSet picks : horizon.pickSets()) {
      if (reach.means(picks, horizon)) {
        reach
            .stationsIn(picks)
            .forEach(swept.computeIfAbsent(picks.stations(), key -> new BitSet())::set);
      }
    }
    last = spot;
    if (effect.get() == Effect.ERASE) {
      Horizon shown =
          new Horizon(horizon.event(), horizon.pickSets().stream().map(this::brushed).toList());
      picking
          .workspace()
          .preview(project -> project.changing(layer.id(), now -> now.withData(shown)));
    }
  }

  @Override
  public void release() {
    picking
        .horizon()
        .ifPresent(layer -> picking.editPicks(effect.get().label, layer, this::brushed));
    if (effect.get() != Effect.ERASE) {
      int count = swept.values().stream().mapToInt(BitSet::cardinality).sum();
      picking.inform(effect.get().label + "ed " + Numbers.count(count, "pick") + ".");
    }
    cancel();
  }

  @Override
  public boolean cancel() {
    boolean begun = last != null;
    last = null;
    swept.clear();
    if (begun) {
      picking.workspace().cancelPreview();
    }
    return begun;
  }

  private PickSet brushed(PickSet picks) {
    BitSet stations = swept.get(picks.stations());
    return stations == null ? picks : effect.get().applyTo(picks, stations::get);
  }
}
