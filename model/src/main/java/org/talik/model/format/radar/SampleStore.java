package org.talik.model.format.radar;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.talik.model.file.BadFileException;

/**
 * Where the little-endian samples of one channel lie in a file.
 *
 * @param first the byte of the first trace's first sample
 * @param stride bytes from one trace to the next
 * @param markers leading words of each trace that are not signal
 */
record SampleStore(
    Path file, long first, long stride, int traces, int samples, Word word, int markers) {
  enum Word {
    UNSIGNED_8(1, 128),
    UNSIGNED_16(2, 32768),
    SIGNED_16(2, 0),
    SIGNED_32(4, 0),
    FLOAT(4, 0);

    final int bytes;
    final int zero;

    Word(int bytes, int zero) {
      this.bytes = bytes;
      this.zero = zero;
    }
  }

  /** The whole traces in so many bytes, with a warning of any that are left over. */
  static int wholeTraces(Path file, long bytes, long stride, List<String> warnings)
      throws BadFileException {
    if (bytes < stride) {
      throw new BadFileException(
          file,
          "it ends before its first trace of "
              + stride
              + " bytes does; copy it from the instrument again");
    }
    int count = Math.toIntExact(bytes / stride);
    if (bytes % stride != 0) {
      warnings.add("The file is cut short in trace " + (count + 1) + ", which is left out.");
    }
    return count;
  }

  static ByteBuffer bytes(Path file, long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      in.seek(position);
      in.readFully(bytes);
    } catch (EOFException e) {
      throw new BadFileException(
          file, "the file is cut short before byte " + (position + length), e);
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  double[] stored(int trace) throws IOException {
    ByteBuffer in = bytes(file, first + trace * stride, samples * word.bytes);
    double[] values = new double[samples];
    for (int k = 0; k < samples; k++) {
      values[k] =
          switch (word) {
            case UNSIGNED_8 -> Byte.toUnsignedInt(in.get());
            case UNSIGNED_16 -> Short.toUnsignedInt(in.getShort());
            case SIGNED_16 -> in.getShort();
            case SIGNED_32 -> (double) in.getInt();
            case FLOAT -> (double) in.getFloat();
          };
    }
    return values;
  }

  /** About zero, with markers replaced by the first true sample. */
  float[] signal(int trace) {
    try {
      double[] stored = stored(trace);
      float[] signal = new float[samples];
      for (int k = 0; k < samples; k++) {
        signal[k] = (float) (stored[Math.max(k, markers)] - word.zero);
      }
      return signal;
    } catch (IOException e) {
      throw new UncheckedIOException(BadFileException.explaining(file, e));
    }
  }
}
