package org.talik.processing.operation;

import java.util.stream.IntStream;
import org.talik.model.data.Quantity;

/**
 * The arithmetic of a trace operation. It keeps no state, since it runs on many threads at once and
 * on any part of the data.
 *
 * @param quantity what the result measures
 */
public record TraceKernel(Quantity quantity, Reach reach, Body body) {
  /** Computes one block. */
  @FunctionalInterface
  public interface Body {
    /**
     * Fills {@code out}, which starts as NaN, and leaves {@code in} as it is. The input covers the
     * output and the reach around it, but stops at the edge of the data or of a gather.
     */
    void compute(Block in, Block out);
  }

  /** Computes part of one trace. */
  @FunctionalInterface
  public interface TraceBody {
    /** Fills {@code out}, whose element 0 lies at element {@code offset} of {@code in}. */
    void compute(float[] in, int offset, float[] out);
  }

  /** A kernel that takes each trace alone, and whose result is missing wherever its input is. */
  public static TraceKernel eachTrace(Quantity quantity, Reach reach, TraceBody body) {
    return new TraceKernel(
        quantity,
        reach,
        (in, out) -> {
          int offset = out.region().samples().first() - in.region().samples().first();
          out.region()
              .forEachTrace(
                  (line, trace) ->
                      computeLive(body, in.trace(line, trace), offset, out.trace(line, trace)));
        });
  }

  private static void computeLive(TraceBody body, float[] in, int offset, float[] out) {
    if (IntStream.range(0, out.length).allMatch(k -> Float.isNaN(in[offset + k]))) {
      return;
    }
    body.compute(in, offset, out);
    for (int k = 0; k < out.length; k++) {
      if (Float.isNaN(in[offset + k])) {
        out[k] = Float.NaN;
      }
    }
  }
}
