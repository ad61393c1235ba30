package org.talik.devices.recording;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.talik.model.space.Sampling;
import org.talik.processing.response.PoleZero;
import org.talik.processing.signal.Fft;

/**
 * The frequencies on which a record is built.
 *
 * @param margin the seconds of padding at either end, into which a wavelet can ring without
 *     wrapping
 */
record Grid(Sampling sampling, Fft fft, double margin) {
  static Grid of(Sampling sampling, double margin) {
    return new Grid(
        sampling,
        Fft.atLeast(
            sampling.count() + (int) Math.min(1 << 21, Math.ceil(2 * margin / sampling.step()))),
        margin);
  }

  double hz(int bin) {
    return bin / (fft.length() * sampling.step());
  }

  int binsBelow(double hz) {
    return (int) Math.max(4, Math.min(fft.bins() - 1, hz / hz(1)));
  }

  double duration() {
    return sampling.count() * sampling.step();
  }

  float[] silence() {
    return new float[2 * fft.bins()];
  }

  /** A response at every frequency, with a real gain on top. */
  float[] spectrum(PoleZero response, int bins, DoubleUnaryOperator gainAtHz) {
    float[] spectrum = silence();
    for (int bin = 1; bin < bins; bin++) {
      Complex value = response.at(hz(bin)).multiply(gainAtHz.applyAsDouble(hz(bin)));
      spectrum[2 * bin] = (float) value.getReal();
      spectrum[2 * bin + 1] = (float) value.getImaginary();
    }
    return spectrum;
  }

  /** Multiplies the first spectrum by the second, in place. */
  static float[] multiply(float[] spectrum, float[] by) {
    for (int i = 0; i < spectrum.length; i += 2) {
      float real = spectrum[i] * by[i] - spectrum[i + 1] * by[i + 1];
      spectrum[i + 1] = spectrum[i] * by[i + 1] + spectrum[i + 1] * by[i];
      spectrum[i] = real;
    }
    return spectrum;
  }
}
