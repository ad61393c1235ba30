package org.talik.devices.instrument;

import java.util.List;
import org.talik.model.file.Omissible;
import org.talik.model.survey.Require;

/** An airborne LiDAR whose mirror swings to and fro across the track. */
public record LaserScanner(
    String name,
    @Omissible String about,
    @Shown(value = "Pulse rate", unit = "Hz") double pulseHz,
    @Shown(value = "Scan rate", unit = "Hz") double scanHz,
    @Shown(value = "Half angle", unit = "degrees") double halfAngle,
    @Shown(value = "Longest range", unit = "m") double mostRange,
    @Omissible @Shown(value = "Range error", unit = "m") double rangeError,
    @Omissible List<String> assumed)
    implements Instrument {
  public LaserScanner {
    Require.within("the pulse rate", pulseHz, 1, 2e6);
    Require.within("the scan rate", scanHz, 0.1, pulseHz);
    Require.within("the half angle", halfAngle, 0.1, 60);
    Require.within("the longest range", mostRange, 1, 20_000);
    Require.notNegative("the range error", rangeError);
  }

  /** The swath's width on level ground, from some metres above it. */
  public double swath(double height) {
    return 2 * height * Math.tan(Math.toRadians(halfAngle));
  }

  /** The beam's angle right of straight down, in radians, at a time in seconds. */
  public double angle(double time) {
    double cycle = time * scanHz - Math.floor(time * scanHz);
    return Math.toRadians(halfAngle) * (4 * Math.abs(cycle - 0.5) - 1);
  }
}
