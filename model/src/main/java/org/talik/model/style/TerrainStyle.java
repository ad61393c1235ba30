package org.talik.model.style;

import org.jspecify.annotations.Nullable;

/**
 * How a surface is drawn.
 *
 * @param contourInterval in metres; zero for no contours
 * @param imageLayerId the orthophoto that {@link TerrainColouring#IMAGE} drapes
 */
public record TerrainStyle(
    ColourScale scale,
    TerrainColouring colouring,
    boolean hillshade,
    double contourInterval,
    @Nullable String imageLayerId,
    @Nullable CutAway cutAway)
    implements ScaledStyle {

  @Override
  public TerrainStyle withScale(ColourScale changed) {
    return new TerrainStyle(changed, colouring, hillshade, contourInterval, imageLayerId, cutAway);
  }

  public TerrainStyle withColouring(TerrainColouring changed) {
    return new TerrainStyle(scale, changed, hillshade, contourInterval, imageLayerId, cutAway);
  }

  public TerrainStyle withHillshade(boolean changed) {
    return new TerrainStyle(scale, colouring, changed, contourInterval, imageLayerId, cutAway);
  }

  public TerrainStyle withContourInterval(double changed) {
    return new TerrainStyle(scale, colouring, hillshade, changed, imageLayerId, cutAway);
  }

  public TerrainStyle withImageLayerId(@Nullable String changed) {
    return new TerrainStyle(scale, colouring, hillshade, contourInterval, changed, cutAway);
  }

  public TerrainStyle withCutAway(@Nullable CutAway changed) {
    return new TerrainStyle(scale, colouring, hillshade, contourInterval, imageLayerId, changed);
  }
}
