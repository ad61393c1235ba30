package org.talik.processing.migration;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.talik.processing.signal.Fft;

/**
 * One depth step of the split-step Fourier method (Stoffa, Fokkema, de Luna Freire and Kessinger
 * 1990, Geophysics 55, 410). Where the velocity changes much along it, each part has its own
 * reference (Kessinger 1992).
 */
final class Slab {
  private static final double CONTRAST = 1.3;
  private static final int MOST_REFERENCES = 4;

  /** The sine of the steepest angle that passes unharmed. */
  private static final double STEEPEST = 0.94;

  private final Fft fft;
  private final float[] slowness;
  private final double spacing;
  private final double thickness;
  private final int[] part;
  private final double[] references;

  /** The slownesses, in s/m, are as many as a power of two. */
  Slab(float[] slowness, double spacing, double thickness) {
    this.slowness = slowness;
    this.spacing = spacing;
    this.thickness = thickness;
    fft = Fft.atLeast(slowness.length);
    DoubleSummaryStatistics all =
        IntStream.range(0, slowness.length).mapToDouble(i -> slowness[i]).summaryStatistics();
    double ratio = Math.log(all.getMax() / all.getMin()) + 1e-9;
    int parts = (int) Math.min(MOST_REFERENCES, Math.ceil(ratio / Math.log(CONTRAST)));
    part =
        IntStream.range(0, slowness.length)
            .map(i -> (int) (parts * Math.log(slowness[i] / all.getMin()) / ratio))
            .toArray();
    references =
        IntStream.range(0, parts)
            .mapToDouble(
                p ->
                    IntStream.range(0, part.length)
                        .filter(i -> part[i] == p)
                        .mapToDouble(i -> slowness[i])
                        .average()
                        .orElse(Double.NaN))
            .toArray();
  }

  /**
   * Takes a wavefield through the slab, in place.
   *
   * @param frequency in Hz: positive for recorded waves, which get earlier, and negative for the
   *     source's
   */
  void cross(float[] field, double frequency) {
    fft.forwardComplex(field);
    float[] spectrum = field.clone();
    int count = slowness.length;
    for (int p = 0; p < references.length; p++) {
      if (Double.isNaN(references[p])) {
        continue;
      }
      float[] waves = spectrum.clone();
      double whole = frequency * references[p] * thickness;
      double scale = 1 / (count * spacing * Math.abs(frequency) * references[p]);
      for (int k = 0; k < count; k++) {
        double sine = Math.min(k, count - k) * scale;
        // Grazing waves are damped too, as they would soon come round the ends.
        double loss = sine <= STEEPEST ? 0 : 2 * Math.PI * Math.abs(whole) * (sine - STEEPEST) * 2;
        Phases.turn(
            waves,
            k,
            whole * Math.sqrt(Math.max(0, 1 - sine * sine)),
            (float) (1 / (1 + loss + loss * loss)));
      }
      fft.inverseComplex(waves);
      for (int i = 0; i < count; i++) {
        if (part[i] == p) {
          field[2 * i] = waves[2 * i];
          field[2 * i + 1] = waves[2 * i + 1];
          Phases.turn(field, i, frequency * (slowness[i] - references[p]) * thickness, 1);
        }
      }
    }
  }
}
