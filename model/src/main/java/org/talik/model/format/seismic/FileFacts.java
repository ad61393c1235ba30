package org.talik.model.format.seismic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of all its traces.
 *
 * @param encoding such as "SEG-Y revision 1, big-endian IBM floats"
 * @param text its text headers, line by line
 * @param interval in microseconds, or thousandths of the depth unit; zero if not given
 * @param start of the first sample, where the file gives it and the trace headers do not
 * @param sorting the code at byte 3229
 */
record FileFacts(
    Kind kind,
    String encoding,
    String text,
    double interval,
    @Nullable Double start,
    boolean feet,
    int sorting,
    List<String> warnings) {
  enum Kind {
    /** SEG-Y revision 0, in which bytes 181 to 240 may hold anything. */
    EARLY_SEGY,
    SEGY,
    SU,
    MATRIX
  }

  boolean stacked() {
    return sorting == 4;
  }
}
