package org.talik.model.format.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** TIFF's variety of LZW: highest bit first, with codes that widen one entry early. */
final class LzwStream extends InputStream {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int TABLE_SIZE = 4096;

  private final InputStream in;
  private final short[] prefixes = new short[TABLE_SIZE];
  private final byte[] suffixes = new byte[TABLE_SIZE];
  private final byte[] pending = new byte[TABLE_SIZE + 1];
  private int pendingAt = pending.length;
  private int free = END + 1;
  private int previous = -1;
  private byte firstOfPrevious;
  private int bits;
  private int bitCount;

  LzwStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    return pendingAt < pending.length || decode() ? pending[pendingAt++] & 0xFF : -1;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int done = 0;
    while (done < length && (pendingAt < pending.length || decode())) {
      target[offset + done++] = pending[pendingAt++];
    }
    return done == 0 && length > 0 ? -1 : done;
  }

  /** Unrolls the next code, from its last byte back. */
  private boolean decode() throws IOException {
    int code = nextCode();
    for (; code == CLEAR; code = nextCode()) {
      free = END + 1;
      previous = -1;
    }
    if (code == END) {
      return false;
    }
    if (code > free || (code == free && previous < 0)) {
      throw new ZipException("an LZW code is out of order");
    }
    int link = code;
    if (code == free) {
      pending[--pendingAt] = firstOfPrevious;
      link = previous;
    }
    for (; link > END; link = prefixes[link]) {
      pending[--pendingAt] = suffixes[link];
    }
    firstOfPrevious = (byte) link;
    pending[--pendingAt] = firstOfPrevious;
    if (previous >= 0 && free < TABLE_SIZE) {
      prefixes[free] = (short) previous;
      suffixes[free++] = firstOfPrevious;
    }
    previous = code;
    return true;
  }

  private int nextCode() throws IOException {
    int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(free + 1));
    for (; bitCount < width; bitCount += 8) {
      int next = in.read();
      if (next < 0) {
        return END;
      }
      bits = bits << 8 | next;
    }
    bitCount -= width;
    return (bits >> bitCount) & ((1 << width) - 1);
  }
}
