package org.talik.processing.response;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * An analogue response, gain x prod(s - zero) / prod(s - pole) at s = 2 pi i f, with roots in
 * radians a second. It multiplies a spectrum taken with exp(-i w t), as a forward FFT's is, and is
 * causal if every pole has a negative real part.
 */
public record PoleZero(double gain, List<Complex> zeros, List<Complex> poles) {
  public static final PoleZero FLAT = new PoleZero(1, List.of(), List.of());

  public PoleZero {
    zeros = List.copyOf(zeros);
    poles = List.copyOf(poles);
  }

  /**
   * A damped oscillator's answer to ground velocity, G s^2 / (s^2 + 2 h w s + w^2).
   *
   * @param damping as a fraction of critical
   * @param sensitivity the output for 1 m/s, well above the natural frequency
   */
  public static PoleZero geophone(double naturalHz, double damping, double sensitivity) {
    return new PoleZero(sensitivity, List.of(Complex.ZERO, Complex.ZERO), pair(naturalHz, damping));
  }

  /**
   * A mass on a spring whose base is shaken: 1 at low frequencies, with a peak if lightly damped.
   */
  public static PoleZero resonance(double hz, double damping) {
    double w = 2 * Math.PI * hz;
    return new PoleZero(
        2 * damping * w, List.of(new Complex(-w / (2 * damping))), pair(hz, damping));
  }

  /** A Butterworth high-pass, 3 dB down at the corner and falling 6 dB an octave for each pole. */
  public static PoleZero lowCut(double hz, int poles) {
    return new PoleZero(1, Collections.nCopies(poles, Complex.ZERO), butterworth(hz, poles));
  }

  /** A Butterworth low-pass, 3 dB down at the corner. */
  public static PoleZero highCut(double hz, int poles) {
    return new PoleZero(Math.pow(2 * Math.PI * hz, poles), List.of(), butterworth(hz, poles));
  }

  /** A second-order notch, whose 3 dB width is its frequency over the quality. */
  public static PoleZero notch(double hz, double quality) {
    return new PoleZero(1, pair(hz, 0), pair(hz, 0.5 / quality));
  }

  /** This response followed by another. */
  public PoleZero then(PoleZero next) {
    return new PoleZero(
        gain * next.gain,
        Stream.concat(zeros.stream(), next.zeros.stream()).toList(),
        Stream.concat(poles.stream(), next.poles.stream()).toList());
  }

  public PoleZero times(double factor) {
    return new PoleZero(gain * factor, zeros, poles);
  }

  public Complex at(double hz) {
    Complex s = new Complex(0, 2 * Math.PI * hz);
    Complex value = new Complex(gain);
    for (Complex zero : zeros) {
      value = value.multiply(s.subtract(zero));
    }
    for (Complex pole : poles) {
      value = value.divide(s.subtract(pole));
    }
    return value;
  }

  private static List<Complex> pair(double hz, double damping) {
    double w = angular(hz);
    Complex root = new Complex(damping * damping - 1).sqrt().multiply(w);
    return List.of(root.subtract(damping * w), root.negate().subtract(damping * w));
  }

  private static List<Complex> butterworth(double hz, int poles) {
    double w = angular(hz);
    return IntStream.range(0, poles)
        .mapToDouble(k -> Math.PI * (2 * k + poles + 1) / (2 * poles))
        .mapToObj(angle -> new Complex(w * Math.cos(angle), w * Math.sin(angle)))
        .toList();
  }

  private static double angular(double hz) {
    if (!(hz > 0)) {
      throw new IllegalArgumentException("a corner frequency must be above 0 Hz, not " + hz);
    }
    return 2 * Math.PI * hz;
  }
}
