package org.talik.render.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.talik.model.data.Fault;
import org.talik.model.horizon.Carrier;
import org.talik.model.horizon.FaultStick;
import org.talik.model.horizon.FaultSurface;
import org.talik.model.project.Layer;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.LineStyle;
import org.talik.render.workspace.Selection;

/** Draws a fault's sticks that lie on a section, and the line along which its surface is cut. */
final class FaultMarks {
  private final Plane plane;
  private final int colour;
  private final Selection owner;
  private final List<Mark> marks = new ArrayList<>();

  private FaultMarks(Layer layer, Plane plane) {
    this.plane = plane;
    colour = ((LineStyle) layer.style()).colour();
    owner = Selection.of(layer);
  }

  static Overlay of(Layer layer, Layer shown, Plane plane) {
    FaultMarks drawn = new FaultMarks(layer, plane);
    List<FaultStick> sticks =
        ((Fault) layer.data())
            .sticks().stream()
                .filter(
                    stick ->
                        stick.size() > 0
                            && (stick.carrier().layerId().equals(shown.id())
                                || (layer.positioned() && shown.positioned())))
                .toList();
    if (sticks.isEmpty()) {
      return Overlay.NOTHING;
    }
    Carrier first = sticks.get(0).carrier();
    FaultSurface surface = FaultSurface.through(sticks);
    drawn.addCut(
        surface,
        sticks.stream().allMatch(stick -> stick.carrier().equals(first)) ? first : plane.carrier());
    sticks.forEach(stick -> drawn.addStick(stick, surface.triangleCount() == 0));
    return Overlay.named(drawn.marks, layer, drawn.colour, Comparator.comparingDouble(Point2::y));
  }

  private void addStick(FaultStick stick, boolean alone) {
    List<Point3> nodes =
        IntStream.range(0, stick.size())
            .mapToObj(k -> rehung(stick.pointAt(k), stick.carrier()))
            .toList();
    if (nodes.stream().allMatch(plane::holds)) {
      List<Point2> points = nodes.stream().map(plane::flat).toList();
      marks.add(new Mark.Path(points, Mark.Stroke.PICKED, colour, owner));
      points.forEach(point -> marks.add(new Mark.Symbol(point, Mark.Shape.NODE, colour, owner)));
    } else if (alone) {
      IntStream.range(1, nodes.size())
          .forEach(
              k ->
                  plane
                      .piercing(nodes.get(k - 1), nodes.get(k))
                      .ifPresent(
                          point ->
                              marks.add(new Mark.Symbol(point, Mark.Shape.TIE, colour, owner))));
    }
  }

  private void addCut(FaultSurface surface, Carrier carrier) {
    for (int triangle = 0; triangle < surface.triangleCount(); triangle++) {
      List<Point2> ends = new ArrayList<>();
      for (int corner = 0; corner < 3; corner++) {
        plane
            .piercing(
                rehung(surface.corner(triangle, corner), carrier),
                rehung(surface.corner(triangle, (corner + 1) % 3), carrier))
            .ifPresent(ends::add);
      }
      if (ends.size() == 2) {
        marks.add(new Mark.Path(ends, Mark.Stroke.THIN, colour, owner));
      }
    }
  }

  private Point3 rehung(Point3 point, Carrier from) {
    return point
        .onMap()
        .at(plane.carrier().elevationOf(plane.levelFrom(from, from.levelOf(point.z()))));
  }
}
