package org.talik.processing.ert;

import org.talik.model.ert.Reading;
import org.talik.processing.inversion.InversionSettings;

/**
 * How a line is inverted.
 *
 * @param error of a reading, as a fraction
 * @param ownErrors whether readings that have an error of their own keep it, though at least 1 %
 * @param depth of the section in metres; 0 to go by the deepest readings
 */
public record ErtSettings(
    double error,
    boolean ownErrors,
    CellWidth cellWidth,
    double depth,
    Fade fade,
    InversionSettings inversion) {
  public static final ErtSettings DEFAULT =
      new ErtSettings(
          0.03, true, CellWidth.AUTOMATIC, 0, Fade.SENSITIVITY, InversionSettings.DEFAULT);

  /** No 2D model of real ground predicts better than this. */
  private static final double LEAST_OWN_ERROR = 0.01;

  /** Of the section's cells, against the electrode spacing. */
  public enum CellWidth {
    /** Half a spacing on up to 200 electrodes, and a whole one on more. */
    AUTOMATIC,
    HALF_SPACING,
    WHOLE_SPACING
  }

  /** What the section's confidence is taken from. */
  public enum Fade {
    SENSITIVITY,
    DEPTH_OF_INVESTIGATION
  }

  public ErtSettings {
    if (!(error >= 1e-4 && error <= 1)) {
      throw new IllegalArgumentException("The error must be from 0.01 to 100 %.");
    }
    if (!(depth >= 0 && depth <= 1e5)) {
      throw new IllegalArgumentException("The depth must be from 0, for automatic, to 100 km.");
    }
  }

  /** The same error for every reading. */
  public ErtSettings withError(double fraction) {
    return new ErtSettings(fraction, false, cellWidth, depth, fade, inversion);
  }

  public ErtSettings withInversion(InversionSettings changed) {
    return new ErtSettings(error, ownErrors, cellWidth, depth, fade, changed);
  }

  double errorOf(Reading reading) {
    return ownErrors && reading.error() > 0 ? Math.max(LEAST_OWN_ERROR, reading.error()) : error;
  }
}
