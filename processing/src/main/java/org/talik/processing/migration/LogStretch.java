package org.talik.processing.migration;

import java.util.stream.IntStream;
import org.talik.model.space.Sampling;
import org.talik.processing.signal.Fft;
import org.talik.processing.signal.SincInterpolation;

/**
 * Dip moveout of one common-offset section. On a logarithmic time axis it is the same at all times,
 * and so is a shift of phase in frequency and wavenumber (Zhou, Mason and Greenhalgh 1996,
 * Geophysics 61, 815).
 */
final class LogStretch {
  /**
   * Times under this share of the last are left alone, since the axis grows without end towards
   * zero.
   */
  private static final double EARLIEST = 0.03;

  private final Sampling time;
  private final double first;
  private final double step;
  private final int count;
  private final Fft fft;

  LogStretch(Sampling time) {
    this.time = time;
    first = Math.max(time.first(), EARLIEST * time.last());
    step = time.step() / time.last();
    count = (int) Math.ceil(Math.log(time.last() / first) / step) + 1;
    fft = Fft.atLeast(count + count / 8);
  }

  /**
   * What dip moveout adds to each trace.
   *
   * @param halfOffset in trace spacings; a negative one undoes the positive
   */
  float[][] change(float[][] traces, double halfOffset, Runnable check) {
    double[] indices =
        IntStream.range(0, count)
            .mapToDouble(k -> time.indexOf(first * Math.exp(k * step)))
            .toArray();
    float[][] spectra = new float[traces.length][];
    for (int i = 0; i < traces.length; i++) {
      float[] stretched = new float[count];
      for (int k = 0; k < count; k++) {
        stretched[k] = SincInterpolation.at(traces[i], indices[k]);
      }
      spectra[i] = fft.forward(stretched);
    }
    Fft across =
        Fft.atLeast(traces.length + (int) Math.min(traces.length, Math.abs(halfOffset)) + 4);
    for (int bin = 0; bin < fft.bins(); bin++) {
      check.run();
      float[] row = new float[2 * across.length()];
      for (int i = 0; i < traces.length; i++) {
        System.arraycopy(spectra[i], 2 * bin, row, 2 * i, 2);
      }
      across.forwardComplex(row);
      double omega = 2 * Math.PI * Math.max(1e-9, fft.frequency(bin)) / step;
      for (int k = 0; k <= across.length() / 2; k++) {
        double slope = 4 * Math.PI * across.frequency(k) * halfOffset / omega;
        double root = Math.sqrt(1 + slope * slope);
        double phase =
            Math.copySign(omega / 2 * (root - 1 - Math.log((root + 1) / 2)), -halfOffset);
        float real = (float) Math.cos(phase) - 1;
        float imaginary = (float) Math.sin(phase);
        Phases.multiply(row, k, real, imaginary);
        if (k > 0 && 2 * k < across.length()) {
          Phases.multiply(row, across.length() - k, real, imaginary);
        }
      }
      across.inverseComplex(row);
      for (int i = 0; i < traces.length; i++) {
        System.arraycopy(row, 2 * i, spectra[i], 2 * bin, 2);
      }
    }
    double[] back =
        IntStream.range(0, time.count())
            .mapToDouble(
                k ->
                    time.valueAt(k) < first ? Double.NaN : Math.log(time.valueAt(k) / first) / step)
            .toArray();
    float[][] change = new float[traces.length][time.count()];
    for (int i = 0; i < traces.length; i++) {
      float[] stretched = fft.inverse(spectra[i], count);
      for (int k = 0; k < back.length; k++) {
        change[i][k] = SincInterpolation.at(stretched, back[k]);
      }
    }
    return change;
  }
}
