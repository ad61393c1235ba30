package org.talik.model.format.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.talik.model.well.MinimumCurvature;
import org.talik.model.well.Station;

/** Cleans up the stations of a deviation survey as files have them, and gives the well its path. */
final class Surveys {
  /** Deeper than any hole in feet or metres; mining packages write 90000 for "to the end". */
  private static final double END_MARK = 50_000;

  private static final double NEAR_VERTICAL_DEGREES = 5;

  private Surveys() {}

  /**
   * Sets the well's path, unless no station is usable.
   *
   * @param spudsVertical whether the hole starts straight down, as a well does, rather than in the
   *     direction of its first station, as a hole drilled at a dip does
   */
  static void apply(List<Station> read, boolean spudsVertical, WellBuilder well, Remarks remarks) {
    NavigableMap<Double, Station> byDepth = new TreeMap<>();
    for (Station station : read) {
      boolean plumb = station.inclination() % 180 == 0;
      double azimuth = plumb && Double.isNaN(station.azimuth()) ? 0 : station.azimuth();
      if (Double.isNaN(station.measuredDepth() + station.inclination() + azimuth)) {
        remarks.warn(well.name, "stations without a depth or a direction are left out.");
        continue;
      }
      Station whole = new Station(station.measuredDepth() + 0.0, station.inclination(), azimuth);
      Station twin = byDepth.put(whole.measuredDepth(), whole);
      if (twin != null && !twin.equals(whole)) {
        remarks.warn(well.name, "a depth has two different stations; the later is used.");
      }
    }
    if (byDepth.isEmpty()) {
      return;
    }
    double last = byDepth.lastKey();
    if (last >= END_MARK) {
      remarks.assume(
          "A station at a depth of "
              + Remarks.length(last)
              + " is taken to mean the end of the hole.");
      Station mark = byDepth.lastEntry().getValue();
      byDepth.tailMap(END_MARK).clear();
      if (byDepth.isEmpty()) {
        byDepth.put(0.0, new Station(0, mark.inclination(), mark.azimuth()));
      }
    }
    List<Station> stations = new ArrayList<>(byDepth.values());
    Station first = stations.get(0);
    if (first.measuredDepth() > 0 && spudsVertical) {
      stations.add(0, new Station(0, 0, first.azimuth()));
      remarks.assume("The hole is taken to start vertically above the first station.");
      if (first.inclination() > NEAR_VERTICAL_DEGREES) {
        remarks.warn(
            well.name,
            "the survey starts below the head in a hole already deviated, so the path above it is a guess.");
      }
    }
    try {
      well.trajectory = MinimumCurvature.through(stations);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          (well.name.isEmpty() ? "" : well.name + ": ") + e.getMessage(), e);
    }
    well.surveyedDepth = Math.max(0, byDepth.lastKey());
  }

  /**
   * Makes a function from dip to inclination. Files differ on the sign of down, and most holes go
   * down, so the commoner sign is taken for it.
   */
  static DoubleUnaryOperator inclinationFromDip(double[] dips, Remarks remarks) {
    boolean negativeDown =
        Arrays.stream(dips).filter(dip -> dip < 0).count()
            > Arrays.stream(dips).filter(dip -> dip > 0).count();
    remarks.assume(
        "Dip is from the horizontal, and "
            + (negativeDown ? "negative" : "positive")
            + " downwards.");
    if (Arrays.stream(dips).anyMatch(dip -> negativeDown ? dip > 0 : dip < 0)) {
      remarks.doubt(
          "Dips have both signs; the "
              + (negativeDown ? "positive" : "negative")
              + " ones, being fewer, are drawn upwards.");
    }
    return dip -> negativeDown ? 90 + dip : 90 - dip;
  }
}
