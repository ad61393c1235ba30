package org.talik.processing.attribute;

import org.talik.model.data.Quantity;
import org.talik.processing.operation.Block;
import org.talik.processing.operation.Operation;
import org.talik.processing.operation.Param;
import org.talik.processing.operation.Reach;
import org.talik.processing.operation.Region;
import org.talik.processing.operation.Span;
import org.talik.processing.operation.TraceInput;
import org.talik.processing.operation.TraceKernel;
import org.talik.processing.operation.Unit;
import org.talik.processing.signal.WindowSums;

/**
 * Semblance along the local dip: the energy of the traces' mean over their mean energy. A plane
 * wave within the dip range gives over 0.99, and noise about one over the number of traces, or more
 * where the steering finds chance alignments.
 */
final class Coherence {
  static final Quantity QUANTITY = new Quantity("Coherence", "");

  static final Operation<Parameters> OPERATION =
      Operation.onTraces(
          "coherence",
          "Coherence",
          "How alike neighbouring traces are along the local dip (semblance), from 0 to 1. Faults"
              + " and channel edges are low.",
          Parameters.class,
          Coherence::kernel);

  record Parameters(
      @Param(
              about = "The length of trace compared. Longer is cleaner; shorter shows more detail.",
              usual = "40",
              unit = Unit.VERTICAL,
              min = 0)
          double window,
      @Param(
              about = "The traces compared to each side.",
              usual = "1",
              unit = Unit.TRACES,
              min = 1,
              max = 5)
          int radius,
      @Param(
              about = "The steepest dip followed along each axis. At 0 there is no steering.",
              usual = "2",
              unit = Unit.SAMPLES_PER_TRACE,
              min = 0,
              max = 20)
          double maxDip) {}

  private final SlopeScan scan;
  private final Block input;
  private final Region in;
  private final Region steered;
  private final float[][] fine;
  private final boolean[][] live;
  private final Block across;
  private final Block along;

  private Coherence(SlopeScan scan, Block input, Region out) {
    this.scan = scan;
    this.input = input;
    in = input.region();
    steered = out.withSamples(out.samples().grown(scan.half(), in.samples()));
    fine = scan.refine(input);
    live = new boolean[in.traceCount()][];
    in.forEachTrace(
        (line, trace) ->
            live[in.indexOf(line, trace)] = SlopeScan.live(input.trace(line, trace), scan.reach()));
    across = scan.steepest() > 0 ? scan.slopes(in, fine, steered, true) : new Block(steered);
    along = scan.steepest() > 0 ? scan.slopes(in, fine, steered, false) : new Block(steered);
  }

  private static TraceKernel kernel(TraceInput input, Parameters given) {
    int half = Math.max(1, input.halfWindow(given.window()));
    SlopeScan scan = new SlopeScan(given.radius(), half, given.maxDip());
    int reach = half + Math.max(scan.reach(), scan.padding() + FineTrace.REACH);
    return new TraceKernel(
        QUANTITY,
        new Reach(given.radius(), given.radius(), reach),
        (in, out) -> {
          Coherence tile = new Coherence(scan, in, out.region());
          out.region().forEachTrace((line, trace) -> tile.fill(line, trace, out));
        });
  }

  private void fill(int line, int trace, Block out) {
    int rows = steered.samples().count();
    int top = steered.samples().first() - in.samples().first();
    double[] sum = new double[rows];
    double[] energy = new double[rows];
    int[] count = new int[rows];
    float[] lineSlopes = across.trace(line, trace);
    float[] traceSlopes = along.trace(line, trace);
    new Region(
            Span.at(line).grown(scan.radius(), in.lines()),
            Span.at(trace).grown(scan.radius(), in.traces()),
            in.samples())
        .forEachTrace(
            (i, j) -> {
              float[] values = fine[in.indexOf(i, j)];
              boolean[] alive = live[in.indexOf(i, j)];
              for (int k = 0; k < rows; k++) {
                double at =
                    top
                        + k
                        + (i - line) * level(lineSlopes[k])
                        + (j - trace) * level(traceSlopes[k]);
                if (alive[top + k] && at >= 0 && at <= alive.length - 1) {
                  double value = valueAt(values, at);
                  sum[k] += value;
                  energy[k] += value * value;
                  count[k]++;
                }
              }
            });
    for (int k = 0; k < rows; k++) {
      // A lone trace is like itself, which says nothing.
      sum[k] = count[k] > 1 ? sum[k] * sum[k] : 0;
      energy[k] = count[k] > 1 ? energy[k] * count[k] : 0;
    }
    double[] coherent = WindowSums.centred(sum, scan.half());
    double[] total = WindowSums.centred(energy, scan.half());
    int offset = out.region().samples().first() - steered.samples().first();
    boolean[] alive = SlopeScan.live(input.trace(line, trace), SlopeScan.MUTE_REACH);
    float[] result = out.trace(line, trace);
    for (int k = 0; k < result.length; k++) {
      if (alive[top + offset + k]) {
        result[k] = (float) Math.min(1, coherent[offset + k] / total[offset + k]);
      }
    }
  }

  private static double level(float slope) {
    return Float.isNaN(slope) ? 0 : slope;
  }

  private double valueAt(float[] values, double sample) {
    double at = FineTrace.FACTOR * (sample + scan.padding());
    int below = (int) at;
    return values[below] + (at - below) * (values[below + 1] - values[below]);
  }
}
