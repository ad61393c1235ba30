package org.talik.model.format.horizon;

import org.talik.model.seismic.Domain;

/** What the values of a horizon file measure. */
public enum LevelKind {
  MILLISECONDS("Two-way time in ms", Domain.TIME),
  NANOSECONDS("Two-way time in ns", Domain.TIME),
  SECONDS("Two-way time in s", Domain.TIME),
  DEPTH("Depth below the datum", Domain.DEPTH),
  ELEVATION("Elevation", Domain.DEPTH);

  /** No survey listens for this many seconds, and no horizon lies at so few milliseconds. */
  private static final double MOST_SECONDS = 20;

  private final String label;
  private final Domain domain;

  LevelKind(String label, Domain domain) {
    this.label = label;
    this.domain = domain;
  }

  public String label() {
    return label;
  }

  public Domain domain() {
    return domain;
  }

  static LevelKind timeOfSize(double largest) {
    return largest < MOST_SECONDS ? SECONDS : MILLISECONDS;
  }
}
