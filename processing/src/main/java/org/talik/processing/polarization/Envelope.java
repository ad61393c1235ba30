package org.talik.processing.polarization;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.talik.processing.wavelet.Hilbert;

/** The envelope of the motion that several components record together. */
public final class Envelope {
  private Envelope() {}

  /** The squared envelope, summed over the components. */
  public static double[] energy(float[][] components) {
    double[] energy = new double[components[0].length];
    for (float[] trace : components) {
      double[] quadrature =
          Hilbert.of(IntStream.range(0, trace.length).mapToDouble(k -> trace[k]).toArray());
      Arrays.setAll(
          energy, k -> energy[k] + (double) trace[k] * trace[k] + quadrature[k] * quadrature[k]);
    }
    return energy;
  }

  /** The fractional index of a peak: the centroid of all of it above half its energy. */
  public static double centreOf(double[] energy, int peak) {
    double half = energy[peak] / 2;
    int first = peak;
    while (first > 0 && energy[first - 1] > half && energy[first - 1] <= energy[first]) {
      first--;
    }
    double weight = 0;
    double moment = 0;
    for (int k = first;
        k < energy.length && energy[k] > half && (k <= peak || energy[k] <= energy[k - 1]);
        k++) {
      weight += energy[k] - half;
      moment += k * (energy[k] - half);
    }
    return weight > 0 ? moment / weight : peak;
  }
}
