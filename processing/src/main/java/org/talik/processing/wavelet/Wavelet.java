package org.talik.processing.wavelet;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.talik.processing.signal.Ricker;

/**
 * A short pulse with time zero at the middle of an odd count of samples. Those made here have zero
 * phase and a peak of 1.
 *
 * @param interval between samples, in seconds
 */
public record Wavelet(double[] samples, double interval) {
  private static final int LONGEST_HALF = 100_000;

  public Wavelet {
    if (samples.length % 2 == 0 || !(interval > 0)) {
      throw new IllegalArgumentException(
          "A wavelet needs an odd count of samples and an interval above zero.");
    }
  }

  /** The Ricker wavelet whose spectrum peaks at a frequency in Hz. */
  public static Wavelet ricker(double frequency, double interval) {
    requireBand(interval, 0, frequency);
    halfCount(3 / frequency, interval);
    float[] pulse = Ricker.sampled(frequency, interval);
    return new Wavelet(
        IntStream.range(0, pulse.length).mapToDouble(i -> pulse[i]).toArray(), interval);
  }

  /**
   * The wavelet whose spectrum is a trapezium, cut to a length in seconds with tapered ends.
   *
   * @param corners in Hz: low cut, low pass, high pass and high cut
   */
  public static Wavelet ormsby(double[] corners, double length, double interval) {
    if (corners.length != 4 || !(corners[1] <= corners[2])) {
      throw new IllegalArgumentException("An Ormsby wavelet needs four rising frequencies.");
    }
    requireBand(interval, corners[0], corners[1]);
    requireBand(interval, corners[2], corners[3]);
    return tapered(
        t -> ramp(corners[2], corners[3], t) - ramp(corners[0], corners[1], t), length, interval);
  }

  /**
   * The autocorrelation of a linear sweep, cut to a length in seconds with tapered ends.
   *
   * @param sweep the sweep's duration in seconds
   */
  public static Wavelet klauder(
      double low, double high, double sweep, double length, double interval) {
    requireBand(interval, low, high);
    if (!(sweep > 0)) {
      throw new IllegalArgumentException("A sweep's length must be above zero.");
    }
    double rate = (high - low) / sweep;
    return tapered(
        t -> {
          double overlap = Math.max(0, sweep - Math.abs(t));
          return overlap * sinc(rate * t * overlap) * Math.cos(Math.PI * (low + high) * t);
        },
        length,
        interval);
  }

  /**
   * Samples a shape about time zero, tapers the outer half of each side and scales the peak to 1.
   */
  public static Wavelet tapered(DoubleUnaryOperator shape, double length, double interval) {
    int half = halfCount(length, interval);
    double[] samples = new double[2 * half + 1];
    for (int i = 0; i < samples.length; i++) {
      double outer = Math.max(0, 2.0 * Math.abs(i - half) / half - 1);
      samples[i] = shape.applyAsDouble((i - half) * interval) * (1 + Math.cos(Math.PI * outer)) / 2;
    }
    double peak = Arrays.stream(samples).map(Math::abs).max().orElseThrow();
    return new Wavelet(
        Arrays.stream(samples).map(value -> peak > 0 ? value / peak : 0).toArray(), interval);
  }

  /** The index of time zero. */
  public int centre() {
    return samples.length / 2;
  }

  /** The times of the samples, in seconds. */
  public double[] times() {
    return IntStream.range(0, samples.length).mapToDouble(i -> (i - centre()) * interval).toArray();
  }

  /** The wavelet with a phase added to every frequency; 180 degrees reverses its polarity. */
  public Wavelet rotated(double degrees) {
    return degrees == 0 ? this : new Wavelet(Hilbert.rotate(samples, degrees), interval);
  }

  /** The amplitude of its spectrum at a frequency in Hz. */
  public double amplitudeAt(double frequency) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < samples.length; i++) {
      real += samples[i] * Math.cos(2 * Math.PI * frequency * i * interval);
      imaginary += samples[i] * Math.sin(2 * Math.PI * frequency * i * interval);
    }
    return Math.hypot(real, imaginary);
  }

  /** Puts a copy at every sample of a series that has the same interval. */
  public double[] convolve(double[] series) {
    double[] trace = new double[series.length];
    for (int i = 0; i < series.length; i++) {
      if (series[i] != 0) {
        int start = i - centre();
        int end = Math.min(series.length, start + samples.length);
        for (int at = Math.max(0, start); at < end; at++) {
          trace[at] += series[i] * samples[at - start];
        }
      }
    }
    return trace;
  }

  /** The pulse of a spectrum that is 1 up to one frequency and falls straight to 0 at another. */
  private static double ramp(double from, double to, double t) {
    return (to + from) * sinc((to + from) * t) * sinc((to - from) * t);
  }

  static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(Math.PI * x) / (Math.PI * x);
  }

  private static int halfCount(double length, double interval) {
    double half = Math.rint(length / interval / 2);
    if (!(half >= 2 && half <= LONGEST_HALF)) {
      throw new IllegalArgumentException(
          "A wavelet must be from 4 to " + 2 * LONGEST_HALF + " samples long.");
    }
    return (int) half;
  }

  private static void requireBand(double interval, double low, double high) {
    if (!(low >= 0 && high > low && high * interval <= 0.5)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "A wavelet's frequencies must rise from zero to no more than the Nyquist frequency, %.0f Hz.",
              0.5 / interval));
    }
  }
}
