package org.talik.processing.operation;

import java.util.Arrays;

/** The samples of a region. A missing sample, as in an empty bin or a dead trace, is NaN. */
public final class Block {
  private final Region region;
  private final float[][] traces;

  /** A block in which every sample is missing. */
  public Block(Region region) {
    this(region, new float[region.traceCount()][region.samples().count()]);
    for (float[] trace : traces) {
      Arrays.fill(trace, Float.NaN);
    }
  }

  private Block(Region region, float[][] traces) {
    this.region = region;
    this.traces = traces;
  }

  public Region region() {
    return region;
  }

  /** The block's own array for a trace. Its element 0 is the region's first sample. */
  public float[] trace(int line, int trace) {
    return traces[region.indexOf(line, trace)];
  }

  /** Some of the traces, in the same arrays. */
  Block part(Span lines, Span columns) {
    Region inner = new Region(lines, columns, region.samples());
    float[][] shared = new float[inner.traceCount()][];
    inner.forEachTrace((line, trace) -> shared[inner.indexOf(line, trace)] = trace(line, trace));
    return new Block(inner, shared);
  }

  /**
   * Takes a trace from an array in which the dataset's sample 0 is, or would be, at {@code top}.
   */
  void fill(int line, int trace, float[] values, int top) {
    Span samples = region.samples();
    System.arraycopy(values, top + samples.first(), trace(line, trace), 0, samples.count());
  }

  /** All samples, trace after trace along each line. */
  float[] flat() {
    int rows = region.samples().count();
    float[] values = new float[Math.multiplyExact(traces.length, rows)];
    for (int i = 0; i < traces.length; i++) {
      System.arraycopy(traces[i], 0, values, i * rows, rows);
    }
    return values;
  }
}
