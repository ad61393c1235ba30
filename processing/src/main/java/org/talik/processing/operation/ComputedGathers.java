package org.talik.processing.operation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.data.Traces;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.task.Progress;

/**
 * Traces that are computed a piece at a time as they are read. A piece is a gather, or part of one
 * where each trace stands alone. A chain of steps hands pieces down without keeping them; only the
 * step that is read trace by trace keeps its last few.
 */
final class ComputedGathers implements TraceSamples {
  private static final int PIECE_TRACES = 512;
  private static final int TYPICAL_PIECES = 3;

  /** Computes the traces of a span, which lies in one gather. */
  @FunctionalInterface
  interface Maker {
    float[][] make(int gather, Span traces, Runnable asker);
  }

  private record Piece(Span span, float[][] traces) {}

  private final TraceGeometry geometry;
  private final boolean whole;
  private final int atOnce;
  private final Maker maker;
  private final Progress progress;
  private volatile List<Piece> recent = List.of();
  private volatile float @Nullable [] typical;
  private volatile @Nullable TraceSamples stored;

  /** With {@code whole}, the maker is asked only for whole gathers. */
  ComputedGathers(TraceGeometry geometry, boolean whole, int atOnce, Maker maker) {
    this(geometry, whole, atOnce, maker, Progress.NONE);
  }

  private ComputedGathers(
      TraceGeometry geometry, boolean whole, int atOnce, Maker maker, Progress progress) {
    this.progress = progress;
    this.geometry = geometry;
    this.whole = whole;
    this.atOnce = atOnce;
    this.maker = maker;
  }

  /** Throws when run, from any thread, if this thread was interrupted or the work was cancelled. */
  static Runnable watch(Progress progress) {
    Thread asker = Thread.currentThread();
    return () -> {
      KernelRun.stopIfInterrupted(asker);
      progress.report(0);
    };
  }

  /** The same samples, whose computing stops within a gather once the progress is cancelled. */
  TraceSamples cancelledBy(Progress changed) {
    return stored != null ? this : new ComputedGathers(geometry, whole, atOnce, maker, changed);
  }

  /** Whether part of a gather costs as much as all of it. */
  static boolean worksByGather(Traces traces) {
    return (traces.samples() instanceof ComputedGathers computed && computed.whole)
        || (traces.samples() instanceof LazyTraces lazy && lazy.source().worksByGather());
  }

  /** Part of one gather of any traces. The arrays may be shared, and must not be changed. */
  static float[][] read(Traces traces, Span span, Runnable asker) {
    asker.run();
    IntFunction<float[]> trace = traces.samples()::trace;
    if (span.count() > 0 && traces.samples() instanceof ComputedGathers computed) {
      TraceSamples kept = computed.stored;
      if (kept == null) {
        return computed.compute(span, asker);
      }
      trace = kept::trace;
    } else if (span.count() > 0 && traces.samples() instanceof LazyTraces lazy) {
      Block block =
          lazy.source()
              .read(new Region(Span.at(0), span, new Span(0, traces.axis().sampling().count())));
      trace = index -> block.trace(0, index);
    }
    return IntStream.range(span.first(), span.end()).mapToObj(trace).toArray(float[][]::new);
  }

  /** The same traces, cheap to read in any order. Computed ones are computed now, and only once. */
  static Traces stored(Traces traces, Progress progress) {
    TraceSamples samples = traces.samples();
    if (samples instanceof ComputedGathers computed) {
      TraceSamples kept = computed.stored;
      samples = kept == null ? Scratch.copyOf(traces, progress) : kept;
      computed.stored = samples;
      computed.recent = List.of();
    } else if (samples instanceof LazyTraces) {
      samples = Scratch.copyOf(traces, progress);
    }
    return new Traces(
        traces.geometry(), traces.axis(), traces.quantity(), samples, traces.headers());
  }

  @Override
  public float[] trace(int index) {
    Objects.checkIndex(index, geometry.traceCount());
    TraceSamples kept = stored;
    if (kept != null) {
      return kept.trace(index);
    }
    List<Piece> known = recent;
    for (Piece piece : known) {
      if (piece.span().holds(index)) {
        return piece.traces()[index - piece.span().first()].clone();
      }
    }
    List<Span> spans = new ArrayList<>(List.of(pieceAt(index)));
    int next = spans.get(0).end();
    boolean inOrder =
        !known.isEmpty() && known.get(known.size() - 1).span().end() == spans.get(0).first();
    while (inOrder && next < geometry.traceCount() && spans.size() < atOnce) {
      spans.add(pieceAt(next));
      next = spans.get(spans.size() - 1).end();
    }
    Runnable asker = watch(progress);
    List<Piece> batch =
        spans.parallelStream().map(span -> new Piece(span, compute(span, asker))).toList();
    recent = batch;
    return batch.get(0).traces()[index - spans.get(0).first()].clone();
  }

  @Override
  public float[] typicalValues() {
    float[] known = typical;
    if (known == null) {
      List<float[]> traces = new ArrayList<>();
      IntStream.range(0, TYPICAL_PIECES)
          .mapToObj(k -> pieceAt((int) ((k + 0.5) * geometry.traceCount() / TYPICAL_PIECES)))
          .distinct()
          .forEach(span -> traces.addAll(Arrays.asList(compute(span, watch(progress)))));
      known = SpreadSample.of(traces.size(), traces::get);
      typical = known;
    }
    return known.clone();
  }

  private float[][] compute(Span span, Runnable asker) {
    int gather = gatherOf(span.first());
    Span made =
        whole ? new Span(geometry.gatherStarts()[gather], geometry.gatherEnd(gather)) : span;
    float[][] traces = maker.make(gather, made, asker);
    return Arrays.copyOfRange(traces, span.first() - made.first(), span.end() - made.first());
  }

  private int gatherOf(int trace) {
    int found = Arrays.binarySearch(geometry.gatherStarts(), trace);
    int gather = found >= 0 ? found : -found - 2;
    while (geometry.gatherEnd(gather) <= trace) {
      gather++;
    }
    return gather;
  }

  private Span pieceAt(int trace) {
    int gather = gatherOf(trace);
    int start = geometry.gatherStarts()[gather];
    if (whole) {
      return new Span(start, geometry.gatherEnd(gather));
    }
    int first = trace - (trace - start) % PIECE_TRACES;
    return new Span(first, Math.min(geometry.gatherEnd(gather), first + PIECE_TRACES));
  }
}
