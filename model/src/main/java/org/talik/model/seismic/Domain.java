package org.talik.model.seismic;

/** What a trace's samples are spaced in. */
public enum Domain {
  /** Two-way time in seconds. */
  TIME,
  /** Depth below the datum in metres. */
  DEPTH
}
