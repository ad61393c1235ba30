package org.talik.processing.correlation;

/** Reads one layer down one hole. */
interface HoleReader {
  /**
   * The value at one depth.
   *
   * @param offset the distance on the map from the hole to where the value lies
   */
  record Reading(double value, double offset, boolean constrained) {}

  Reading at(double measuredDepth);

  /** How depths become the layer's own levels, as a clause with its comma; empty if plainly. */
  default String method() {
    return "";
  }
}
