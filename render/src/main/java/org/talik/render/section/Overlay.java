package org.talik.render.section;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.talik.model.project.Layer;
import org.talik.model.space.Point2;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.workspace.Selection;

/** What other layers put on a section. */
record Overlay(List<Mark> marks, List<Drawing.Note> notes, List<Legend> legends) {
  static final Overlay NOTHING = of(List.of());

  static Overlay of(List<Mark> marks) {
    return new Overlay(marks, List.of(), List.of());
  }

  /** A layer's lines and symbols, with its name at the first place in some order that has room. */
  static Overlay named(List<Mark> marks, Layer layer, int colour, Comparator<Point2> order) {
    List<Point2> points =
        marks.stream()
            .flatMap(
                mark ->
                    mark instanceof Mark.Path path
                        ? path.points().stream()
                        : Stream.of(((Mark.Symbol) mark).at()))
            .sorted(order)
            .toList();
    return points.isEmpty()
        ? NOTHING
        : of(
            Stream.concat(
                    marks.stream(),
                    Stream.of(
                        new Mark.Name(
                            points, layer.name(), Mark.Anchor.ALONG, colour, Selection.of(layer))))
                .toList());
  }

  static Overlay joined(List<Overlay> parts) {
    return new Overlay(
        parts.stream().flatMap(part -> part.marks.stream()).toList(),
        parts.stream().flatMap(part -> part.notes.stream()).distinct().toList(),
        parts.stream().flatMap(part -> part.legends.stream()).distinct().toList());
  }
}
