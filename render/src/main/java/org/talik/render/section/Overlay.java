package org.talik.render.section;

import java.util.List;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;

/** What other layers put on a section. */
record Overlay(List<Mark> marks, List<Drawing.Note> notes, List<Legend> legends) {
  static final Overlay NOTHING = of(List.of());

  static Overlay of(List<Mark> marks) {
    return new Overlay(marks, List.of(), List.of());
  }

  static Overlay joined(List<Overlay> parts) {
    return new Overlay(
        parts.stream().flatMap(part -> part.marks.stream()).toList(),
        parts.stream().flatMap(part -> part.notes.stream()).distinct().toList(),
        parts.stream().flatMap(part -> part.legends.stream()).distinct().toList());
  }
}
