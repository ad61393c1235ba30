package org.talik.processing.operation;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Samples computed data in a few small patches, since each patch has to be computed. */
final class TypicalValues {
  private static final int PATCHES = 20;
  private static final int PATCH_TRACES = 4;
  private static final int MOST_VALUES = 60_000;

  private final BlockSource source;
  private final int traceCount;
  private float @Nullable [] values;

  /** For a source with this many traces along each line, or in all its gathers. */
  TypicalValues(BlockSource source, int traceCount) {
    this.source = source;
    this.traceCount = traceCount;
  }

  synchronized float[] get() {
    if (values == null) {
      values = sample();
    }
    return values.clone();
  }

  private float[] sample() {
    SplittableRandom random = new SplittableRandom(1);
    int patches = source.worksByGather() ? 4 : PATCHES;
    int each = MOST_VALUES / patches;
    float[] taken = new float[patches * each];
    for (int patch = 0; patch < patches; patch++) {
      int trace = (int) ((patch + 0.5) * traceCount / patches);
      Region limits = source.limits(trace);
      Span traces =
          source.worksByGather()
              ? limits.traces()
              : Span.at(trace).grown(PATCH_TRACES / 2, limits.traces());
      Span line = Span.at(random.nextInt(limits.lines().count()));
      float[] all = source.read(new Region(line, traces, limits.samples())).flat();
      for (int i = 0; i < each; i++) {
        taken[patch * each + i] = all[random.nextInt(all.length)];
      }
    }
    return taken;
  }
}
