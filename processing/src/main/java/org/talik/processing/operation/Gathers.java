package org.talik.processing.operation;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.talik.model.data.Dataset;
import org.talik.model.data.Traces;
import org.talik.model.data.Volume;
import org.talik.model.seismic.Component;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.SensorGroups;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.task.Progress;

/** Takes gathers apart and puts them together again. */
public final class Gathers {
  private static final int CORES = Runtime.getRuntime().availableProcessors();

  /** A kernel holds its input, its output and a transform or two of them. */
  private static final int COPIES = 12;

  private Gathers() {}

  /** The inlines of a volume as gathers, or traces as they are. */
  public static Traces of(Dataset data) {
    return TraceInput.of(data).data() instanceof Volume volume ? Inlines.of(volume) : (Traces) data;
  }

  /** One gather, computing no other. The progress is only asked whether to stop. */
  public static Gather read(Traces traces, int gather, Progress progress) {
    TraceGeometry geometry = traces.geometry();
    Span span = new Span(geometry.gatherStarts()[gather], geometry.gatherEnd(gather));
    return new Gather(
        geometry.gatherNames().get(gather),
        traces.axis().sampling(),
        rows(traces.headers(), span),
        ComputedGathers.read(traces, span, ComputedGathers.watch(progress)));
  }

  /**
   * A result whose computing stops even within a gather once {@code check} throws, on any thread.
   */
  public static Dataset cancellable(Dataset data, Runnable check) {
    if (data instanceof Traces traces && traces.samples() instanceof ComputedGathers computed) {
      return new Traces(
          traces.geometry(),
          traces.axis(),
          traces.quantity(),
          computed.cancelledBy(fraction -> check.run()),
          traces.headers());
    }
    return data;
  }

  /**
   * Computed traces that keep the gather last read, while memory allows. Other data is as it was.
   */
  public static Dataset remembering(Dataset data) {
    if (!(data instanceof Traces traces)
        || !(traces.samples() instanceof ComputedGathers
            || traces.samples() instanceof LazyTraces)) {
      return data;
    }
    AtomicReference<SoftReference<Map.Entry<Span, float[][]>>> last =
        new AtomicReference<>(new SoftReference<>(null));
    ComputedGathers.Maker maker =
        (gather, span, asker) -> {
          Map.Entry<Span, float[][]> known = Objects.requireNonNull(last.get()).get();
          if (known == null || !known.getKey().equals(span)) {
            known = Map.entry(span, ComputedGathers.read(traces, span, asker));
            last.set(new SoftReference<>(known));
          }
          return known.getValue();
        };
    return new Traces(
        traces.geometry(),
        traces.axis(),
        traces.quantity(),
        new ComputedGathers(traces.geometry(), true, atOnce(traces), maker),
        traces.headers());
  }

  /** The live traces of each component of the spread, in their order. */
  public static List<int[]> panels(Gather gather) {
    return gather.components().stream()
        .filter(component -> !component.isAuxiliary())
        .map(
            component -> Arrays.stream(gather.tracesOf(component)).filter(gather::isLive).toArray())
        .filter(panel -> panel.length > 0)
        .toList();
  }

  /** Every trace but the pilots, grouped by sensor. A trace of no complete sensor stands alone. */
  public static List<int[]> sensors(TraceTable headers, boolean together) {
    List<int[]> groups = new ArrayList<>();
    if (together && hasThreeComponents(headers)) {
      SensorGroups.of(headers).forEach(triple -> groups.add(triple.traces()));
    }
    BitSet grouped = new BitSet();
    groups.stream().flatMapToInt(Arrays::stream).forEach(grouped::set);
    IntStream.range(0, headers.count())
        .filter(trace -> !grouped.get(trace) && headers.component(trace) != Component.PILOT)
        .forEach(trace -> groups.add(new int[] {trace}));
    return groups;
  }

  private static boolean hasThreeComponents(TraceTable headers) {
    try {
      return headers.has(TraceField.COMPONENT) && !SensorGroups.of(headers).isEmpty();
    } catch (IllegalArgumentException lacking) {
      return false;
    }
  }

  /** Replaces each group of traces by what a function makes of it, on all cores. */
  static float[][] replacing(
      Gather in, List<int[]> groups, GatherJob job, Function<Gather, float[][]> body) {
    float[][] out = in.traces().clone();
    job.inParallel(
        groups.size(),
        g -> {
          int[] group = groups.get(g);
          float[][] result = body.apply(in.select(group));
          for (int i = 0; i < group.length; i++) {
            out[group[i]] = result[i];
          }
        });
    return out;
  }

  static TraceTable rows(TraceTable headers, Span span) {
    return headers.select(IntStream.range(span.first(), span.end()).toArray());
  }

  /** The gather with zero for each missing sample. */
  public static Gather finite(Gather gather) {
    return gather.withTraces(
        Arrays.stream(gather.traces()).map(Gathers::finite).toArray(float[][]::new));
  }

  static float[] finite(float[] trace) {
    float[] clean = trace;
    for (int k = 0; k < trace.length; k++) {
      if (!Float.isFinite(trace[k])) {
        clean = clean == trace ? trace.clone() : clean;
        clean[k] = 0;
      }
    }
    return clean;
  }

  static boolean isMissing(float[] trace) {
    for (float sample : trace) {
      if (!Float.isNaN(sample)) {
        return false;
      }
    }
    return true;
  }

  /** How many gathers to work on at a time: one a core, if memory allows. */
  static int atOnce(Traces traces) {
    TraceGeometry geometry = traces.geometry();
    long largest =
        IntStream.range(0, geometry.gatherCount())
            .map(g -> geometry.gatherEnd(g) - geometry.gatherStarts()[g])
            .max()
            .orElse(1);
    long bytes = Math.max(1, largest) * traces.axis().sampling().count() * Float.BYTES;
    return (int)
        Math.max(1, Math.min(CORES, Runtime.getRuntime().maxMemory() / 2 / COPIES / bytes));
  }
}
