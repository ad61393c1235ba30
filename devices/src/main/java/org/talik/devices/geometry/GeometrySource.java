package org.talik.devices.geometry;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.talik.model.crs.Crs;
import org.talik.model.survey.Require;

/** Where the positions of field records come from. */
public sealed interface GeometrySource {
  /** The positions that the trace headers hold. */
  record Headers() implements GeometrySource {}

  /**
   * Tables or SPS files.
   *
   * @param shots without them, shot points are numbered like the stations and lie along them
   * @param relations without them, the log or the headers give each channel's station
   * @param crs of the coordinates; null for the project's
   * @param fill whether a station that is not listed lies evenly between those that are
   */
  record Tables(
      Path stations,
      @Nullable Path shots,
      @Nullable Path relations,
      @Nullable Crs crs,
      boolean fill)
      implements GeometrySource {}

  /**
   * Evenly spaced receivers and shots, in metres along a tape.
   *
   * @param firstShot where the shot point with the lowest number is
   * @param roll how far the spread moves from one shot point to the next
   */
  record Regular(
      double firstReceiver, double receiverStep, double firstShot, double shotStep, double roll)
      implements GeometrySource {
    public Regular {
      Require.finite(
          "every figure of a regular spread",
          firstReceiver,
          receiverStep,
          firstShot,
          shotStep,
          roll);
      Require.that(receiverStep != 0, "the receiver spacing cannot be zero");
    }
  }
}
