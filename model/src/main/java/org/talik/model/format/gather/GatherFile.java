package org.talik.model.format.gather;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.ByteBufferBackedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.IntFunction;
import org.talik.model.data.Quantity;
import org.talik.model.data.Traces;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Recipe;
import org.talik.model.seismic.SpreadSample;
import org.talik.model.seismic.TraceGeometry;
import org.talik.model.seismic.TraceTable;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.task.Progress;

/**
 * Talik's own file of traces, which keeps every header. It holds a signature, the length of a JSON
 * description, that description, and then each trace as big-endian floats.
 */
@JsonTypeName("gathers")
public record GatherFile() implements Recipe {
  private static final byte[] SIGNATURE = "TALIKTR1".getBytes(StandardCharsets.US_ASCII);
  private static final int PREFIX = SIGNATURE.length + Integer.BYTES;
  private static final ObjectMapper JSON =
      new ObjectMapper().setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE);

  private record Description(
      TraceGeometry geometry, VerticalAxis axis, Quantity quantity, TraceTable headers) {}

  /**
   * Writes traces into a new file in a folder, reading each once and in order, and gives a layer
   * that is linked to that file.
   */
  public static Layer layer(String name, Traces traces, Path folder, Progress progress)
      throws IOException {
    Files.createDirectories(folder);
    Path file = folder.resolve("traces-" + UUID.randomUUID().toString().substring(0, 13) + ".bin");
    AtomicFile.write(file, temporary -> write(traces, temporary, progress));
    GatherFile recipe = new GatherFile();
    return Layer.of(name, recipe.read(file, Progress.NONE), Origin.linked(file, recipe));
  }

  private static void write(Traces traces, Path file, Progress progress) throws IOException {
    byte[] description =
        JSON.writeValueAsBytes(
            new Description(traces.geometry(), traces.axis(), traces.quantity(), traces.headers()));
    ByteBuffer row = ByteBuffer.allocate(traces.axis().sampling().count() * Float.BYTES);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 18)) {
      out.write(ByteBuffer.allocate(PREFIX).put(SIGNATURE).putInt(description.length).array());
      out.write(description);
      int count = traces.geometry().traceCount();
      for (int trace = 0; trace < count; trace++) {
        progress.report((double) trace / count);
        row.asFloatBuffer().put(traces.samples().trace(trace));
        out.write(row.array());
      }
    }
  }

  @Override
  public Traces read(Path file, Progress progress) throws IOException {
    long size = Files.size(file);
    ByteBuffer prefix = bytes(file, 0, PREFIX);
    int length = prefix.getInt(SIGNATURE.length);
    if (!prefix.slice(0, SIGNATURE.length).equals(ByteBuffer.wrap(SIGNATURE))
        || length < 0
        || length > size - PREFIX) {
      throw new BadFileException(file, "the file is damaged");
    }
    Description about =
        JSON.readValue(
            new ByteBufferBackedInputStream(bytes(file, PREFIX, length)), Description.class);
    int samples = about.axis().sampling().count();
    int count = about.geometry().traceCount();
    long start = PREFIX + (long) length;
    long row = (long) samples * Float.BYTES;
    if (start + row * count != size) {
      throw new BadFileException(file, "the file is cut short or damaged");
    }
    IntFunction<float[]> fetch =
        index -> {
          float[] trace = new float[samples];
          try {
            bytes(file, start + row * index, (int) row).asFloatBuffer().get(trace);
          } catch (IOException e) {
            throw new UncheckedIOException(BadFileException.explaining(file, e));
          }
          return trace;
        };
    return new Traces(
        about.geometry(),
        about.axis(),
        about.quantity(),
        SpreadSample.samples(count, fetch),
        about.headers());
  }

  /** No file is held open, since a dataset has no moment at which to close it. */
  private static ByteBuffer bytes(Path file, long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      in.seek(position);
      in.readFully(bytes);
    } catch (EOFException e) {
      throw new BadFileException(file, "the file is cut short", e);
    }
    return ByteBuffer.wrap(bytes);
  }
}
