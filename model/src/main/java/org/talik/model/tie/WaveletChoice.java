package org.talik.model.tie;

import java.util.List;

/**
 * The wavelet of a synthetic. It keeps the settings of every kind, so that kinds can be compared.
 *
 * @param peak of a Ricker wavelet, in Hz
 * @param corners of an Ormsby wavelet, in Hz; a Klauder wavelet's sweep runs between the middle two
 * @param sweep the duration of that sweep, in seconds
 * @param length in seconds, of all but a Ricker wavelet
 */
public record WaveletChoice(
    Kind kind, double peak, List<Double> corners, double sweep, double length) {
  /** Where a wavelet comes from. */
  public enum Kind {
    RICKER,
    ORMSBY,
    KLAUDER,
    /** Zero phase, with the spectrum of the seismic. */
    STATISTICAL,
    /** The filter that best turns the well's reflectivity into the seismic. */
    EXTRACTED
  }

  public WaveletChoice {
    corners = List.copyOf(corners);
    Limits.require("The peak frequency", peak, 0.1, 1e5, "Hz");
    Limits.require("The sweep", sweep, 0.01, 600, "s");
    Limits.require("The wavelet's length", 1000 * length, 0.1, 2000, "ms");
    if (corners.size() != 4
        || !(corners.get(0) >= 0
            && corners.get(0) < corners.get(1)
            && corners.get(1) < corners.get(2)
            && corners.get(2) < corners.get(3))) {
      throw new IllegalArgumentException("The wavelet's frequencies must rise from left to right.");
    }
  }

  /** Settings whose spectra all centre on a frequency in Hz. */
  public static WaveletChoice around(Kind kind, double frequency) {
    return new WaveletChoice(
        kind,
        frequency,
        List.of(0.2 * frequency, 0.4 * frequency, 1.4 * frequency, 2 * frequency),
        7,
        Math.min(2, 4 / frequency));
  }

  /** The band of a Klauder wavelet's sweep, with the Ormsby corners kept outside it. */
  public WaveletChoice withBand(double low, double high) {
    return withCorners(
        List.of(
            corners.get(0) < low ? corners.get(0) : low / 2,
            low,
            high,
            corners.get(3) > high ? corners.get(3) : 1.2 * high));
  }

  public WaveletChoice withKind(Kind changed) {
    return new WaveletChoice(changed, peak, corners, sweep, length);
  }

  public WaveletChoice withPeak(double changed) {
    return new WaveletChoice(kind, changed, corners, sweep, length);
  }

  public WaveletChoice withCorners(List<Double> changed) {
    return new WaveletChoice(kind, peak, changed, sweep, length);
  }

  public WaveletChoice withSweep(double changed) {
    return new WaveletChoice(kind, peak, corners, changed, length);
  }

  public WaveletChoice withLength(double changed) {
    return new WaveletChoice(kind, peak, corners, sweep, changed);
  }
}
