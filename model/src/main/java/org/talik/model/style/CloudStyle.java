package org.talik.model.style;

/**
 * How a point cloud is drawn.
 *
 * @param pointSize a multiple of the size that suits the spacing of the points
 */
public record CloudStyle(
    ColourScale scale, CloudColouring colouring, double pointSize, boolean groundOnly)
    implements ScaledStyle {

  @Override
  public CloudStyle withScale(ColourScale changed) {
    return new CloudStyle(changed, colouring, pointSize, groundOnly);
  }

  public CloudStyle withColouring(CloudColouring changed) {
    return new CloudStyle(scale, changed, pointSize, groundOnly);
  }

  public CloudStyle withPointSize(double changed) {
    return new CloudStyle(scale, colouring, changed, groundOnly);
  }

  public CloudStyle withGroundOnly(boolean changed) {
    return new CloudStyle(scale, colouring, pointSize, changed);
  }
}
