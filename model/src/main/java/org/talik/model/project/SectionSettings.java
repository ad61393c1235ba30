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
 * @param balanced whether each trace is divided by its own root mean square
 * @param step how many slices or gathers one key press moves
 * @param mirrored whether an upright section is seen from its other side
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
    double wellDistance,
    boolean balanced,
    int step,
    boolean mirrored) {
  public static final SectionSettings DEFAULT =
      new SectionSettings("", 0, "", Display.VARIABLE_DENSITY, 1, 2, false, "", 0, false, 1, false);

  /** How traces are drawn. */
  public enum Display {
    VARIABLE_DENSITY,
    WIGGLE,
    VARIABLE_AREA,
    WIGGLE_ON_DENSITY
  }

  /** Numbers are held to what can be drawn. */
  public SectionSettings {
    gain = gain > 0 ? Math.max(1e-3, Math.min(1e4, gain)) : 1;
    clip = clip > 0 ? Math.max(0.1, Math.min(20, clip)) : 2;
    wellDistance = wellDistance > 0 ? Math.min(1e6, wellDistance) : 0;
    step = Math.max(1, Math.min(100_000, step));
  }

  /** Shows a layer, or one slice of a volume. */
  public SectionSettings showing(String layer, int position) {
    return new SectionSettings(
        layer,
        position,
        "",
        display,
        gain,
        clip,
        reversedPolarity,
        flattenOnId,
        wellDistance,
        balanced,
        step,
        mirrored);
  }

  /** Shows a volume along a map line. */
  public SectionSettings along(String volume, String line) {
    return new SectionSettings(
        volume,
        slice,
        line,
        display,
        gain,
        clip,
        reversedPolarity,
        flattenOnId,
        wellDistance,
        balanced,
        step,
        mirrored);
  }

  public SectionSettings withDisplay(Display changed) {
    return new SectionSettings(
        layerId,
        slice,
        lineId,
        changed,
        gain,
        clip,
        reversedPolarity,
        flattenOnId,
        wellDistance,
        balanced,
        step,
        mirrored);
  }

  public SectionSettings withGain(double changed) {
    return new SectionSettings(
        layerId,
        slice,
        lineId,
        display,
        changed,
        clip,
        reversedPolarity,
        flattenOnId,
        wellDistance,
        balanced,
        step,
        mirrored);
  }

  public SectionSettings withClip(double changed) {
    return new SectionSettings(
        layerId,
        slice,
        lineId,
        display,
        gain,
        changed,
        reversedPolarity,
        flattenOnId,
        wellDistance,
        balanced,
        step,
        mirrored);
  }

  public SectionSettings withReversedPolarity(boolean changed) {
    return new SectionSettings(
        layerId,
        slice,
        lineId,
        display,
        gain,
        clip,
        changed,
        flattenOnId,
        wellDistance,
        balanced,
        step,
        mirrored);
  }

  public SectionSettings withFlattenOnId(String changed) {
    return new SectionSettings(
        layerId,
        slice,
        lineId,
        display,
        gain,
        clip,
        reversedPolarity,
        changed,
        wellDistance,
        balanced,
        step,
        mirrored);
  }

  public SectionSettings withWellDistance(double changed) {
    return new SectionSettings(
        layerId,
        slice,
        lineId,
        display,
        gain,
        clip,
        reversedPolarity,
        flattenOnId,
        changed,
        balanced,
        step,
        mirrored);
  }

  public SectionSettings withBalanced(boolean changed) {
    return new SectionSettings(
        layerId,
        slice,
        lineId,
        display,
        gain,
        clip,
        reversedPolarity,
        flattenOnId,
        wellDistance,
        changed,
        step,
        mirrored);
  }

  public SectionSettings withStep(int changed) {
    return new SectionSettings(
        layerId,
        slice,
        lineId,
        display,
        gain,
        clip,
        reversedPolarity,
        flattenOnId,
        wellDistance,
        balanced,
        changed,
        mirrored);
  }

  public SectionSettings withMirrored(boolean changed) {
    return new SectionSettings(
        layerId,
        slice,
        lineId,
        display,
        gain,
        clip,
        reversedPolarity,
        flattenOnId,
        wellDistance,
        balanced,
        step,
        changed);
  }
}
