package org.talik.model.format.seismic;

import java.util.ArrayList;
import java.util.List;

/**
 * A signed integer in a trace header.
 *
 * @param firstByte counted from 1, as the SEG-Y standard does
 * @param size 2 or 4 bytes
 */
public record HeaderWord(int firstByte, int size) {
  static final HeaderWord RECORD = at(9);
  static final HeaderWord CHANNEL = at(13);
  static final HeaderWord CDP = at(21);
  static final HeaderWord OFFSET = at(37);
  static final HeaderWord INLINE = at(189);
  static final HeaderWord CROSSLINE = at(193);

  public HeaderWord {
    if ((size != 2 && size != 4) || firstByte < 1 || firstByte > TraceHeader.SIZE + 1 - size) {
      throw new IllegalArgumentException(
          "A trace header has bytes 1 to 240, so no "
              + size
              + "-byte number starts at "
              + firstByte);
    }
  }

  /** The word at a byte: two bytes long where the standard says so, and otherwise four. */
  public static HeaderWord at(int firstByte) {
    boolean brief =
        (firstByte >= 29 && firstByte < 37)
            || (firstByte >= 69 && firstByte < 73)
            || (firstByte >= 89 && firstByte < 181)
            || firstByte == 239;
    return new HeaderWord(firstByte, brief ? 2 : 4);
  }

  /** The words of the standard, then the halves of the bytes that revision 0 left free. */
  static List<HeaderWord> all() {
    List<HeaderWord> words = new ArrayList<>();
    for (int first = 1; first < TraceHeader.SIZE; first += at(first).size) {
      words.add(at(first));
    }
    for (int first = 181; first < TraceHeader.SIZE; first += 2) {
      words.add(new HeaderWord(first, 2));
    }
    return words;
  }

  /** Such as "189-192". */
  public String span() {
    return firstByte + "-" + (firstByte + size - 1);
  }

  /** What the standard keeps here; empty for the less used words. */
  public String meaning() {
    return switch (equals(at(firstByte)) ? firstByte : 0) {
      case 1 -> "trace in line";
      case 5 -> "trace in file";
      case 9 -> "field record";
      case 13 -> "channel";
      case 17 -> "source point";
      case 21 -> "CDP";
      case 25 -> "trace in CDP";
      case 37 -> "offset";
      case 73 -> "source X";
      case 77 -> "source Y";
      case 81 -> "receiver X";
      case 85 -> "receiver Y";
      case 181 -> "CDP X";
      case 185 -> "CDP Y";
      case 189 -> "inline";
      case 193 -> "crossline";
      case 197 -> "shot point";
      default -> "";
    };
  }
}
