package org.talik.render.workspace;

import org.talik.model.project.Layer;

/**
 * The selected layer.
 *
 * @param part the name of a well, or a slice's position in its style's list; empty for the whole
 *     layer
 */
public record Selection(String layerId, String part) {
  public static Selection of(Layer layer) {
    return new Selection(layer.id(), "");
  }
}
