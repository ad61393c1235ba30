package org.talik.model.format.seismic;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** A file of traces, whatever its format. It holds nothing open. */
interface TraceSource {
  Path file();

  int traceCount();

  /** Of the longest trace. */
  int sampleCount();

  FileFacts facts();

  Reader open() throws IOException;

  /** Reads traces by their place in the file, for one thread. */
  interface Reader extends Closeable {
    TraceHeader header(int trace) throws IOException;

    /** How many samples a trace has. */
    int length(int trace);

    /** Puts {@code count} samples, from {@code first} on, at the start of {@code into}. */
    void samples(int trace, int first, int count, double[] into) throws IOException;
  }
}
