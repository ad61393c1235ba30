package org.talik.processing.attribute;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.IntToDoubleFunction;
import org.talik.model.data.Quantity;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reach;
import org.talik.processing.operation.TraceInput;
import org.talik.processing.operation.TraceKernel;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.CentredFilter;

/**
 * The amplitude at one frequency, by a Fourier transform in a sliding Hann window. A sinusoid of
 * that frequency gives its own amplitude to 1 %, for three periods or more and up to 60 % of the
 * Nyquist frequency.
 */
final class SpectralDecomposition {
  static final String NAME_START = "Amplitude at ";

  static final Operation<Parameters> OPERATION =
      Operation.onTraces(
          "spectral-decomposition",
          "Spectral decomposition",
          "The amplitude at one frequency, in a Hann window that slides down the trace. A thin bed"
              + " is brightest at the frequency it tunes to.",
          Parameters.class,
          SpectralDecomposition::kernel);

  record Parameters(
      @Param(
              about = "Above zero and below the Nyquist frequency.",
              usual = "30",
              unit = Unit.FREQUENCY,
              min = 0)
          double frequency,
      @Param(
              about = "The length of the window. Longer separates frequencies but blurs events.",
              usual = "3",
              unit = Unit.PERIODS,
              min = 2,
              max = 12)
          double periods) {}

  private SpectralDecomposition() {}

  private static TraceKernel kernel(TraceInput input, Parameters given) {
    String unit = Unit.FREQUENCY.symbol(input.axis().domain());
    int count = input.axis().sampling().count();
    double lowest = 2 * input.nyquist() / count;
    if (given.frequency() < lowest || given.frequency() >= input.nyquist()) {
      throw new IllegalArgumentException(
          "frequency must lie between %s %s, one period to a trace, and the Nyquist frequency of %s, not at %s"
              .formatted(brief(lowest), unit, brief(input.nyquist()), brief(given.frequency())));
    }
    double turn = Math.PI * given.frequency() / input.nyquist();
    int half = (int) Math.min(count, Math.PI * given.periods() / turn);
    IntToDoubleFunction hann = lag -> 1 + Math.cos(turn * lag / given.periods());
    CentredFilter window = new CentredFilter(half, hann);
    CentredFilter cosine =
        new CentredFilter(half, lag -> hann.applyAsDouble(lag) * Math.cos(turn * lag));
    CentredFilter sine =
        new CentredFilter(half, lag -> hann.applyAsDouble(lag) * Math.sin(turn * lag));
    return TraceKernel.eachTrace(
        new Quantity(NAME_START + brief(given.frequency()) + " " + unit, input.quantity().unit()),
        Reach.window(half),
        (in, offset, out) -> {
          float[] values = new float[in.length];
          float[] present = new float[in.length];
          for (int k = 0; k < in.length; k++) {
            if (!Float.isNaN(in[k])) {
              values[k] = in[k];
              present[k] = 1;
            }
          }
          int end = offset + out.length;
          float[] real = cosine.apply(values, offset, end);
          float[] imaginary = sine.apply(values, offset, end);
          // Only the part of the window that holds samples counts, so the ends do not fade.
          float[] weight = window.apply(present, offset, end);
          for (int k = 0; k < out.length; k++) {
            double power = (double) real[k] * real[k] + (double) imaginary[k] * imaginary[k];
            out[k] = (float) (2 * Math.sqrt(power) / weight[k]);
          }
        });
  }

  private static String brief(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(4)).stripTrailingZeros().toPlainString();
  }
}
