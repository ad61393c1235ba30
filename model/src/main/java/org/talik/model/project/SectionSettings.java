package org.talik.model.project;

/**
 * What the section view shows, and how.
 *
 * @param layerId a volume, traces or a cell section; empty while none is chosen
 * @param slice the position of a slice in a volume's style
 * @param lineId a map line along which the volume is cut instead; empty for none
 * @param clip the amplitude at which wiggles are cut off, in trace spacings
 * @param flattenOnId the horizon that the section is flattened on; empty for none
 * @param wellDistance how far off the section a well may stand and still be drawn, in metres; zero
 *     for automatic
 */
public record SectionSettings(
    String layerId,
    int slice,
    String lineId,
    Display display,
    double gain,
    double clip,
    boolean reversedPolarity,
    String flattenOnId,
    double wellDistance) {
  public static final SectionSettings DEFAULT =
      new SectionSettings("", 0, "", Display.VARIABLE_DENSITY, 1, 2, false, "", 0);

  /** How traces are drawn. */
  public enum Display {
    VARIABLE_DENSITY,
    WIGGLE,
    VARIABLE_AREA
  }

  /** Shows a layer, or one slice of a volume. */
  public SectionSettings showing(String layer, int position) {
    return new SectionSettings(
        layer, position, "", display, gain, clip, reversedPolarity, flattenOnId, wellDistance);
  }

  /** Shows a volume along a map line. */
  public SectionSettings along(String volume, String line) {
    return new SectionSettings(
        volume, slice, line, display, gain, clip, reversedPolarity, flattenOnId, wellDistance);
  }
}
