package org.talik.model.seismic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.space.Sampling;

/**
 * Traces that belong together, in memory. The arrays are shared, never changed.
 *
 * @param sampling down each trace, in seconds from the shot or in metres
 */
public record Gather(String name, Sampling sampling, TraceTable headers, float[][] traces) {
  public Gather {
    if (headers.count() != traces.length
        || Arrays.stream(traces).anyMatch(trace -> trace.length != sampling.count())) {
      throw new IllegalArgumentException(name + ": the traces do not match their headers and axis");
    }
  }

  public int count() {
    return traces.length;
  }

  public Gather withTraces(float[][] changed) {
    return new Gather(name, sampling, headers, changed);
  }

  public Gather withHeaders(TraceTable changed) {
    return new Gather(name, sampling, changed, traces);
  }

  /** These traces, in this order. */
  public Gather select(int[] chosen) {
    return new Gather(
        name,
        sampling,
        headers.select(chosen),
        Arrays.stream(chosen).mapToObj(trace -> traces[trace]).toArray(float[][]::new));
  }

  /** The components it has, in the order in which they first appear. */
  public List<Component> components() {
    return IntStream.range(0, count()).mapToObj(headers::component).distinct().toList();
  }

  public int[] tracesOf(Component component) {
    return IntStream.range(0, count())
        .filter(trace -> headers.component(trace) == component)
        .toArray();
  }

  /** Whether a trace is not marked dead and varies at all. */
  public boolean isLive(int trace) {
    float least = Float.POSITIVE_INFINITY;
    float most = Float.NEGATIVE_INFINITY;
    for (float sample : traces[trace]) {
      least = sample < least ? sample : least;
      most = sample > most ? sample : most;
      if (least < most) {
        return !headers.isDead(trace);
      }
    }
    return false;
  }
}
