package org.talik.processing.surface;

import org.jspecify.annotations.Nullable;
import org.talik.model.data.MapLine;

/**
 * How to grid a surface.
 *
 * @param cellSize in metres
 * @param reach how far from the data the surface may go, in metres; infinite for no limit
 * @param polygon the outline of the surface; null for the box around the data
 * @param levelLines whether to shift each line by a constant that minimises the misties
 * @param top the name of the well tops to use; empty for none
 */
public record GridSettings(
    double cellSize,
    double reach,
    @Nullable MapLine polygon,
    boolean levelLines,
    String top,
    TopUse topUse) {
  /** What well tops do to a surface. */
  public enum TopUse {
    /** Nothing: they only get residuals. */
    COMPARE,
    /** They are gridded along with the picks, which suits wells between lines. */
    AS_DATA,
    /**
     * Their residuals are spread by inverse squared distance and added, which suits dense picks.
     */
    TIE
  }

  public GridSettings {
    if (!(cellSize > 0 && reach > 0)) {
      throw new IllegalArgumentException(
          "The cell size and the distance limit must be above zero.");
    }
  }
}
