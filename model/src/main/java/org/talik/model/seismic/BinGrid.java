package org.talik.model.seismic;

import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;

/**
 * The bins of a 3D survey. The lattice takes the inline index as i and the crossline index as j.
 */
public record BinGrid(LineRange inlines, LineRange crosslines, Lattice lattice) {
  /** The map position of a pair of line numbers, which may lie outside the grid. */
  public Point2 positionOf(double inline, double crossline) {
    return lattice.toMap(
        (inline - inlines.first()) / inlines.step(),
        (crossline - crosslines.first()) / crosslines.step());
  }
}
