package org.talik.model.table;

/** How sure a use is that a table is its own. */
public enum Confidence {
  /** The columns would fit, but so would much else. It is offered, and never imported unasked. */
  GUESS,
  /** There are no headings to go by, but the values have a pattern that little else has. */
  LIKELY,
  /** The headings say so. */
  CERTAIN
}
