package org.talik.processing.surface;

import java.util.List;
import org.talik.model.horizon.Carrier;
import org.talik.model.project.Layer;

/**
 * A surface, and how well its data agree. Levels are in the carrier's terms.
 *
 * @param lines the name of each set of picks that a mistie refers to
 * @param shifts what was added to each set
 */
public record GriddedSurface(
    Layer layer,
    Carrier carrier,
    List<String> lines,
    List<Mistie> misties,
    double[] shifts,
    List<Residual> residuals,
    List<String> warnings) {
  /**
   * A well top against the surface, which is NaN where that does not reach.
   *
   * @param before the level of the surface from the picks alone
   */
  public record Residual(String well, double top, double before, double after) {}
}
