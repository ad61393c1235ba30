package org.talik.render.workspace;

import org.jspecify.annotations.Nullable;
import org.talik.model.space.Point3;

/**
 * What the mouse points at, in terms that are the same in every view.
 *
 * @param position in project coordinates; on the map its elevation may be NaN
 * @param pixelSize the metres of map distance that one pixel covers there
 * @param layerId the layer under the mouse; empty for none
 * @param onSection set on a slice, line or cell section, also where a horizon or a fault lies over
 *     it
 */
public record Spot(
    Point3 position, double pixelSize, String layerId, @Nullable OnSection onSection) {
  /**
   * A place on a volume, a line or a cell section.
   *
   * @param traverse the carrier's stations in the order that the section shows them, with -1 for a
   *     column off the data; just one on a horizontal slice
   * @param column the index into the traverse
   * @param level seconds of two-way time or metres below the datum, with any flattening undone
   */
  public record OnSection(String carrierId, int[] traverse, int column, double level) {
    public int station() {
      return traverse[column];
    }
  }
}
