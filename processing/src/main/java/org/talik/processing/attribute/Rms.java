package org.talik.processing.attribute;

import org.talik.model.data.Quantity;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reach;
import org.talik.processing.operation.TraceInput;
import org.talik.processing.operation.TraceKernel;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.WindowSums;

/** The root mean square of the samples in a window. Missing samples do not count. */
final class Rms {
  static final String NAME = "RMS amplitude";

  static final Operation<Parameters> OPERATION =
      Operation.onTraces(
          "rms",
          NAME,
          "The root mean square in a window centred on each sample.",
          Parameters.class,
          Rms::kernel);

  record Parameters(
      @Param(
              about = "From the first sample of the window to the last.",
              usual = "40",
              unit = Unit.VERTICAL,
              min = 0)
          double window) {}

  private Rms() {}

  private static TraceKernel kernel(TraceInput input, Parameters given) {
    int half = input.halfWindow(given.window());
    return TraceKernel.eachTrace(
        new Quantity(NAME, input.quantity().unit()),
        Reach.window(half),
        (in, offset, out) -> {
          double[] squares = new double[in.length];
          double[] present = new double[in.length];
          for (int k = 0; k < in.length; k++) {
            if (!Float.isNaN(in[k])) {
              squares[k] = (double) in[k] * in[k];
              present[k] = 1;
            }
          }
          double[] sums = WindowSums.centred(squares, half);
          double[] counts = WindowSums.centred(present, half);
          for (int k = 0; k < out.length; k++) {
            out[k] = (float) Math.sqrt(sums[offset + k] / counts[offset + k]);
          }
        });
  }
}
