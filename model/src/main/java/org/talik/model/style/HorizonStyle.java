package org.talik.model.style;

/**
 * How a horizon is drawn.
 *
 * @param colour 0xRRGGBB of its line on sections
 * @param property what its surface is coloured by: {@link #LEVEL}, {@link #ELEVATION}, {@link
 *     #CONFIDENCE} or the name of an attribute
 * @param contourInterval in the property's unit; zero for no contours
 */
public record HorizonStyle(ColourScale scale, int colour, String property, double contourInterval)
    implements ScaledStyle {
  /** Two-way time in ms, or depth below the datum in metres. */
  public static final String LEVEL = "Level";

  public static final String ELEVATION = "Elevation";
  public static final String CONFIDENCE = "Confidence";

  @Override
  public HorizonStyle withScale(ColourScale changed) {
    return new HorizonStyle(changed, colour, property, contourInterval);
  }

  public HorizonStyle withColour(int changed) {
    return new HorizonStyle(scale, changed, property, contourInterval);
  }

  public HorizonStyle withProperty(String changed) {
    return new HorizonStyle(scale, colour, changed, contourInterval);
  }

  public HorizonStyle withContourInterval(double changed) {
    return new HorizonStyle(scale, colour, property, changed);
  }
}
