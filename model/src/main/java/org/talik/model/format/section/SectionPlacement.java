package org.talik.model.format.section;

import org.jspecify.annotations.Nullable;

/**
 * Where a section goes. With neither {@code drape} nor {@code topElevation}, its heights come from
 * the line's stations, or else stay its own; one with none hangs from any terrain that covers it.
 *
 * @param line null to leave it where it is on the map
 * @param firstDistance the distance along the section of the line's first point; null to work it
 *     out
 * @param drape whether to hang it from the terrain
 * @param topElevation the elevation to move the start of its top to, unless it is draped
 */
public record SectionPlacement(
    @Nullable SurveyLine line,
    @Nullable Double firstDistance,
    boolean drape,
    @Nullable Double topElevation) {
  public static final SectionPlacement UNCHANGED = new SectionPlacement(null, null, false, null);

  public static SectionPlacement along(SurveyLine line) {
    return new SectionPlacement(line, null, false, null);
  }

  public SectionPlacement draped() {
    return new SectionPlacement(line, firstDistance, true, null);
  }
}
