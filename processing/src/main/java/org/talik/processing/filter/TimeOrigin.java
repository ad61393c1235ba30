package org.talik.processing.filter;

import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.processing.operation.GatherInput;

/** What a time in a parameter is counted from. */
enum TimeOrigin {
  ZERO,
  FIRST_BREAK;

  void check(GatherInput in) {
    if (this == FIRST_BREAK) {
      in.requireFirstBreaks();
    }
  }

  /** On the traces' own axis; NaN for a trace without a pick. */
  double of(TraceTable headers, int trace) {
    return this == ZERO ? 0 : headers.get(TraceField.FIRST_BREAK, trace);
  }
}
