package org.talik.app.horizon;

import java.util.Comparator;
import java.util.Optional;
import org.talik.app.form.Numbers;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.processing.horizon.PickEdits;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Spot;

/** Removes a pick with all that was tracked from it. */
record PruneTool(Picking picking) implements PickingTool {
  private static final double REACH_PIXELS = 6;

  private record Pick(PickSet picks, int station) {}

  @Override
  public String hint() {
    return "Click where the horizon goes wrong: that pick and all tracked from it are removed";
  }

  @Override
  public void click(Optional<Spot> spot) {
    Optional<Layer> layer =
        spot.flatMap(at -> picking.workspace().snapshot().layer(at.layerId()))
            .filter(under -> under.data() instanceof Horizon)
            .or(picking::horizon);
    layer
        .flatMap(chosen -> spot.flatMap(at -> pickAt(at, (Horizon) chosen.data())))
        .ifPresentOrElse(
            pick -> prune(layer.orElseThrow(), pick),
            () -> picking.inform("There is no pick here. Click on the horizon."));
  }

  private static Optional<Pick> pickAt(Spot spot, Horizon horizon) {
    Reach reach = new Reach(spot, spot, REACH_PIXELS);
    return horizon.pickSets().stream()
        .filter(picks -> reach.means(picks, horizon))
        .flatMap(picks -> reach.stationsIn(picks).mapToObj(station -> new Pick(picks, station)))
        .min(Comparator.comparingDouble(pick -> reach.distanceTo(pick.picks, pick.station)));
  }

  private void prune(Layer layer, Pick pick) {
    PickSet pruned = PickEdits.prune(pick.picks, pick.station);
    int removed = pick.picks.pickCount() - pruned.pickCount();
    picking.editPicks("Prune", layer, picks -> picks.equals(pick.picks) ? pruned : picks);
    picking.inform(
        removed == 0
            ? "That branch is locked."
            : "Removed " + Numbers.count(removed, "pick") + " from " + layer.name() + ".");
  }
}
