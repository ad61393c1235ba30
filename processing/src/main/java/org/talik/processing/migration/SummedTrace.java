package org.talik.processing.migration;

import org.talik.model.space.Sampling;
import org.talik.processing.signal.Fft;

/**
 * A trace made ready for a diffraction sum. It is differentiated, which the sum undoes, and
 * integrated twice, so that three values give its mean under a triangle of any width (Lumley,
 * Claerbout and Bevc 1994).
 */
final class SummedTrace {
  private static final int FINER = 4;

  private final double[] twice;
  private final double first;
  private final double rate;

  /**
   * The order of the derivative, which runs backwards in time, is 0.5 on a line and 1 in a volume.
   */
  SummedTrace(float[] samples, Sampling time, double order) {
    Fft fft = Fft.atLeast(samples.length + samples.length / 4);
    Fft fine = Fft.atLeast(FINER * fft.length());
    float[] spectrum = fft.forward(samples);
    float[] padded = new float[fine.length() + 2];
    double cos = Math.cos(order * Math.PI / 2);
    double sin = -Math.sin(order * Math.PI / 2);
    for (int bin = 1; bin < fft.bins() - 1; bin++) {
      double omega = 2 * Math.PI * fft.frequency(bin);
      double gain = FINER * (order == 1 ? omega : Math.sqrt(omega));
      padded[2 * bin] = (float) (gain * (spectrum[2 * bin] * cos - spectrum[2 * bin + 1] * sin));
      padded[2 * bin + 1] =
          (float) (gain * (spectrum[2 * bin] * sin + spectrum[2 * bin + 1] * cos));
    }
    float[] derivative = fine.inverse(padded, FINER * samples.length);
    double perSecond = Math.pow(time.step(), -order);
    twice = new double[derivative.length + 2];
    double once = 0;
    for (int k = 0; k < derivative.length; k++) {
      once += perSecond * derivative[k];
      twice[k + 2] = twice[k + 1] + once;
    }
    first = time.first();
    rate = FINER / time.step();
  }

  /**
   * The mean under a triangle that is centred on a time and reaches {@code halfWidth} seconds each
   * way.
   */
  double at(double time, double halfWidth) {
    double index = (time - first) * rate + 1;
    // A whole width keeps the three interpolations alike, so that their errors cancel.
    int width = Math.max(1, (int) (halfWidth * rate + 0.5));
    return (sum(index - width) - 2 * sum(index) + sum(index + width)) / ((double) width * width);
  }

  private double sum(double index) {
    if (index <= 0) {
      return 0;
    }
    int below = Math.min((int) index, twice.length - 2);
    return twice[below] + (index - below) * (twice[below + 1] - twice[below]);
  }
}
