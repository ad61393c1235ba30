package org.talik.model.format.seismic;

/** What the traces of a file make up. */
public enum Arrangement {
  CUBE("3D cube", ""),
  LINE("2D line", ""),
  SHOT_GATHERS("Gathers by field record", "Record"),
  SOURCE_GATHERS("Gathers by source position", "Shot"),
  CDP_GATHERS("Gathers by CDP", "CDP"),
  BIN_GATHERS("Gathers by inline and crossline", "Bin"),
  SAVED_GATHERS("Gathers as Talik wrote them", "Gather"),
  LINES("Several 2D lines, by inline", "Line");

  private final String label;
  private final String noun;

  Arrangement(String label, String noun) {
    this.label = label;
    this.noun = noun;
  }

  public String label() {
    return label;
  }

  /** A value that stays the same from trace to trace within one gather. */
  long gatherKey(TraceHeader header, LineBytes lines) {
    return switch (this) {
      case CUBE, LINE -> 0;
      case SHOT_GATHERS -> header.value(HeaderWord.RECORD);
      case SOURCE_GATHERS ->
          31 * Double.doubleToLongBits(header.coordinate(73, 1))
              + Long.reverse(Double.doubleToLongBits(header.coordinate(77, 1)));
      case CDP_GATHERS -> header.value(HeaderWord.CDP);
      case BIN_GATHERS -> lines.keyOf(header);
      case SAVED_GATHERS -> header.gatherNumber();
      case LINES -> header.value(lines.inline());
    };
  }

  /** What to call the gather that starts with this header and is {@code number} in the file. */
  String gatherName(TraceHeader header, LineBytes lines, int number) {
    long key = gatherKey(header, lines);
    return switch (this) {
      case CUBE, LINE -> "Line";
      case SOURCE_GATHERS, SAVED_GATHERS -> noun + " " + number;
      case BIN_GATHERS ->
          noun + " " + header.value(lines.inline()) + "/" + header.value(lines.crossline());
      case SHOT_GATHERS, CDP_GATHERS, LINES -> key == 0 ? "Gather " + number : noun + " " + key;
    };
  }

  boolean gathers() {
    return this != CUBE && this != LINE && this != LINES;
  }
}
