package org.talik.render.section;

import java.util.ArrayList;
import java.util.List;
import org.talik.model.project.Layer;
import org.talik.model.space.Point3;
import org.talik.render.drawing.Legend;
import org.talik.render.workspace.Highlight;

/** Marks the samples that were singled out in another view. */
final class HighlightMarks {
  private HighlightMarks() {}

  /** Samples are projected from as far as the reach, in metres. */
  static Overlay of(Highlight highlight, Plane plane, Layer shown, double reach) {
    List<Mark> marks = new ArrayList<>();
    for (Highlight.Sample sample : highlight.samples()) {
      // What lies at a stand-in place meets other data only by chance.
      boolean meets = shown.positioned() || sample.layerId().equals(shown.id());
      if (meets && isNear(sample.position(), plane, reach)) {
        marks.add(
            new Mark.Symbol(
                plane.flat(sample.position()), Mark.Shape.SAMPLE, Highlight.COLOUR, null));
      }
    }
    if (highlight.samples().isEmpty()) {
      return Overlay.NOTHING;
    }
    String count = marks.size() + " of " + highlight.samples().size() + " highlighted";
    return new Overlay(
        marks,
        List.of(),
        List.of(new Legend.Classes("", List.of(new Legend.Swatch(count, Highlight.COLOUR)))));
  }

  private static boolean isNear(Point3 point, Plane plane, double reach) {
    if (plane instanceof UprightPlane upright) {
      Traverse.Foot foot = upright.traverse().footOf(point.onMap());
      return foot.abreast() && Math.abs(foot.offset()) <= reach;
    }
    return plane.placeOf(point).offset() <= reach;
  }
}
