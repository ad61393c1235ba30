package org.talik.render.gather;

import org.talik.model.seismic.Domain;
import org.talik.model.seismic.TimeScale;
import org.talik.model.seismic.VerticalAxis;

/**
 * The units that people read an axis of traces in.
 *
 * @param perUnit how many of them make a second or a metre
 * @param frequency the unit of frequency that goes with them
 * @param perCycle how many of those make one cycle a second or a metre
 */
public record AxisUnit(
    String quantity, String symbol, double perUnit, String frequency, double perCycle) {
  public static final AxisUnit MILLISECONDS = new AxisUnit("Time", "ms", 1e3, "Hz", 1);
  public static final AxisUnit NANOSECONDS = new AxisUnit("Time", "ns", 1e9, "MHz", 1e-6);
  public static final AxisUnit METRES = new AxisUnit("Depth", "m", 1, "1/km", 1e3);

  public static AxisUnit of(VerticalAxis axis) {
    return axis.domain() != Domain.TIME
        ? METRES
        : TimeScale.of(axis) == TimeScale.RADAR ? NANOSECONDS : MILLISECONDS;
  }

  public String label() {
    return quantity + " (" + symbol + ")";
  }

  public String frequencyLabel() {
    return (equals(METRES) ? "Vertical wavenumber (" : "Frequency (") + frequency + ")";
  }

  /** How many of these units make the millisecond or metre that flows are written in. */
  public double perFlowUnit() {
    return equals(NANOSECONDS) ? 1e6 : 1;
  }
}
