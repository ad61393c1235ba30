package org.talik.processing.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.task.Progress;

/**
 * All the input of a step, to read in any order and from any thread. Whatever the steps before it
 * compute has been computed once and put aside, on disk if it is large. Missing samples read as
 * zero.
 */
public final class Survey {
  private final Traces traces;
  private final Progress progress;
  private final Thread asker = Thread.currentThread();

  Survey(Traces traces, Progress progress) {
    this.traces = traces;
    this.progress = progress;
  }

  /** The whole input as a dataset, in which missing samples are still NaN. */
  public Traces traces() {
    return traces;
  }

  /** One trace, by its index among all. */
  public float[] trace(int index) {
    return Gathers.finite(traces.samples().trace(index));
  }

  public Gather gather(int index) {
    return Gathers.finite(traces.gather(index));
  }

  /** Measures something on each gather, on all cores, with progress. */
  public <R> List<R> map(Function<Gather, R> measure) {
    int count = traces.geometry().gatherCount();
    List<R> results = new ArrayList<>();
    for (Span batch : new Span(0, count).pieces(Gathers.atOnce(traces))) {
      progress.report((double) batch.first() / count);
      KernelRun.stopIfInterrupted(asker);
      results.addAll(
          IntStream.range(batch.first(), batch.end())
              .parallel()
              .mapToObj(g -> measure.apply(gather(g)))
              .toList());
    }
    return results;
  }

  /** For a pass that does not go through {@link #map}. It also throws on a cancel. */
  public Progress progress() {
    return fraction -> {
      KernelRun.stopIfInterrupted(asker);
      progress.report(fraction);
    };
  }
}
