package org.talik.model.format.seismic;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.talik.model.file.BadFileException;

/** The traces of a SEG-Y or SU file of {@code size} bytes. */
record BinaryTraces(
    Path file, long size, TraceEncoding encoding, TraceOffsets offsets, FileFacts facts)
    implements TraceSource {
  @Override
  public int traceCount() {
    return offsets.count();
  }

  @Override
  public int sampleCount() {
    return offsets.longest();
  }

  @Override
  public TraceSource.Reader open() throws IOException {
    FileWindow window = new FileWindow(file, encoding.order());
    if (window.size() != size) {
      window.close();
      throw new BadFileException(file, "it has changed since it was read; open the project again");
    }
    return new TraceSource.Reader() {
      @Override
      public TraceHeader header(int trace) throws IOException {
        return encoding.headerAt(window, offsets.header(trace));
      }

      @Override
      public int length(int trace) {
        return offsets.length(trace);
      }

      @Override
      public void samples(int trace, int first, int count, double[] into) throws IOException {
        SampleFormat format = encoding.format();
        ByteBuffer data =
            window.at(offsets.data(trace) + (long) first * format.bytes, count * format.bytes);
        int start = data.position();
        for (int i = 0; i < count; i++) {
          into[i] = format.decode(data, start + i * format.bytes);
        }
      }

      @Override
      public void close() throws IOException {
        window.close();
      }
    };
  }
}
