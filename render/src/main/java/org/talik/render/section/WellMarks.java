package org.talik.render.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.talik.model.data.Quantity;
import org.talik.model.data.WellSet;
import org.talik.model.project.Layer;
import org.talik.model.seismic.Domain;
import org.talik.model.space.Extent;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.style.WellStyle;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;
import org.talik.model.well.TimeDepth;
import org.talik.model.well.Top;
import org.talik.model.well.Well;
import org.talik.render.drawing.Drawing;
import org.talik.render.drawing.Legend;
import org.talik.render.layer.WellColours;
import org.talik.render.layer.WellStretches;
import org.talik.render.text.Figures;
import org.talik.render.text.Ticks;
import org.talik.render.workspace.Selection;

/** Projects the wells that stand near an upright section square on to it. */
final class WellMarks {
  static final int HOLE = 0xf4f6f8;
  private static final int STEPS_DOWN_A_HOLE = 120;
  private static final double HALF_WIDTH = 4;
  private static final double TRACK = 34;
  static final double MISTIE_WORTH_SAYING = 0.01;

  private final Layer layer;
  private final WellStyle style;
  private final WellColours colours;
  private final UprightPlane plane;
  private final Area bounds;
  private final double reach;
  private final List<Mark> marks = new ArrayList<>();
  private final List<Drawing.Note> notes = new ArrayList<>();
  private final Set<String> keys = new HashSet<>();

  private WellMarks(
      Layer layer, WellColours colours, UprightPlane plane, Area bounds, double reach) {
    this.layer = layer;
    style = (WellStyle) layer.style();
    this.colours = colours;
    this.plane = plane;
    this.bounds = bounds;
    this.reach = reach;
  }

  /** Takes the greatest distance in metres, or zero for one that suits the section's length. */
  static Overlay of(
      Layer layer, WellColours colours, UprightPlane plane, Area bounds, double distance) {
    if (plane.traverse().spacing() == 0) {
      return Overlay.NOTHING;
    }
    double reach = reach(plane.traverse(), distance);
    WellMarks drawn = new WellMarks(layer, colours, plane, bounds, reach);
    shownWells(layer).forEach(drawn::add);
    drawn.notes.add(
        0,
        new Drawing.Note(
            drawn.marks.isEmpty()
                ? layer.name() + ": none within " + Figures.length(reach)
                : "Wells within " + Figures.length(reach) + " projected",
            false));
    return new Overlay(
        drawn.marks, drawn.notes, colours.legends().stream().flatMap(drawn::used).toList());
  }

  static double reach(Traverse traverse, double distance) {
    return distance > 0 ? distance : Ticks.stepAtLeast(traverse.length() / 40);
  }

  static Stream<Well> shownWells(Layer layer) {
    Set<String> hidden = Set.copyOf(((WellStyle) layer.style()).hiddenWells());
    return ((WellSet) layer.data())
        .wells().stream().filter(well -> well.positioned() && !hidden.contains(well.name()));
  }

  /** As much of a legend as there is on the section. */
  private Stream<Legend> used(Legend legend) {
    if (legend instanceof Legend.Classes classes) {
      return Stream.of(
          new Legend.Classes(
              legend.title(),
              classes.swatches().stream()
                  .filter(swatch -> keys.contains(swatch.label()))
                  .toList()));
    }
    return keys.contains(legend.title()) ? Stream.of(legend) : Stream.empty();
  }

  private void add(Well well) {
    Extent extent = well.extent();
    if (Math.abs(plane.traverse().footOf(extent.centre().onMap()).offset()) - extent.mapDiagonal()
        > reach) {
      return;
    }
    Selection owner = new Selection(layer.id(), well.name());
    List<List<Point2>> runs = runs(well, 0, well.totalDepth(), true);
    if (runs.isEmpty()) {
      return;
    }
    // The rest of a deviated hole is hinted at, lest it be taken to end where it leaves the reach.
    runs(well, 0, well.totalDepth(), false)
        .forEach(run -> marks.add(new Mark.Path(run, Mark.Stroke.FAR, HOLE, owner)));
    runs.forEach(run -> marks.add(new Mark.Path(run, Mark.Stroke.PICKED, HOLE, owner)));
    WellStretches.log(well, style).ifPresent(log -> addIntervals(well, log));
    WellStretches.curve(well, style).ifPresent(curve -> addCurve(well, curve));
    for (Top top : style.tops() ? well.tops() : List.<Top>of()) {
      pointAt(well, top.measuredDepth(), true)
          .ifPresent(
              point -> {
                marks.add(new Mark.Symbol(point, Mark.Shape.TOP, colours.argbOf(top), owner));
                marks.add(new Mark.Name(List.of(point), top.name(), Mark.Anchor.LEFT, HOLE, owner));
              });
    }
    if (style.names()) {
      marks.add(
          new Mark.Name(
              runs.stream().flatMap(List::stream).toList(),
              well.name() + whereabouts(well),
              Mark.Anchor.HEAD,
              HOLE,
              owner));
    }
    noteMistie(well);
  }

