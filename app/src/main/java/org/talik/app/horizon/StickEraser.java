package org.talik.app.horizon;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.talik.model.data.Fault;
import org.talik.model.project.Layer;
import org.talik.processing.fault.Sticks;
import org.talik.render.workspace.PickingTool;
import org.talik.render.workspace.Spot;

/** Deletes the stick under the mouse, of any fault that is shown. */
record StickEraser(Picking picking) implements PickingTool {
  private static final double REACH_PIXELS = 12;

  private record Near(Layer layer, int index, double distance) {}

  @Override
  public String hint() {
    return "Click a fault stick to delete it";
  }

  @Override
  public void click(Optional<Spot> spot) {
    spot.flatMap(this::stickAt)
        .ifPresentOrElse(this::delete, () -> picking.inform("There is no stick here."));
  }

  private Optional<Near> stickAt(Spot spot) {
    List<Near> sticks = new ArrayList<>();
    for (Layer layer : picking.workspace().snapshot().layers()) {
      if (layer.visible() && layer.data() instanceof Fault fault) {
        for (int i = 0; i < fault.sticks().size(); i++) {
          sticks.add(new Near(layer, i, Sticks.distance(fault.sticks().get(i), spot.position())));
        }
      }
    }
    return sticks.stream()
        .filter(near -> near.distance <= REACH_PIXELS * spot.pixelSize())
        .min(Comparator.comparingDouble(Near::distance));
  }

  private void delete(Near near) {
    Fault rest = Sticks.removing((Fault) near.layer.data(), near.index);
    picking
        .workspace()
        .edit(
            "Delete stick",
            project -> project.changing(near.layer.id(), now -> now.withData(rest)));
  }
}
