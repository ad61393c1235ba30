package org.talik.model.format.seismic;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.zip.CRC32C;
import org.talik.model.file.AtomicFile;
import org.talik.model.file.BadFileException;
import org.talik.model.task.Progress;

/**
 * A lossless copy of a cube, laid out for horizontal slices. A brick is a square of bins through
 * the full depth, stored level by level, so a slice is one short read from each brick. Each level
 * of a brick ends with a checksum, and a brick that fails it is made again from the traces.
 */
final class BrickCache {
  private static final String VERSION = "Talik bricks 1";
  private static final int WIDEST = 64;
  private static final int MAX_BRICK_SAMPLES = 1 << 22;
  private static final long ABANDONED_AFTER_MILLIS = 3_600_000;

  /** Fills an array with the traces of some bins, one after another. */
  @FunctionalInterface
  interface Blocks {
    void read(BinBlock block, float[] into) throws IOException;
  }

  private record Brick(BinBlock block, long offset) {
    int levelBytes() {
      return (block.size() + 1) * Float.BYTES;
    }
  }

  private final Path file;
  private final byte[] stamp;
  private final int inlines;
  private final int crosslines;
  private final int levels;
  private final int width;
  private final Blocks source;
  private final List<Brick> bricks = new ArrayList<>();
  private final long size;

  /** The key holds all that the samples depend on. */
  BrickCache(Path folder, String key, int inlines, int crosslines, int levels, Blocks source) {
    String id = UUID.nameUUIDFromBytes((VERSION + key).getBytes(StandardCharsets.UTF_8)).toString();
    this.file = folder.resolve("bricks").resolve(id + ".bricks");
    this.stamp =
        String.format(Locale.ROOT, "%-63s\n", VERSION + " " + id).getBytes(StandardCharsets.UTF_8);
    this.inlines = inlines;
    this.crosslines = crosslines;
    this.levels = levels;
    this.source = source;
    width = Math.max(1, Math.min(WIDEST, (int) Math.sqrt((double) MAX_BRICK_SAMPLES / levels)));
    long offset = stamp.length;
    for (int i = 0; i < inlines; i += width) {
      for (int j = 0; j < crosslines; j += width) {
        BinBlock block =
            new BinBlock(i, Math.min(width, inlines - i), j, Math.min(width, crosslines - j));
        Brick brick = new Brick(block, offset);
        bricks.add(brick);
        offset += (long) brick.levelBytes() * levels;
      }
    }
    size = offset;
  }

  /** Whether the file is there, whole, and of this cube. */
  boolean present() {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] found = new byte[stamp.length];
      in.readFully(found);
      return in.length() == size && Arrays.equals(found, stamp);
    } catch (IOException missing) {
      return false;
    }
  }

  void build(Progress progress) throws IOException {
    Path folder = file.resolveSibling("");
    Files.createDirectories(folder);
    removeAbandoned(folder);
    if (Files.getFileStore(folder).getUsableSpace() < size) {
      throw new BadFileException(
          folder, "the cache needs " + (size >> 20) + " MB and the disk has less; free some space");
    }
    float[] traces = new float[width * width * levels];
    ByteBuffer bytes = brickBuffer();
    AtomicFile.write(
        file,
        temporary -> {
          try (RandomAccessFile out = new RandomAccessFile(temporary.toFile(), "rw")) {
            out.write(stamp);
            for (Brick brick : bricks) {
              progress.report((double) brick.offset() / size);
              encode(brick, traces, bytes);
              out.write(bytes.array(), bytes.arrayOffset(), brick.levelBytes() * levels);
            }
          }
        });
  }

  /** One level, inline after inline; empty if the cache has gone or cannot be mended. */
  Optional<float[]> slice(int level) {
    float[] values = new float[inlines * crosslines];
    ByteBuffer bytes = buffer((width * width + 1) * Float.BYTES);
    FloatBuffer floats = bytes.asFloatBuffer();
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      for (Brick brick : bricks) {
        if (!readLevel(in, brick, level, bytes)) {
          mend(brick);
          if (!readLevel(in, brick, level, bytes)) {
            return Optional.empty();
          }
        }
        BinBlock block = brick.block();
        for (int i = 0; i < block.inlines(); i++) {
          int at = (block.firstInline() + i) * crosslines + block.firstCrossline();
          floats.get(i * block.crosslines(), values, at, block.crosslines());
        }
      }
      return Optional.of(values);
    } catch (IOException gone) {
      return Optional.empty();
    }
  }

  private static boolean readLevel(RandomAccessFile in, Brick brick, int level, ByteBuffer bytes)
      throws IOException {
    int length = brick.levelBytes() - Integer.BYTES;
    in.seek(brick.offset() + (long) level * brick.levelBytes());
    in.readFully(bytes.array(), bytes.arrayOffset(), brick.levelBytes());
    return bytes.getInt(length) == checksum(bytes, 0, length);
  }

  private synchronized void mend(Brick brick) throws IOException {
    ByteBuffer bytes = brickBuffer();
    encode(brick, new float[width * width * levels], bytes);
    try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
      out.seek(brick.offset());
      out.write(bytes.array(), bytes.arrayOffset(), brick.levelBytes() * levels);
    }
  }

  private void encode(Brick brick, float[] traces, ByteBuffer bytes) throws IOException {
    source.read(brick.block(), traces);
    int bins = brick.block().size();
    float[] level = new float[bins];
    FloatBuffer floats = bytes.asFloatBuffer();
    for (int k = 0; k < levels; k++) {
      for (int bin = 0; bin < bins; bin++) {
        level[bin] = traces[bin * levels + k];
      }
      floats.put(k * (bins + 1), level);
      int start = k * brick.levelBytes();
      bytes.putInt(start + bins * Float.BYTES, checksum(bytes, start, bins * Float.BYTES));
    }
  }

  private ByteBuffer brickBuffer() {
    return buffer((width * width + 1) * levels * Float.BYTES);
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int checksum(ByteBuffer bytes, int from, int length) {
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.array(), bytes.arrayOffset() + from, length);
    return (int) checksum.getValue();
  }

  /** A build that was killed leaves a part as large as the cube. */
  private static void removeAbandoned(Path folder) throws IOException {
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, ".*.part")) {
      for (Path part : parts) {
        if (System.currentTimeMillis() - part.toFile().lastModified() > ABANDONED_AFTER_MILLIS) {
          Files.deleteIfExists(part);
        }
      }
    }
  }
}
