package org.talik.model.format.terrain;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.talik.model.file.BadFileException;

/** Reads parts of a file by position, never asking for more than the file holds. */
final class BinaryFile implements Closeable {
  private final Path path;
  private final FileChannel channel;
  private final long size;

  BinaryFile(Path path) throws IOException {
    this.path = path;
    size = Files.size(path);
    channel = FileChannel.open(path);
  }

  Path path() {
    return path;
  }

  long size() {
    return size;
  }

  /** Reads {@code what}, which is named in the message if it lies past the end. */
  ByteBuffer read(long position, long length, ByteOrder order, String what) throws IOException {
    require(position, length, what);
    if (length > 1 << 28) {
      throw new BadFileException(path, what + " is implausibly large; the file may be damaged");
    }
    ByteBuffer buffer = ByteBuffer.allocate((int) length).order(order);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw new EOFException();
      }
    }
    return buffer.flip();
  }

  /**
   * Streams a part of the file. Unlike the JDK's buffered streams, it takes no lock for each byte.
   */
  InputStream stream(long position, long length) {
    return new InputStream() {
      private ByteBuffer buffer = ByteBuffer.allocate(0);
      private long done;

      @Override
      public int read() throws IOException {
        return fill() ? buffer.get() & 0xFF : -1;
      }

      @Override
      public int read(byte[] target, int offset, int wanted) throws IOException {
        if (wanted > 0 && !fill()) {
          return -1;
        }
        int count = Math.min(wanted, buffer.remaining());
        buffer.get(target, offset, count);
        return count;
      }

      private boolean fill() throws IOException {
        if (!buffer.hasRemaining() && done < length) {
          long count = Math.min(1 << 16, length - done);
          buffer = BinaryFile.this.read(position + done, count, buffer.order(), "data");
          done += count;
        }
        return buffer.hasRemaining();
      }
    };
  }

  void require(long position, long length, String what) throws BadFileException {
    if (position < 0 || length < 0 || position > size - length) {
      throw new BadFileException(
          path,
          String.format(
              "%s at byte %s runs past the end of the file, which is cut short or damaged; copy it again",
              what, Long.toUnsignedString(position)));
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
