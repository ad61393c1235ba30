package org.talik.processing.operation;

import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;

/** One gather that is being computed. */
public final class GatherJob {
  private final int index;
  private final Sampling sampling;
  private final TraceTable headers;
  private final Runnable asker;

  GatherJob(int index, Sampling sampling, TraceTable headers, Runnable asker) {
    this.index = index;
    this.sampling = sampling;
    this.headers = headers;
    this.asker = asker;
  }

  /** The gather's place in the result, from zero. */
  public int index() {
    return index;
  }

  /** The result's sampling. */
  public Sampling sampling() {
    return sampling;
  }

  /** The result's headers, one row for each trace to compute. */
  public TraceTable headers() {
    return headers;
  }

  /** Throws {@link CancellationException} once the gather is no longer wanted. */
  public void stopIfCancelled() {
    asker.run();
  }

  /** Does something for each index below {@code count}, on all cores, until cancelled. */
  public void inParallel(int count, IntConsumer task) {
    IntStream.range(0, count)
        .parallel()
        .forEach(
            i -> {
              stopIfCancelled();
              task.accept(i);
            });
  }

  /** Computes each of the result's traces, on all cores. */
  public float[][] traces(IntFunction<float[]> trace) {
    float[][] traces = new float[headers.count()][];
    inParallel(traces.length, i -> traces[i] = trace.apply(i));
    return traces;
  }
}
