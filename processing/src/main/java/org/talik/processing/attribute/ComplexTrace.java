package org.talik.processing.attribute;

import java.util.function.DoubleBinaryOperator;
import org.talik.model.data.Quantity;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reach;
import org.talik.processing.operation.Span;
import org.talik.processing.operation.TraceInput;
import org.talik.processing.operation.TraceKernel;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.CentredFilter;
import org.talik.processing.signal.WindowSums;

/**
 * Attributes of a trace and its Hilbert transform, taken as one complex trace. On a wavelet that
 * dies away inside the trace the envelope is right to 1e-4 of its peak. Where a trace is cut off at
 * full strength the relative error is under 0.16 over the distance to the nearer end in periods,
 * for ten periods or more below half the Nyquist frequency.
 */
final class ComplexTrace {
  static final Quantity PHASE_ANGLE = new Quantity("Instantaneous phase", "°");
  static final String ENVELOPE_NAME = "Envelope";

  static final Operation<Operation.NoParameters> ENVELOPE =
      Operation.onTraces(
          "envelope",
          "Envelope",
          "Reflection strength, whatever the phase: the size of the complex trace.",
          Operation.NoParameters.class,
          (input, none) ->
              pointwise(
                  input,
                  new Quantity(ENVELOPE_NAME, input.quantity().unit()),
                  (real, imaginary) -> Math.sqrt(real * real + imaginary * imaginary)));

  static final Operation<Operation.NoParameters> PHASE =
      Operation.onTraces(
          "instantaneous-phase",
          "Instantaneous phase",
          "The angle of the complex trace, in degrees: 0 at a peak, 90 at the zero crossing below"
              + " it and ±180 at a trough. Weak events show as clearly as strong ones.",
          Operation.NoParameters.class,
          (input, none) ->
              pointwise(
                  input, PHASE_ANGLE, (real, imaginary) -> Math.toDegrees(angle(real, imaginary))));

  static final Operation<Averaging> FREQUENCY =
      Operation.onTraces(
          "instantaneous-frequency",
          "Instantaneous frequency",
          "How fast the phase turns, in Hz or, in depth, in cycles per km. It can be negative"
              + " where events interfere.",
          Averaging.class,
          ComplexTrace::frequency);

  record Averaging(
      @Param(
              about =
                  "The length averaged over, weighted by energy, which calms the spikes where the"
                      + " envelope is weak. At 0 only the next samples count.",
              usual = "0",
              unit = Unit.VERTICAL,
              min = 0)
          double window) {}

  private ComplexTrace() {}

  private static TraceKernel pointwise(
      TraceInput input, Quantity quantity, DoubleBinaryOperator function) {
    CentredFilter hilbert = CentredFilter.hilbert(input.axis().sampling().count());
    return TraceKernel.eachTrace(
        quantity,
        Reach.TRACE,
        (in, offset, out) -> {
          float[] imaginary = hilbert.apply(withoutMean(in), offset, offset + out.length);
          for (int k = 0; k < out.length; k++) {
            out[k] = (float) function.applyAsDouble(in[offset + k], imaginary[k]);
          }
        });
  }

  /** The turn from each sample to the next needs no unwrapping and holds up to Nyquist. */
  private static TraceKernel frequency(TraceInput input, Averaging given) {
    CentredFilter hilbert = CentredFilter.hilbert(input.axis().sampling().count());
    int half = input.halfWindow(given.window());
    return TraceKernel.eachTrace(
        new Quantity("Instantaneous frequency", Unit.FREQUENCY.symbol(input.axis().domain())),
        Reach.TRACE,
        (in, offset, out) -> {
          Span span = new Span(offset, offset + out.length).grown(half + 1, new Span(0, in.length));
          float[] imaginary = hilbert.apply(withoutMean(in), span.first(), span.end());
          double[] cosines = new double[span.count()];
          double[] sines = new double[span.count()];
          for (int k = 0; k + 1 < span.count(); k++) {
            double here = in[span.first() + k];
            double next = in[span.first() + k + 1];
            double cosine = here * next + (double) imaginary[k] * imaginary[k + 1];
            double sine = here * imaginary[k + 1] - imaginary[k] * next;
            for (int end = k; end <= k + 1 && !Double.isNaN(cosine); end++) {
              cosines[end] += cosine;
              sines[end] += sine;
            }
          }
          double[] cosine = WindowSums.centred(cosines, half);
          double[] sine = WindowSums.centred(sines, half);
          for (int k = 0; k < out.length; k++) {
            int at = offset - span.first() + k;
            out[k] = (float) (angle(cosine[at], sine[at]) / Math.PI * input.nyquist());
          }
        });
  }

  private static double angle(double real, double imaginary) {
    return real == 0 && imaginary == 0 ? Double.NaN : Math.atan2(imaginary, real);
  }

  /** A constant has no Hilbert transform, but cut off at the ends of a trace it would ring. */
  private static float[] withoutMean(float[] trace) {
    double sum = 0;
    int count = 0;
    for (float value : trace) {
      if (!Float.isNaN(value)) {
        sum += value;
        count++;
      }
    }
    double mean = sum / count;
    float[] centred = new float[trace.length];
    for (int k = 0; k < trace.length; k++) {
      centred[k] = Float.isNaN(trace[k]) ? 0 : (float) (trace[k] - mean);
    }
    return centred;
  }
}
