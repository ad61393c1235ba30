package org.talik.model.format.terrain;

import java.io.IOException;
import java.io.InputStream;

/** TIFF's run-length coding. */
final class PackBitsStream extends InputStream {
  private final InputStream in;
  private int left;
  private int repeated;

  PackBitsStream(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    while (left == 0) {
      int control = in.read();
      if (control < 0) {
        return -1;
      }
      left = control < 128 ? control + 1 : control > 128 ? 257 - control : 0;
      repeated = control > 128 ? in.read() : -1;
    }
    left--;
    return repeated < 0 ? in.read() : repeated;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    for (int done = 0; done < length; done++) {
      int next = read();
      if (next < 0) {
        return done == 0 ? -1 : done;
      }
      target[offset + done] = (byte) next;
    }
    return length;
  }
}
