package org.talik.model.format.seismic;

import java.util.List;

/**
 * Where the trace headers of some SEG-Y files keep each value. See {@link HeaderLayouts}.
 *
 * @param name what the command line calls it
 * @param ibmFloats whether files in this layout are written with IBM floats
 * @param notes what a person should know of data in this layout
 */
public record HeaderLayout(
    String name, String title, List<LayoutWord> words, boolean ibmFloats, List<String> notes) {
  public HeaderLayout {
    words = List.copyOf(words);
    notes = List.copyOf(notes);
    for (int i = 0; i < words.size(); i++) {
      LayoutWord word = words.get(i);
      if (word.covers(109, 2) || word.covers(115, 4)) {
        throw new IllegalArgumentException(
            word.field()
                + " lies on the delay (byte 109), the sample count (115) or the interval (117)");
      }
      for (LayoutWord other : words.subList(0, i)) {
        if (word.overlaps(other)) {
          throw new IllegalArgumentException(
              "%s at byte %s overlaps %s at byte %s"
                  .formatted(word.field(), word.firstByte(), other.field(), other.firstByte()));
        }
      }
    }
  }

  boolean uses(int firstByte, int size) {
    return words.stream().anyMatch(word -> word.covers(firstByte, size));
  }

  boolean standard() {
    return equals(HeaderLayouts.standard());
  }
}
