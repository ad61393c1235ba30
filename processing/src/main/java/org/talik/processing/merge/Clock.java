package org.talik.processing.merge;

import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;

/**
 * What keeps a trace's time: its recorder or, where the headers name none, its station's own.
 *
 * @param type zero if not stated
 */
public record Clock(int type, int number) {
  public static Clock of(TraceTable headers, int trace) {
    double number =
        headers.get(
            TraceField.RECORDER,
            trace,
            headers.get(
                TraceField.RECEIVER_STATION,
                trace,
                headers.get(TraceField.CHANNEL, trace, trace + 1)));
    return new Clock(typeOf(headers, trace), (int) number);
  }

  static int typeOf(TraceTable headers, int trace) {
    return (int) headers.get(TraceField.RECORDER_TYPE, trace, 0);
  }

  String label() {
    return number + (type == 0 ? "" : " (type " + type + ")");
  }
}
