package org.talik.processing.polarization;

import java.util.Arrays;
import java.util.Optional;
import org.talik.model.space.Sampling;

/**
 * The first strong wave at a sensor.
 *
 * @param time of its envelope's peak, in seconds
 * @param period of its strongest frequencies, in seconds
 */
public record DirectArrival(double time, double period) {
  /**
   * An arrival's energy is this many times the trace's median, or else a good share of its most.
   */
  private static final double OVER_NOISE = 25;

  private static final double SURELY = 0.3;
  private static final double AT_LEAST = 0.01;

  /**
   * Finds it on the components of one sensor; empty if they hold nothing but noise.
   *
   * @param firstBreak in seconds, or NaN to search from the start
   */
  public static Optional<DirectArrival> of(
      float[][] components, Sampling sampling, double firstBreak) {
    double[] energy = Envelope.energy(components);
    double[] sorted = Arrays.stream(energy).sorted().toArray();
    double most = sorted[sorted.length - 1];
    double median = sorted[sorted.length / 2];
    boolean picked = !Double.isNaN(firstBreak);
    if (!(most > (picked ? 0 : OVER_NOISE / 3 * median))) {
      return Optional.empty();
    }
    double threshold = Math.min(SURELY * most, Math.max(AT_LEAST * most, OVER_NOISE * median));
    int peak = picked ? sampling.nearestIndex(firstBreak) : 0;
    while (peak + 1 < energy.length
        && energy[peak] < (picked ? Math.min(threshold, 4 * median) : threshold)) {
      peak++;
    }
    int end = peak;
    for (; end < energy.length && energy[end] > energy[peak] / 2; end++) {
      peak = energy[end] > energy[peak] ? end : peak;
    }
    int reach = 2 * Math.max(1, end - peak);
    double samples = periodOf(components, peak - reach, peak + reach);
    return Double.isFinite(samples)
        ? Optional.of(
            new DirectArrival(
                sampling.valueAt(Envelope.centreOf(energy, peak)), samples * sampling.step()))
        : Optional.empty();
  }

  /** The motion over its first cycle, before other waves join it. */
  public Optional<Polarization> polarization(float[][] components, Sampling sampling) {
    return Polarization.of(
        components,
        sampling.nearestIndex(time - 0.8 * period),
        sampling.nearestIndex(time + 0.6 * period) + 1);
  }

  /** The period, in samples, of the strongest frequencies between two samples. */
  public static double periodOf(float[][] components, int from, int to) {
    double power = 0;
    double roughness = 0;
    for (float[] trace : components) {
      for (int k = Math.max(1, from); k < Math.min(trace.length, to); k++) {
        power += (double) trace[k] * trace[k];
        roughness += Math.pow(trace[k] - trace[k - 1], 2);
      }
    }
    // A sinusoid's differences are 2 sin(pi / samples to a period) times its size.
    return Math.PI / Math.asin(Math.min(1, Math.sqrt(roughness / power) / 2));
  }
}
