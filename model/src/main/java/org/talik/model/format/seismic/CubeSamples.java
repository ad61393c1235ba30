package org.talik.model.format.seismic;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.Panel;
import org.talik.model.seismic.SliceDirection;
import org.talik.model.seismic.VolumeSamples;
import org.talik.model.task.Progress;

/**
 * A cube left on disk. Inlines and crosslines are whole traces and always come from the file. A
 * horizontal slice would touch every trace, so it comes from the brick cache once there is one.
 */
final class CubeSamples implements VolumeSamples {
  /** Below this many samples the whole file is read in about the time of a frame. */
  private static final long CACHED_FROM = 2_000_000;

  private static final Progress UNTIL_INTERRUPTED =
      fraction -> {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
      };

  private final AlignedTraces traces;
  private final int inlines;
  private final int crosslines;
  private final Object building = new Object();
  private volatile BinIndex index;
  private volatile @Nullable BrickCache cache;

  CubeSamples(AlignedTraces traces, BinIndex index) {
    this.traces = traces;
    this.index = index;
    inlines = index.inlines().count();
    crosslines = index.crosslines().count();
  }

  @Override
  public Panel slice(SliceDirection direction, int at) {
    return switch (direction) {
      case INLINE -> upright(new BinBlock(at, 1, 0, crosslines));
      case CROSSLINE -> upright(new BinBlock(0, inlines, at, 1));
      case HORIZONTAL ->
          new Panel(inlines, crosslines, horizontal(Objects.checkIndex(at, traces.rows())));
    };
  }

  @Override
  public float[] trace(int inline, int crossline) {
    return upright(new BinBlock(inline, 1, crossline, 1)).values();
  }

  @Override
  public float[] typicalValues() {
    return traces.typicalValues();
  }

  @Override
  public boolean needsCache() {
    BrickCache built = cache;
    return (long) traces.source().traceCount() * traces.rows() >= CACHED_FROM
        && (built == null || !built.present());
  }

  @Override
  public void buildCache(Path cacheFolder, Progress progress) throws IOException {
    synchronized (building) {
      BrickCache bricks =
          new BrickCache(cacheFolder, key(), inlines, crosslines, traces.rows(), this::read);
      if (!bricks.present()) {
        verify(progress.stage(0, 0.1));
        bricks.build(progress.stage(0.1, 1));
      }
      cache = bricks;
    }
  }

  AlignedTraces traces() {
    return traces;
  }

  /** Which trace lies in each bin, by every header. */
  BinIndex exactIndex(Progress progress) throws IOException {
    verify(progress);
    return index;
  }

  boolean filled(int inline, int crossline) {
    return index.traces()[inline * crosslines + crossline] >= 0;
  }

  /** Two exports may share a name, a size and a time, so some of the samples count too. */
  private String key() throws IOException {
    Path file = traces.source().file();
    return String.join(
        " ",
        Files.size(file) + " " + Files.getLastModifiedTime(file).toMillis(),
        index.bytes().toString(),
        index.inlines().toString(),
        index.crosslines().toString(),
        traces.recipe(),
        Integer.toString(Arrays.hashCode(typicalValues())));
  }

  private void verify(Progress progress) throws IOException {
    if (!index.exact()) {
      index = index.verified(traces.source(), progress);
    }
  }

  private Panel upright(BinBlock block) {
    Objects.checkFromIndexSize(block.firstInline(), block.inlines(), inlines);
    Objects.checkFromIndexSize(block.firstCrossline(), block.crosslines(), crosslines);
    float[] values = new float[Math.multiplyExact(block.size(), traces.rows())];
    try {
      read(block, values);
    } catch (IOException e) {
      throw traces.failure(e);
    }
    return new Panel(block.size(), traces.rows(), values);
  }

  private void read(BinBlock block, float[] into) throws IOException {
    if (!readIfAsIndexed(block, into)) {
      verify(UNTIL_INTERRUPTED);
      if (!readIfAsIndexed(block, into)) {
        throw new BadFileException(
            traces.source().file(), "its trace headers have changed; open the project again");
      }
    }
  }

  /** Stops at the first trace whose own header puts it in another bin. */
  private boolean readIfAsIndexed(BinBlock block, float[] into) throws IOException {
    BinIndex known = index;
    int rows = traces.rows();
    // Sorted by trace, so that the file is read forward however it is ordered.
    long[] wanted = new long[block.size()];
    for (int column = 0; column < wanted.length; column++) {
      wanted[column] = ((long) known.traces()[bin(block, column)] << 32) | column;
    }
    Arrays.sort(wanted);
    try (AlignedTraces.Cursor cursor = traces.open()) {
      for (long entry : wanted) {
        int trace = (int) (entry >> 32);
        int column = (int) entry;
        if (trace < 0) {
          Arrays.fill(into, column * rows, (column + 1) * rows, Float.NaN);
          continue;
        }
        TraceHeader header = cursor.header(trace);
        if (known.binOf(header) != bin(block, column)) {
          return false;
        }
        cursor.read(trace, header, into, column * rows);
      }
    }
    return true;
  }

  private int bin(BinBlock block, int column) {
    return (block.firstInline() + column / block.crosslines()) * crosslines
        + block.firstCrossline()
        + column % block.crosslines();
  }

  private float[] horizontal(int row) {
    BrickCache built = cache;
    try {
      Optional<float[]> cached = built == null ? Optional.empty() : built.slice(row);
      return cached.isPresent() ? cached.get() : scan(row);
    } catch (IOException e) {
      throw traces.failure(e);
    }
  }

  /** Passes through the whole file, putting each trace where its own header says. */
  private float[] scan(int row) throws IOException {
    BinIndex known = index;
    float[] values = new float[inlines * crosslines];
    Arrays.fill(values, Float.NaN);
    BitSet taken = new BitSet(values.length);
    try (AlignedTraces.Cursor cursor = traces.open()) {
      for (int trace = 0; trace < traces.source().traceCount(); trace++) {
        UNTIL_INTERRUPTED.report(0);
        TraceHeader header = cursor.header(trace);
        int bin = known.binOf(header);
        if (bin >= 0 && !taken.get(bin)) {
          taken.set(bin);
          values[bin] = cursor.value(trace, header, row);
        }
      }
    }
    return values;
  }
}
