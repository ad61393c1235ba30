package org.talik.model.seismic;

import java.util.List;

/**
 * Where each trace is drawn, in project coordinates.
 *
 * @param gatherStarts the first trace of each gather; a 2D line is one gather
 * @param gatherNames what to call each gather, such as "Shot 12"
 */
public record TraceGeometry(double[] x, double[] y, int[] gatherStarts, List<String> gatherNames) {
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
