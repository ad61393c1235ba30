package org.talik.processing.horizon;

/**
 * How boldly a horizon is tracked. Lengths are in cycles of the wavelet, as measured around the
 * picks, so that the same settings suit deep seismic, shallow seismic and radar.
 *
 * @param leastCorrelation that a trace must have with the one it is tracked from
 * @param windowCycles the length of waveform that is compared
 * @param stepCycles how far the event may stray from its dip between neighbouring traces
 */
public record TrackingSettings(double leastCorrelation, double windowCycles, double stepCycles) {
  public static final TrackingSettings DEFAULT = new TrackingSettings(0.6, 4, 0.3);

  public TrackingSettings {
    require(leastCorrelation, 0, 1, "The least correlation must be from 0 to 1.");
    require(windowCycles, 0.5, 10, "The window must be from 0.5 to 10 cycles.");
    require(stepCycles, 0.05, 0.5, "The step must be from 0.05 to 0.5 cycles.");
  }

  private static void require(double value, double least, double most, String message) {
    if (!(value >= least && value <= most)) {
      throw new IllegalArgumentException(message);
    }
  }
}
