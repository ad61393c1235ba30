package org.talik.processing.operation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VolumeSamples;

/** A volume that computes only what is asked of it. */
final class LazyVolume implements VolumeSamples {
  private static final int SLAB_LINES = 16;
  private static final int SLAB_SAMPLES = 8_000_000;

  private final BlockSource source;
  private final Region whole;
  private final TypicalValues typical;

  /** The inlines last computed. */
  private volatile @Nullable Block recent;

  LazyVolume(BlockSource source) {
    this.source = source;
    whole = source.limits(0);
    typical = new TypicalValues(source, whole.traces().count());
  }

  BlockSource source() {
    return source;
  }

  @Override
  public Panel slice(SliceDirection direction, int index) {
    int inlines = whole.lines().count();
    int crosslines = whole.traces().count();
    int rows = whole.samples().count();
    return switch (direction) {
      case INLINE -> new Panel(crosslines, rows, inline(Objects.checkIndex(index, inlines)));
      case CROSSLINE ->
          new Panel(
              inlines,
              rows,
              upright(whole.lines(), Span.at(Objects.checkIndex(index, crosslines))));
      case HORIZONTAL -> new Panel(inlines, crosslines, level(Objects.checkIndex(index, rows)));
    };
  }

  @Override
  public float[] trace(int inline, int crossline) {
    Block known = recent;
    if (known != null && known.region().holds(inline, crossline)) {
      return known.trace(inline, crossline).clone();
    }
    return upright(
        Span.at(Objects.checkIndex(inline, whole.lines().count())),
        Span.at(Objects.checkIndex(crossline, whole.traces().count())));
  }

  @Override
  public float[] typicalValues() {
    return typical.get();
  }

  private float[] upright(Span lines, Span traces) {
    return source.read(new Region(lines, traces, whole.samples())).flat();
  }

  /**
   * Inlines read in order come in slabs that double in size, so that a margin is shared by many
   * while a single step to the next inline stays quick.
   */
  private float[] inline(int index) {
    Block known = recent;
    if (known == null || !known.region().lines().holds(index)) {
      int count =
          known != null && known.region().lines().end() == index
              ? Math.min(slabLines(), 2 * known.region().lines().count())
              : 1;
      Span lines = new Span(index, Math.min(whole.lines().end(), index + count));
      known = source.read(new Region(lines, whole.traces(), whole.samples()));
      recent = known;
    }
    return known.part(Span.at(index), whole.traces()).flat();
  }

  private float[] level(int row) {
    if (source.readsByLevel(1)) {
      return source.read(whole.withSamples(Span.at(row))).flat();
    }
    float[] values = new float[whole.traceCount()];
    for (Span lines : whole.lines().pieces(slabLines())) {
      float[] part = source.read(new Region(lines, whole.traces(), Span.at(row))).flat();
      System.arraycopy(part, 0, values, whole.indexOf(lines.first(), 0), part.length);
    }
    return values;
  }

  private int slabLines() {
    int fitting = SLAB_SAMPLES / whole.traces().count() / whole.samples().count();
    return Math.max(1, Math.min(SLAB_LINES, fitting));
  }
}
