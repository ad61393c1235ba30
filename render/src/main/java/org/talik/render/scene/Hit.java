package org.talik.render.scene;

import org.talik.model.project.Layer;
import org.talik.model.space.Point3;
import org.talik.render.drawing.Piece;
import org.talik.render.workspace.Selection;

/**
 * What a ray met.
 *
 * @param point on the drawn surface, and so exactly under the cursor
 */
record Hit(Layer layer, Point3 point, Piece.Reading reading) {
  Selection selection() {
    return new Selection(layer.id(), reading.part());
  }
}
