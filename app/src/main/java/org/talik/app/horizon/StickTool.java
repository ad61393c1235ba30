package org.talik.app.horizon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Fault;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.FaultStick;
import org.talik.model.project.Carriers;
import org.talik.model.project.Layer;
import org.talik.processing.fault.Sticks;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Spot;
import org.talik.render.workspace.Workspace;

/** Picks a fault's sticks. A stick joins the fault with its second point, and each point undoes. */
final class StickTool implements PickingTool {
  private final Picking picking;
  private @Nullable Place start;

  /** The stick's place in its fault. */
  private int index;

  private String faultId = "";

  StickTool(Picking picking) {
    this.picking = picking;
  }

  @Override
  public String hint() {
    return "Click along the fault · double-click, Enter or another section ends the stick";
  }

  @Override
  public void click(Optional<Spot> spot) {
    Place.clicked(picking, spot, "The point").ifPresent(this::add);
  }

  @Override
  public void finish() {
    cancel();
  }

  @Override
  public boolean cancel() {
    boolean begun = start != null;
    start = null;
    picking.workspace().sketchProperty().set(Sketch.NONE);
    return begun;
  }

  private void add(Place place) {
    Workspace workspace = picking.workspace();
    Layer layer = picking.fault().orElseGet(() -> Interpretations.newFault(workspace.project()));
    List<FaultStick> sticks = new ArrayList<>(((Fault) layer.data()).sticks());
    Place first = start;
    boolean joined = !faultId.isEmpty();
    if (first == null
        || !first.sharesSectionWith(place)
        || (joined && !(faultId.equals(layer.id()) && sticks.size() == index + 1))) {
      start = place;
      faultId = "";
      workspace.sketchProperty().set(new Sketch(List.of(place.position()), false));
      return;
    }
    if (!joined) {
      index = sticks.size();
      faultId = layer.id();
      Carrier carrier = Carriers.of(place.carrier()).orElseThrow();
      sticks.add(Sticks.startingAt(carrier, first.position().onMap(), first.level()));
    }
    sticks.set(index, Sticks.adding(sticks.get(index), place.position().onMap(), place.level()));
    UnaryOperator<Layer> change =
        now -> Interpretations.pickedOn(now.withData(new Fault(sticks)), place.carrier());
    workspace.edit("Fault stick", project -> Interpretations.changing(project, layer, change));
    workspace.sketchProperty().set(Sketch.NONE);
    if (sticks.size() == 1) {
      picking.select(layer);
    }
  }
}
