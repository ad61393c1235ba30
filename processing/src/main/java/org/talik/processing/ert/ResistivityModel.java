package org.talik.processing.ert;

import org.talik.model.data.CellSection;

/** The resistivity under a line, taken to be constant across it. It must be safe across threads. */
@FunctionalInterface
public interface ResistivityModel {
  /**
   * In ohm metres.
   *
   * @param distance along the line; it is also asked for far beyond the ends
   * @param depth below the ground at that distance
   */
  double at(double distance, double elevation, double depth);

  /** Depths at which it jumps all along the line, which the mesh then follows exactly. */
  default double[] boundaryDepths() {
    return new double[0];
  }

  /** Distances at which it jumps across an upright boundary, which the mesh follows exactly. */
  default double[] boundaryDistances() {
    return new double[0];
  }

  /** The main property of a section. Beyond its cells, the nearest are carried on. */
  static ResistivityModel of(CellSection section) {
    return new SectionSampler(section);
  }
}
