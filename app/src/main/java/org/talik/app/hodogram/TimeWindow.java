package org.talik.app.hodogram;

/** A window that starts some seconds after its guide, and lasts some seconds. */
record TimeWindow(Guide guide, double lead, double length) {
  /** NaN where the guide gives no time. */
  double startAt(Station station) {
    return guide.timeAt(station) + lead;
  }
}
