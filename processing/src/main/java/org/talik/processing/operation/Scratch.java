package org.talik.processing.operation;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.talik.model.data.Traces;
import org.talik.model.file.BadFileException;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceSamples;
import org.talik.model.task.Progress;

/** Keeps computed traces for a later step: in memory if they are few, else in a temporary file. */
final class Scratch {
  private static final long MOST_IN_MEMORY =
      Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 32);
  private static final Cleaner CLEANER = Cleaner.create();

  // Not a channel, which an interrupted preview would close for every other reader.
  private final RandomAccessFile file;
  private final int length;

  private Scratch(RandomAccessFile file, int length) {
    this.file = file;
    this.length = length;
  }

  static TraceSamples copyOf(Traces traces, Progress progress) {
    return copyOf(traces, MOST_IN_MEMORY, progress);
  }

  static TraceSamples copyOf(Traces traces, long mostInMemory, Progress progress) {
    int count = traces.geometry().traceCount();
    int length = traces.axis().sampling().count();
    IntFunction<float[]> next =
        index -> {
          progress.report((double) index / count);
          return traces.samples().trace(index);
        };
    if ((long) count * length * Float.BYTES <= mostInMemory) {
      List<float[]> held = IntStream.range(0, count).mapToObj(next).toList();
      return SpreadSample.samples(count, index -> held.get(index).clone());
    }
    try {
      return SpreadSample.samples(count, written(count, length, next)::read);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static Scratch written(int count, int length, IntFunction<float[]> next)
      throws IOException {
    File path = Files.createTempFile("talik-flow-", ".tmp").toFile();
    RandomAccessFile file = new RandomAccessFile(path, "rw");
    // Where an open file can be unlinked, not even a crash leaves it behind.
    if (!path.delete()) {
      path.deleteOnExit();
    }
    Scratch scratch = new Scratch(file, length);
    Cleaner.Cleanable removal = CLEANER.register(scratch, () -> remove(file, path));
    ByteBuffer row = ByteBuffer.allocate(length * Float.BYTES).order(ByteOrder.nativeOrder());
    try {
      for (int index = 0; index < count; index++) {
        row.asFloatBuffer().put(next.apply(index));
        file.write(row.array());
      }
    } catch (IOException | RuntimeException e) {
      removal.clean();
      throw e;
    }
    return scratch;
  }

  private synchronized float[] read(int index) {
    byte[] bytes = new byte[length * Float.BYTES];
    try {
      file.seek((long) index * bytes.length);
      file.readFully(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
    float[] trace = new float[length];
    ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()).asFloatBuffer().get(trace);
    return trace;
  }

  private static void remove(RandomAccessFile file, File path) {
    try {
      file.close();
      Files.deleteIfExists(path.toPath());
    } catch (IOException e) {
      path.deleteOnExit();
    }
  }

  private static UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(
        new BadFileException(
            Path.of(System.getProperty("java.io.tmpdir")),
            "the flow's intermediate traces cannot be kept here ("
                + cause.getMessage()
                + "); free some space",
            cause));
  }
}
