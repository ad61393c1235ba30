package org.talik.model.format.seismic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.seismic.TraceField;

/** What a header word can hold that is not a {@link TraceField} by itself. */
enum HeaderPart {
  /** SEG-Y's trace identification code, which gives the component or marks a dead trace. */
  TRACE_ID,
  /** The ground's elevation at the source. */
  SOURCE_SURFACE_Z,
  CMP_X,
  CMP_Y,
  YEAR,
  /** Of the year, from 1. */
  DAY,
  HOUR,
  MINUTE,
  SECOND,
  SECOND_FRACTION,
  /** The fraction of a second in the clock time of the first sample. It is written, not read. */
  START_FRACTION,
  /** The gather's number in its file, from 1. */
  GATHER,
  /** 1 if the source truly stands at (0, 0), plus 2 if the receiver does. */
  AT_ORIGIN;

  /** All that a layout may name. */
  static List<String> names() {
    return Stream.concat(
            Arrays.stream(TraceField.values()).map(Enum::name),
            Arrays.stream(values()).map(Enum::name))
        .toList();
  }
}
