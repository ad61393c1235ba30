package org.talik.render.composite;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.project.Layer;
import org.talik.model.section.Composite;
import org.talik.model.space.Point3;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.section.LineMarks;
import org.talik.render.section.Patch;
import org.talik.render.section.SectionLine;

/**
 * A composite with its layers looked up and laid on its line.
 *
 * @param parts from the bottom of the blend to its top
 * @param provenance whether it is synthetic or has no position
 * @param patch the box around all that there is to see
 */
record Assembly(
    Layer layer,
    SectionLine line,
    List<Part> parts,
    @Nullable Ground ground,
    LineMarks marks,
    List<Drawing.Note> provenance,
    List<Drawing.Note> notes,
    List<Legend> legends,
    Patch patch) {
  Composite.Setup setup() {
    return ((Composite) layer.data()).setup();
  }

  /** The crop, or else all of it with some room above for the names of wells. */
  Patch framed() {
    Composite.Crop crop = setup().crop();
    return crop == null
        ? new Patch(
            patch.from(),
            patch.to(),
            patch.top() + 0.07 * patch.height(),
            patch.bottom() - 0.02 * patch.height())
        : new Patch(crop.from(), crop.to(), crop.top(), crop.bottom());
  }

  /** The part that the swipe peels away. Stacked parts do not cover one another. */
  Optional<Part> swiped() {
    return parts.stream()
        .filter(part -> !setup().stacked() && part.layer().id().equals(setup().swipedId()))
        .findFirst();
  }

  Point3 surfaceAt(double distance) {
    double height = ground == null ? Double.NaN : ground.elevationAt(distance);
    return line.pointAt(distance).at(Double.isNaN(height) ? patch.top() : height);
  }

  /**
   * What is drawn left of the swipe, or everywhere if there is none. A swiped colour layer replaces
   * those beneath it, lest their colours be read from its bar where it ends.
   */
  List<Part> leftOfSwipe() {
    int swiped =
        swiped().filter(part -> part.look() == Composite.Look.COLOUR).map(parts::indexOf).orElse(0);
    return IntStream.range(0, parts.size())
        .filter(k -> k >= swiped || parts.get(k).look() != Composite.Look.COLOUR)
        .mapToObj(parts::get)
        .toList();
  }

  List<Part> rightOfSwipe() {
    return parts.stream().filter(part -> !swiped().equals(Optional.of(part))).toList();
  }

  /** What each part holds at a place; empty where none has data. */
  String reading(double distance, double elevation) {
    return parts.stream()
        .flatMap(part -> part.data().reading(part.layer(), distance, elevation).stream())
        .collect(Collectors.joining(" · "));
  }
}
