package org.talik.render.section;

import java.util.ArrayList;
import java.util.List;
import org.talik.model.data.Fault;
import org.talik.model.horizon.FaultStick;
import org.talik.model.project.Layer;
import org.talik.model.space.Point2;
import org.talik.model.style.LineStyle;
import org.talik.render.workspace.Selection;

/** Draws a fault on an upright section. */
final class FaultMarks {
  private FaultMarks() {}

  static Overlay of(Layer layer, UprightPlane plane) {
    int colour = ((LineStyle) layer.style()).colour();
    Selection owner = Selection.of(layer);
    List<Mark> marks = new ArrayList<>();
    for (FaultStick stick : ((Fault) layer.data()).sticks()) {
      List<Point2> points = new ArrayList<>();
      for (int k = 0; k < stick.size(); k++) {
        Traverse.Foot foot = plane.traverse().footOf(stick.pointAt(k).onMap());
        if (Math.abs(foot.offset()) <= plane.traverse().tolerance() / 2) {
          points.add(
              new Point2(
                  foot.u(),
                  plane.vOf(foot.u(), plane.levelFrom(stick.carrier(), stick.levels()[k]))));
        }
      }
      if (points.size() == stick.size()) {
        marks.add(new Mark.Path(points, Mark.Stroke.PICKED, colour, owner));
        points.forEach(point -> marks.add(new Mark.Symbol(point, Mark.Shape.NODE, colour, owner)));
      }
    }
    return Overlay.of(marks);
  }
}
