package org.talik.model.format.seismic;

/** Where a trace header keeps its inline and crossline numbers. */
public record LineBytes(HeaderWord inline, HeaderWord crossline) {
  static final LineBytes STANDARD = new LineBytes(HeaderWord.INLINE, HeaderWord.CROSSLINE);

  static LineBytes at(int inline, int crossline) {
    return new LineBytes(HeaderWord.at(inline), HeaderWord.at(crossline));
  }

  /** Both numbers as one value; zero for a blank header. */
  long keyOf(TraceHeader header) {
    return key(header.value(inline), header.value(crossline));
  }

  static long key(int inline, int crossline) {
    return ((long) inline << 32) | Integer.toUnsignedLong(crossline);
  }

  String label() {
    return "bytes " + inline.firstByte() + " and " + crossline.firstByte();
  }
}
