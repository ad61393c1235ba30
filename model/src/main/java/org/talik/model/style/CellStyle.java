package org.talik.model.style;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How a cell model is drawn.
 *
 * @param property the name of the quantity shown
 * @param cutAway where the cells of a 3D mesh are left out
 */
public record CellStyle(
    ColourScale scale, String property, boolean edges, @Nullable CutAway cutAway, Fading fading)
    implements ScaledStyle {
  public CellStyle {
    // A project may have been saved without it.
    fading = Objects.requireNonNullElse(fading, Fading.AUTOMATIC);
  }

  public CellStyle(ColourScale scale, String property, boolean edges, @Nullable CutAway cutAway) {
    this(scale, property, edges, cutAway, Fading.AUTOMATIC);
  }

  @Override
  public CellStyle withScale(ColourScale changed) {
    return new CellStyle(changed, property, edges, cutAway, fading);
  }

  public CellStyle withProperty(String changed) {
    return new CellStyle(scale, changed, edges, cutAway, fading);
  }

  public CellStyle withEdges(boolean changed) {
    return new CellStyle(scale, property, changed, cutAway, fading);
  }

  public CellStyle withCutAway(@Nullable CutAway changed) {
    return new CellStyle(scale, property, edges, changed, fading);
  }

  public CellStyle withFading(Fading changed) {
    return new CellStyle(scale, property, edges, cutAway, changed);
  }
}
