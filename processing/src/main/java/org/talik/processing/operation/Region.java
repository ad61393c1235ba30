package org.talik.processing.operation;

import java.util.Objects;

/**
 * A box of samples, by their indices in the dataset. In a volume the lines are inlines and the
 * traces are crosslines. A 2D line or a gather is line 0.
 */
public record Region(Span lines, Span traces, Span samples) {
  /** Something done at each trace. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int line, int trace);
  }

  public void forEachTrace(Visitor visitor) {
    for (int line = lines.first(); line < lines.end(); line++) {
      for (int trace = traces.first(); trace < traces.end(); trace++) {
        visitor.visit(line, trace);
      }
    }
  }

  public boolean holds(int line, int trace) {
    return lines.holds(line) && traces.holds(trace);
  }

  public int traceCount() {
    return lines.count() * traces.count();
  }

  /** The place of a trace when they are counted along each line in turn. */
  public int indexOf(int line, int trace) {
    return Objects.checkIndex(line - lines.first(), lines.count()) * traces.count()
        + Objects.checkIndex(trace - traces.first(), traces.count());
  }

  public Region withSamples(Span changed) {
    return new Region(lines, traces, changed);
  }

  Region grown(Reach reach, Region limits) {
    return new Region(
        lines.grown(reach.lines(), limits.lines),
        traces.grown(reach.traces(), limits.traces),
        samples.grown(reach.samples(), limits.samples));
  }
}
