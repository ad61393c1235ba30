package org.talik.model.format.seismic;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.TraceSamples;

/**
 * A file's traces on one axis: each is shifted by its own delay, and is NaN where it has no data.
 */
final class AlignedTraces implements TraceSamples {
  private static final int TYPICAL_TRACES = 400;
  private static final int TYPICAL_VALUES = 60_000;

  private final TraceSource source;
  private final double firstDelay;
  private final double samplesPerDelay;
  private final int rows;
  private volatile float @Nullable [] typical;

  /**
   * Lays traces on an axis of {@code rows} samples.
   *
   * @param firstDelay the header delay of a trace that starts at the top
   * @param samplesPerDelay one over the interval, or zero to ignore delays
   */
  AlignedTraces(TraceSource source, double firstDelay, double samplesPerDelay, int rows) {
    this.source = source;
    this.firstDelay = firstDelay;
    this.samplesPerDelay = samplesPerDelay;
    this.rows = rows;
  }

  TraceSource source() {
    return source;
  }

  double firstDelay() {
    return firstDelay;
  }

  int rows() {
    return rows;
  }

  /** Everything besides the file that decides the values. */
  String recipe() {
    return firstDelay + " " + samplesPerDelay + " " + rows;
  }

  @Override
  public float[] trace(int index) {
    Objects.checkIndex(index, source.traceCount());
    try (Cursor cursor = open()) {
      float[] values = new float[rows];
      cursor.read(index, cursor.header(index), values, 0);
      return values;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public float[] typicalValues() {
    float[] known = typical;
    if (known == null) {
      known = sampleValues();
      typical = known;
    }
    return known.clone();
  }

  private float[] sampleValues() {
    int traces =
        Math.min(source.traceCount(), Math.max(8, Math.min(TYPICAL_TRACES, 4_000_000 / rows)));
    int each = Math.min(rows, TYPICAL_VALUES / traces);
    SplittableRandom random = new SplittableRandom(1);
    float[] values = new float[traces * each];
    float[] trace = new float[rows];
    try (Cursor cursor = open()) {
      for (int n = 0; n < traces; n++) {
        int index = pick(n, traces, source.traceCount(), random);
        cursor.read(index, cursor.header(index), trace, 0);
        for (int k = 0; k < each; k++) {
          values[n * each + k] = trace[pick(k, each, rows, random)];
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
    return values;
  }

  /** Any one index in the nth of equal parts. */
  private static int pick(int n, int parts, int count, SplittableRandom random) {
    return random.nextInt((int) ((long) n * count / parts), (int) ((n + 1L) * count / parts));
  }

  UncheckedIOException failure(IOException cause) {
    BadFileException explained = BadFileException.explaining(source.file(), cause);
    return new UncheckedIOException(explained.getMessage(), explained);
  }

  Cursor open() throws IOException {
    return new Cursor(source.open());
  }

  /** Reads for one thread. */
  final class Cursor implements Closeable {
    private final TraceSource.Reader reader;
    private final double[] stored = new double[source.sampleCount()];

    private Cursor(TraceSource.Reader reader) {
      this.reader = reader;
    }

    TraceHeader header(int trace) throws IOException {
      return reader.header(trace);
    }

    /** Fills one column of {@code into}, from {@code at} on. */
    void read(int trace, TraceHeader header, float[] into, int at) throws IOException {
      Arrays.fill(into, at, at + rows, Float.NaN);
      if (dead(trace, header)) {
        return;
      }
      int shift = shift(header);
      int length = reader.length(trace);
      reader.samples(trace, 0, length, stored);
      for (int k = Math.max(0, -shift), end = Math.min(length, rows - shift); k < end; k++) {
        into[at + shift + k] = finite(stored[k]);
      }
    }

    float value(int trace, TraceHeader header, int row) throws IOException {
      int k = row - shift(header);
      if (k < 0 || k >= reader.length(trace) || dead(trace, header)) {
        return Float.NaN;
      }
      reader.samples(trace, k, 1, stored);
      return finite(stored[0]);
    }

    /** The flag alone is not enough: some programs set it on every trace. */
    private boolean dead(int trace, TraceHeader header) throws IOException {
      if (!header.flaggedDead()) {
        return false;
      }
      int length = reader.length(trace);
      reader.samples(trace, 0, length, stored);
      return IntStream.range(1, length).allMatch(k -> stored[k] == stored[0]);
    }

    /** The row of the first sample of a trace. */
    int shift(TraceHeader header) {
      double samples = Math.rint((header.delay() - firstDelay) * samplesPerDelay);
      return (int) Math.max(-stored.length, Math.min(rows, samples));
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }

  private static float finite(double value) {
    return Math.abs(value) <= Float.MAX_VALUE ? (float) value : Float.NaN;
  }
}
