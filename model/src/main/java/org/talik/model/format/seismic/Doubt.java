package org.talik.model.format.seismic;

/** A proposal that a person should check. It lapses once they choose for themselves. */
record Doubt(Topic topic, String text) {
  enum Topic {
    LAYOUT,
    DOMAIN,
    INTERVAL,
    FRAME,
    /** Nothing chosen later settles it. */
    ANSWERS
  }
}
