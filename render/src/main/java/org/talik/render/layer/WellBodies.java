package org.talik.render.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Point2D;
import javafx.geometry.Point3D;
import org.talik.model.space.Point3;
import org.talik.model.style.WellStyle;
import org.talik.model.well.Interval;
import org.talik.model.well.Top;
import org.talik.model.well.Well;
import org.talik.render.drawing.Piece;
import org.talik.render.mesh.MeshBuilder;
import org.talik.render.mesh.Solids;

/** Meshes the holes, heads, interval cylinders and tops of many wells into a few pieces. */
final class WellBodies {
  private static final int WELLS_PER_PIECE = 40;
  private static final int MANY_INTERVALS = 4000;

  private final WellStyle style;
  private final WellColours colours;
  private final double radius;
  private final double exaggeration;
  private final WellStretches stretches;

  /** The radius is that of an interval's cylinder, in metres. */
  WellBodies(WellStyle style, WellColours colours, double radius, double exaggeration) {
    this.style = style;
    this.colours = colours;
    this.radius = radius;
    this.exaggeration = exaggeration;
    stretches = new WellStretches(style, exaggeration);
  }

  /** The unit vector down the hole at a depth, in the exaggerated scene. */
  static Point3D heading(Well well, double depth, double reach, double exaggeration) {
    return Solids.heading(
        well.pointAt(Math.max(0, depth - reach)),
        well.pointAt(Math.max(0, depth) + reach),
        exaggeration);
  }

  List<Piece> of(List<Well> wells) {
    int intervals =
        wells.stream()
            .flatMap(well -> WellStretches.log(well, style).stream())
            .mapToInt(log -> log.intervals().size())
            .sum();
    int sides = intervals > MANY_INTERVALS ? 4 : wells.size() > WELLS_PER_PIECE ? 6 : 14;
    List<Piece> pieces = new ArrayList<>();
    for (int first = 0; first < wells.size(); first += WELLS_PER_PIECE) {
      MeshBuilder mesh = new MeshBuilder(exaggeration);
      Solids solids = new Solids(mesh, sides);
      for (Well well : wells.subList(first, Math.min(wells.size(), first + WELLS_PER_PIECE))) {
        addHole(solids, well, wells.size() > WELLS_PER_PIECE);
        WellStretches.log(well, style)
            .ifPresent(log -> addIntervals(solids, well, log.intervals()));
        if (style.tops()) {
          well.tops().forEach(top -> addTop(solids, well, top));
        }
      }
      pieces.add(new Piece(mesh.build(), colours.texture(), true, Piece.Detail.ALWAYS, stretches));
    }
    return pieces;
  }

  private void addHole(Solids solids, Well well, boolean crowded) {
    Point2D swatch = colours.hole(well);
    if (well.totalDepth() > 0) {
      solids.tube(
          path(well, 0, well.totalDepth()),
          (crowded ? 0.2 : 0.34) * radius,
          swatch,
          stretches.tag(well, 0, well.totalDepth(), ""),
          true,
          true);
    }
    Point3D up = new Point3D(0, 0, 2.6 * radius);
    solids.marker(
        Solids.Marker.CONE,
        Solids.moved(well.head(), up, exaggeration),
        up.multiply(-1),
        1.15 * radius,
        swatch,
        stretches.tag(well, 0, 0, ""));
  }

  /** Neighbours of one colour become one cylinder, and only free ends get a lid. */
  private void addIntervals(Solids solids, Well well, List<Interval> logged) {
    record Run(double top, double base, Point2D swatch) {}
    List<Run> runs = new ArrayList<>();
    for (Interval interval : logged) {
      Optional<Point2D> swatch = colours.interval(interval);
      if (swatch.isPresent() && interval.base() > interval.top()) {
        int last = runs.size() - 1;
        boolean continues =
            last >= 0
                && runs.get(last).base() == interval.top()
                && runs.get(last).swatch().equals(swatch.get());
        runs.add(
            new Run(
                continues ? runs.remove(last).top() : interval.top(),
                interval.base(),
                swatch.get()));
      }
    }
    for (int k = 0; k < runs.size(); k++) {
      Run run = runs.get(k);
      solids.tube(
          path(well, run.top(), run.base()),
          radius,
          run.swatch(),
          stretches.tag(well, run.top(), run.base(), ""),
          k == 0 || runs.get(k - 1).base() != run.top(),
          k == runs.size() - 1 || runs.get(k + 1).top() != run.base());
    }
  }

  private void addTop(Solids solids, Well well, Top top) {
    double depth = top.measuredDepth();
    Point3D axis = heading(well, depth, 0.1, exaggeration).multiply(0.22 * radius);
    solids.marker(
        Solids.Marker.DISC,
        Solids.moved(well.pointAt(depth), axis.multiply(-0.5), exaggeration),
        axis,
        1.4 * radius,
        colours.top(top),
        stretches.tag(well, depth, depth, "Top " + top.name()));
  }

  /** Leaves out stations that would bend the tube by much less than a pixel. */
  private List<Point3> path(Well well, double top, double base) {
    List<Point3> stations =
        Arrays.stream(WellStretches.depths(well, top, base)).mapToObj(well::pointAt).toList();
    List<Point3> kept = new ArrayList<>(List.of(stations.get(0)));
    for (int k = 1; k < stations.size() - 1; k++) {
      Point3 from = kept.get(kept.size() - 1);
      Point3 next = stations.get(k + 1);
      double turn =
          Solids.heading(from, stations.get(k), exaggeration)
              .distance(Solids.heading(from, next, exaggeration));
      if (turn * from.distanceTo(next) > 0.01 * radius) {
        kept.add(stations.get(k));
      }
    }
    kept.add(stations.get(stations.size() - 1));
    return kept;
  }
}
