package org.talik.processing.tomography;

import org.talik.processing.inversion.InversionSettings;

/**
 * How travel times are inverted.
 *
 * @param error of every pick in s; 0 for each pick's own, or else 1.5 % of the longest time
 * @param cellWidth in m; 0 to go by the receivers' spacing
 * @param depth of the section in m; 0 to go by the longest offset
 */
record TomographySettings(
    double error, double cellWidth, double depth, InversionSettings inversion) {

  TomographySettings {
    if (!(error == 0 || (error >= 1e-6 && error <= 10))) {
      throw new IllegalArgumentException("The pick error must be from 0.001 to 10,000 ms.");
    }
    if (!(cellWidth >= 0 && cellWidth <= 1e5)) {
      throw new IllegalArgumentException("The cell width must be above zero and at most 100 km.");
    }
    if (!(depth >= 0 && depth <= 2e5)) {
      throw new IllegalArgumentException("The depth must be above zero and at most 200 km.");
    }
  }
}
