package org.talik.model.style;

import org.jspecify.annotations.Nullable;

/**
 * How a cell model is drawn.
 *
 * @param property the name of the quantity shown
 * @param cutAway where the cells of a 3D mesh are left out
 */
public record CellStyle(
    ColourScale scale, String property, boolean edges, @Nullable CutAway cutAway)
    implements ScaledStyle {

  @Override
  public CellStyle withScale(ColourScale changed) {
    return new CellStyle(changed, property, edges, cutAway);
  }

  public CellStyle withProperty(String changed) {
    return new CellStyle(scale, changed, edges, cutAway);
  }

  public CellStyle withEdges(boolean changed) {
    return new CellStyle(scale, property, changed, cutAway);
  }

  public CellStyle withCutAway(@Nullable CutAway changed) {
    return new CellStyle(scale, property, edges, changed);
  }
}
