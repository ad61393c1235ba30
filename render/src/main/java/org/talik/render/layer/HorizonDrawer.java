package org.talik.render.layer;

import java.util.ArrayList;
import java.util.List;
import org.talik.model.data.Horizon;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.style.HorizonStyle;
import org.talik.render.drawing.Drawing;

/** Draws a horizon: surfaces where its picks fill a grid, and lines elsewhere. */
final class HorizonDrawer implements LayerDrawer {
  private final List<PickSetDrawer> drawers = new ArrayList<>();

  @Override
  public Drawing draw(Request request) {
    Layer layer = request.layer();
    List<PickSet> sets = ((Horizon) layer.data()).pickSets();
    drawers.subList(Math.min(sets.size(), drawers.size()), drawers.size()).clear();
    Drawing all = Drawing.NOTHING;
    for (int index = 0; index < sets.size(); index++) {
      if (index == drawers.size()) {
        drawers.add(new PickSetDrawer());
      }
      all = all.joining(drawers.get(index).draw(sets.get(index), request));
    }
    return all.legends().isEmpty() && !all.extent().isEmpty()
        ? all.joining(LineDrawer.key(layer, ((HorizonStyle) layer.style()).colour()))
        : all;
  }
}