  /** Such as " (120 m NE)" for the nearest that the hole comes; empty if it meets the section. */
  private String whereabouts(Well well) {
    List<Point2> course =
        depths(well, 0, well.totalDepth())
            .mapToObj(depth -> well.pointAt(depth).onMap())
            .filter(point -> plane.traverse().footOf(point).abreast())
            .toList();
    DoubleSummaryStatistics offsets =
        course.stream()
            .mapToDouble(point -> plane.traverse().footOf(point).offset())
            .summaryStatistics();
    Point2 nearest =
        Collections.min(
            course,
            Comparator.comparingDouble(point -> Math.abs(plane.traverse().footOf(point).offset())));
    Point2 foot = plane.traverse().positionAt(plane.traverse().footOf(nearest).u());
    double gap = foot.distanceTo(nearest);
    return gap < 0.05 || offsets.getMin() * offsets.getMax() <= 0
        ? ""
        : " ("
            + Figures.fixed(gap, gap < 10 ? 1 : 0)
            + " m "
            + Traverse.bearing(foot, nearest)
            + ")";
  }

  private void addIntervals(Well well, IntervalLog log) {
    double half = HALF_WIDTH * style.width();
    for (Interval interval : log.intervals()) {
      colours
          .argbOf(interval)
          .ifPresent(
              colour -> {
                for (List<Point2> run : runs(well, interval.top(), interval.base(), true)) {
                  keys.add(
                      log.numeric()
                          ? new Quantity(log.name(), log.unit()).label()
                          : interval.label());
                  for (int k = 1; k < run.size(); k++) {
                    marks.add(
                        new Mark.Band(
                            run.get(k - 1), run.get(k), -half - 1, half + 1, MarkPainter.OUTLINE));
                    marks.add(new Mark.Band(run.get(k - 1), run.get(k), -half, half, colour));
                  }
                }
              });
    }
  }

  private void addCurve(Well well, LogCurve curve) {
    List<Point2> points = new ArrayList<>();
    DoubleStream.Builder deflections = DoubleStream.builder();
    for (int k = 0; k < curve.values().length; k++) {
      Optional<Point2> point = pointAt(well, curve.measuredDepth()[k], true);
      if (point.isPresent() || !points.isEmpty()) {
        points.add(point.orElseGet(() -> points.get(points.size() - 1)));
        deflections.add(point.isPresent() ? colours.deflection(curve.values()[k]) : Double.NaN);
      }
    }
    if (points.size() > 1) {
      keys.add(new Quantity(curve.name(), curve.unit()).label());
      marks.add(
          new Mark.Track(
              points,
              deflections.build().toArray(),
              HALF_WIDTH * style.width() + 1,
              TRACK * style.width(),
              colours::curveArgb));
    }
  }

  /** An untied well is hung by the section's velocity, which its own checkshots may belie. */
  private void noteMistie(Well well) {
    TimeDepth shots = well.timeDepth();
    if (shots != null && plane.carrier().domain() == Domain.TIME) {
      double worst =
          IntStream.range(0, shots.twoWaySeconds().length)
              .filter(
                  k ->
                      shots.twoWaySeconds()[k] >= bounds.top()
                          && shots.twoWaySeconds()[k] <= bounds.bottom())
              .mapToDouble(
                  k -> Math.abs(levelOf(well, shots.measuredDepth()[k]) - shots.twoWaySeconds()[k]))
              .max()
              .orElse(0);
      if (worst > MISTIE_WORTH_SAYING) {
        notes.add(
            new Drawing.Note(
                well.name()
                    + " is drawn up to "
                    + Figures.fixed(1000 * worst, 0)
                    + " ms off its checkshots",
                true));
      }
    }
  }

  /** The stretches between two measured depths that are within reach, or those that are not. */
  private List<List<Point2>> runs(Well well, double top, double base, boolean near) {
    List<List<Point2>> runs = new ArrayList<>(List.of(new ArrayList<>()));
    depths(well, top, base)
        .forEach(
            depth ->
                pointAt(well, depth, near)
                    .ifPresentOrElse(
                        runs.get(runs.size() - 1)::add, () -> runs.add(new ArrayList<>())));
    return runs.stream().filter(run -> run.size() > 1).toList();
  }

  /** Even a straight hole bends where the velocity or the flattening changes. */
  private static DoubleStream depths(Well well, double top, double base) {
    double step = Math.max(1e-3, well.totalDepth() / STEPS_DOWN_A_HOLE);
    return DoubleStream.concat(
            Arrays.stream(WellStretches.depths(well, top, base)),
            DoubleStream.iterate(top + step, depth -> depth < base, depth -> depth + step)
                .limit(STEPS_DOWN_A_HOLE))
        .sorted();
  }

  private Optional<Point2> pointAt(Well well, double depth, boolean near) {
    Point3 point = well.pointAt(depth);
    Traverse.Foot foot = plane.traverse().footOf(point.onMap());
    return foot.abreast() && (Math.abs(foot.offset()) <= reach) == near
        ? Optional.of(new Point2(foot.u(), plane.vOf(foot.u(), levelOf(well, depth))))
        : Optional.empty();
  }

  /** A tied well goes by its own times; beyond them it carries on at the section's velocity. */
  private double levelOf(Well well, double depth) {
    double hung = plane.carrier().levelOf(well.pointAt(depth).z());
    TimeDepth tie = well.timeDepth();
    if (tie == null || !well.isTied() || plane.carrier().domain() != Domain.TIME) {
      return hung;
    }
    double[] known = tie.measuredDepth();
    double nearest = Math.max(known[0], Math.min(known[known.length - 1], depth));
    return tie.timeAt(nearest) + hung - plane.carrier().levelOf(well.pointAt(nearest).z());
  }
}
