package org.talik.model.format.seismic;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads pieces of a file for one thread, reading further ahead the longer they follow each other.
 * It avoids FileChannel, which an interrupt would close.
 */
final class FileWindow implements Closeable {
  private static final int LEAST_READ = 1 << 12;
  private static final int MOST_READ = 1 << 17;
  private static final int NEAR = 1 << 14;

  private final RandomAccessFile file;
  private final long size;
  private ByteBuffer buffer;
  private long start = Long.MIN_VALUE / 2;
  private int filled;
  private int ahead = LEAST_READ;

  FileWindow(Path path, ByteOrder order) throws IOException {
    size = Files.size(path);
    file = new RandomAccessFile(path.toFile(), "r");
    buffer = ByteBuffer.allocate(LEAST_READ).order(order);
  }

  long size() {
    return size;
  }

  /** A buffer positioned at these bytes, which is good until the next call. */
  ByteBuffer at(long offset, int length) throws IOException {
    if (offset < start || offset + length > start + filled) {
      fill(offset, length);
    }
    return buffer.position((int) (offset - start));
  }

  byte[] copy(long offset, int length) throws IOException {
    ByteBuffer source = at(offset, length);
    byte[] bytes = new byte[length];
    source.get(bytes);
    return bytes;
  }

  private void fill(long offset, int length) throws IOException {
    if (offset + length > size) {
      throw new EOFException();
    }
    boolean follows = offset >= start && offset <= start + filled + NEAR;
    ahead = follows ? Math.min(MOST_READ, 2 * ahead) : LEAST_READ;
    int wanted = (int) Math.min(size - offset, Math.max(length, ahead));
    if (wanted > buffer.capacity()) {
      buffer = ByteBuffer.allocate(wanted).order(buffer.order());
    }
    filled = 0;
    file.seek(offset);
    file.readFully(buffer.array(), 0, wanted);
    start = offset;
    filled = wanted;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
