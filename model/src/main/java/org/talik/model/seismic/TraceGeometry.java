package org.talik.model.seismic;

import java.util.List;

/**
 * Where each trace is drawn, in project coordinates.
 *
 * @param gatherStarts the first trace of each gather; a 2D line is one gather
 * @param gatherNames what to call each gather, such as "Shot 12"
 */
public record TraceGeometry(double[] x, double[] y, int[] gatherStarts, List<String> gatherNames) {
  /** Each trace at its receiver, or a metre on from the one before where that is not known. */
  public static TraceGeometry atReceivers(
      TraceTable headers, int[] gatherStarts, List<String> gatherNames) {
    double[] x = new double[headers.count()];
    double[] y = new double[x.length];
    for (int trace = 0; trace < x.length; trace++) {
      x[trace] = headers.get(TraceField.RECEIVER_X, trace, trace == 0 ? 0 : x[trace - 1] + 1);
      y[trace] = headers.get(TraceField.RECEIVER_Y, trace, trace == 0 ? 0 : y[trace - 1]);
    }
    return new TraceGeometry(x, y, gatherStarts, gatherNames);
  }

  public int traceCount() {
    return x.length;
  }

  public int gatherCount() {
    return gatherStarts.length;
  }

  /** One past the last trace of a gather. */
  public int gatherEnd(int gather) {
    return gather + 1 < gatherStarts.length ? gatherStarts[gather + 1] : x.length;
  }
}
