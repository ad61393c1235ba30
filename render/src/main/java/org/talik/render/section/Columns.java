package org.talik.render.section;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.space.Sampling;

/** The traces of a section from left to right, read when first needed and kept while they fit. */
final class Columns {
  private static final int MOST_SAMPLES = 32_000_000;

  private final Sampling levels;
  private final IntFunction<float[]> reader;
  private final AtomicReferenceArray<float @Nullable []> kept;
  private final Deque<Integer> order = new ArrayDeque<>();

  Columns(int count, Sampling levels, IntFunction<float[]> reader) {
    this.levels = levels;
    this.reader = reader;
    kept = new AtomicReferenceArray<>(count);
  }

  int count() {
    return kept.length();
  }

  Sampling levels() {
    return levels;
  }

  int mostKept() {
    return Math.max(1, MOST_SAMPLES / levels.count());
  }

  /** May read the disk. Only one thread may call it. */
  float[] trace(int column) {
    float[] trace = kept.get(column);
    if (trace == null) {
      trace = reader.apply(column);
      if (trace.length != levels.count()) {
        int read = Math.min(trace.length, levels.count());
        trace = Arrays.copyOf(trace, levels.count());
        Arrays.fill(trace, read, trace.length, Float.NaN);
      }
      kept.set(column, trace);
      order.add(column);
      if (order.size() > mostKept()) {
        kept.set(order.remove(), null);
      }
    }
    return trace;
  }

  /** The nearest sample, from any thread; empty if its trace has not been read. */
  OptionalDouble peek(double u, double level) {
    float[] trace = kept.get((int) Math.max(0, Math.min(count() - 1, Math.round(u))));
    return trace == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(trace[levels.nearestIndex(level)]);
  }

  /** Each trace divided by its root mean square. */
  Columns balanced() {
    return new Columns(
        count(),
        levels,
        column -> {
          float[] trace = trace(column).clone();
          double rms =
              Math.sqrt(
                  IntStream.range(0, trace.length)
                      .mapToDouble(k -> (double) trace[k] * trace[k])
                      .filter(Double::isFinite)
                      .average()
                      .orElse(0));
          for (int k = 0; rms > 0 && k < trace.length; k++) {
            trace[k] = (float) (trace[k] / rms);
          }
          return trace;
        });
  }
}
