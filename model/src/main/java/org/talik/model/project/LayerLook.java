package org.talik.model.project;

import org.talik.model.style.LayerStyle;

/** How a saved view shows the layer with an id. The style holds its colours and its slices. */
public record LayerLook(String layerId, boolean visible, double opacity, LayerStyle style) {
  public static LayerLook of(Layer layer) {
    return new LayerLook(layer.id(), layer.visible(), layer.opacity(), layer.style());
  }
}
