package org.talik.processing.merge;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.talik.model.space.Sampling;
import org.talik.processing.response.PoleZero;
import org.talik.processing.signal.Correlation;
import org.talik.processing.signal.Fft;

/**
 * What a sensor and its recorder do to ground velocity.
 *
 * @param delay how many seconds late they make everything besides
 */
public record InstrumentResponse(PoleZero shape, double delay) {
  public static final InstrumentResponse FLAT = new InstrumentResponse(PoleZero.FLAT, 0);

  /**
   * Prepares to make traces look as if another instrument had recorded them.
   *
   * @param waterLevel as a fraction of this response's peak. Frequencies that it passes more weakly
   *     are not fully restored, which keeps their noise down.
   */
  public UnaryOperator<float[]> converting(
      InstrumentResponse to, Sampling sampling, double waterLevel) {
    if (equals(to)) {
      return trace -> trace;
    }
    Fft fft = Fft.atLeast(2 * sampling.count());
    List<Complex> own =
        IntStream.range(0, fft.bins())
            .mapToObj(bin -> at(fft.frequency(bin) / sampling.step()))
            .toList();
    double floor = waterLevel * own.stream().mapToDouble(Complex::abs).max().orElseThrow();
    // Correlation.product conjugates its first factor.
    float[] conjugate = new float[2 * fft.bins()];
    for (int bin = 0; bin < fft.bins(); bin++) {
      Complex gain =
          to.at(fft.frequency(bin) / sampling.step())
              .multiply(own.get(bin).conjugate())
              .divide(Math.pow(Math.max(floor, own.get(bin).abs()), 2));
      conjugate[2 * bin] = (float) gain.getReal();
      conjugate[2 * bin + 1] = (float) -gain.getImaginary();
    }
    return trace ->
        fft.inverse(Correlation.product(conjugate, fft.forward(centred(trace))), trace.length);
  }

  private Complex at(double hz) {
    return shape.at(hz).multiply(new Complex(0, -2 * Math.PI * hz * delay).exp());
  }

  /**
   * A recorder's offset would be a step at either end, which the low frequencies would ring from.
   */
  static float[] centred(float[] trace) {
    float mean =
        (float) IntStream.range(0, trace.length).mapToDouble(k -> trace[k]).average().orElse(0);
    float[] out = new float[trace.length];
    for (int k = 0; k < out.length; k++) {
      out[k] = trace[k] - mean;
    }
    return out;
  }

  static float[] finite(float[] trace) {
    float[] out = new float[trace.length];
    for (int k = 0; k < out.length; k++) {
      out[k] = Float.isFinite(trace[k]) ? trace[k] : 0;
    }
    return out;
  }
}
