package org.talik.processing.polarization;

import org.talik.processing.signal.Fft;

/** The envelope of the motion that several components record together. */
public final class Envelope {
  private Envelope() {}

  /** The squared envelope, summed over the components. */
  public static double[] energy(float[][] components) {
    double[] energy = new double[components[0].length];
    for (float[] trace : components) {
      float[] quadrature = quadrature(trace);
      for (int k = 0; k < energy.length; k++) {
        energy[k] += (double) trace[k] * trace[k] + (double) quadrature[k] * quadrature[k];
      }
    }
    return energy;
  }

  /** The Hilbert transform of a trace with no very low frequencies, which needs little padding. */
  public static float[] quadrature(float[] trace) {
    Fft fft = Fft.atLeast(trace.length + trace.length / 8);
    float[] spectrum = fft.forward(trace);
    for (int k = 0; k < spectrum.length; k += 2) {
      float real = spectrum[k];
      spectrum[k] = spectrum[k + 1];
      spectrum[k + 1] = k == 0 || k == spectrum.length - 2 ? 0 : -real;
    }
    return fft.inverse(spectrum, trace.length);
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
