package org.talik.render.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.talik.model.horizon.GridStations;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.space.Point2;
import org.talik.model.style.HorizonStyle;
import org.talik.model.style.WellStyle;
import org.talik.render.layer.WellStretches;
import org.talik.render.workspace.Selection;

/** Draws horizons and wells where they pass through a time or depth slice. */
final class LevelMarks {
  private LevelMarks() {}

  static Overlay horizon(Layer layer, Layer shown, LevelPlane plane) {
    int colour = ((HorizonStyle) layer.style()).colour();
    Selection owner = Selection.of(layer);
    List<Mark> marks = new ArrayList<>();
    for (PickSet picks : HorizonMarks.setsOn(layer, shown)) {
      double level = Plane.carried(plane.level(), plane.carrier(), picks.carrier());
      if (picks.stations() instanceof GridStations bins) {
        contour(
            picks,
            bins,
            level,
            plane,
            ends -> marks.add(new Mark.Path(ends, Mark.Stroke.PICKED, colour, owner)));
      } else {
        IntStream.range(1, picks.levels().length)
            .forEach(
                k ->
                    crossing(picks, k - 1, k, level, plane)
                        .ifPresent(
                            point ->
                                marks.add(new Mark.Symbol(point, Mark.Shape.TIE, colour, owner))));
      }
    }
    return Overlay.named(marks, layer, colour, Comparator.comparingDouble(Point2::x));
  }

  /** Marching squares. */
  private static void contour(
      PickSet picks,
      GridStations bins,
      double level,
      LevelPlane plane,
      Consumer<List<Point2>> segments) {
    int row = bins.grid().crosslines().count();
    int[] around = {0, 1, row + 1, row, 0};
    List<Point2> ends = new ArrayList<>();
    for (int station = 0; station + row + 1 < bins.count(); station++) {
      if (station % row < row - 1) {
        ends.clear();
        for (int side = 0; side < 4; side++) {
          crossing(picks, station + around[side], station + around[side + 1], level, plane)
              .ifPresent(ends::add);
        }
        for (int k = 1; k < ends.size(); k += 2) {
          segments.accept(List.of(ends.get(k - 1), ends.get(k)));
        }
      }
    }
  }

  private static Optional<Point2> crossing(
      PickSet picks, int from, int to, double level, LevelPlane plane) {
    double first = picks.levels()[from] - level;
    double second = picks.levels()[to] - level;
    if (Double.isNaN(first + second) || (first < 0) == (second < 0)) {
      return Optional.empty();
    }
    return Optional.of(
        plane.flat(
            Plane.between(picks.pointAt(from), picks.pointAt(to), first / (first - second))));
  }

  static Overlay wells(Layer layer, LevelPlane plane) {
    List<Mark> marks = new ArrayList<>();
    WellMarks.shownWells(layer)
        .forEach(
            well -> {
              Selection owner = new Selection(layer.id(), well.name());
              double[] depths = WellStretches.depths(well, 0, well.totalDepth());
              for (int k = 1; k < depths.length; k++) {
                plane
                    .piercing(well.pointAt(depths[k - 1]), well.pointAt(depths[k]))
                    .ifPresent(
                        point -> {
                          marks.add(new Mark.Symbol(point, Mark.Shape.NODE, WellMarks.HOLE, owner));
                          if (((WellStyle) layer.style()).names()) {
                            marks.add(
                                new Mark.Name(
                                    List.of(point),
                                    well.name(),
                                    Mark.Anchor.HEAD,
                                    WellMarks.HOLE,
                                    owner));
                          }
                        });
              }
            });
    return Overlay.of(marks);
  }
}
