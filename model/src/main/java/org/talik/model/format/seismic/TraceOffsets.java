package org.talik.model.format.seismic;

/** Where each trace lies in a file. */
sealed interface TraceOffsets {
  int count();

  int longest();

  long header(int trace);

  long data(int trace);

  int length(int trace);

  /** The byte after the last whole trace. */
  long end();

  /** Traces of one length, found by arithmetic. */
  record Even(TraceEncoding encoding, long first, int count, int longest) implements TraceOffsets {
    @Override
    public long header(int trace) {
      return first + trace * encoding.traceBytes(longest);
    }

    @Override
    public long data(int trace) {
      return header(trace) + encoding.headerBytes();
    }

    @Override
    public int length(int trace) {
      return longest;
    }

    @Override
    public long end() {
      return header(count);
    }
  }

  /** Traces found by stepping from each header to the next; {@code starts} ends with the end. */
  record Walked(long[] starts, int[] lengths, int sampleBytes, int longest)
      implements TraceOffsets {
    @Override
    public int count() {
      return lengths.length;
    }

    @Override
    public long header(int trace) {
      return starts[trace];
    }

    @Override
    public long data(int trace) {
      return starts[trace + 1] - (long) lengths[trace] * sampleBytes;
    }

    @Override
    public int length(int trace) {
      return lengths[trace];
    }

    @Override
    public long end() {
      return starts[lengths.length];
    }
  }
}
