package org.talik.devices.demo;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.talik.devices.demo.LandslideFigures.Area;
import org.talik.devices.demo.LandslideFigures.Gully;
import org.talik.devices.demo.LandslideFigures.Hole;
import org.talik.devices.demo.LandslideFigures.Slide;
import org.talik.devices.demo.LandslideFigures.Spread;
import org.talik.model.data.Surface;
import org.talik.model.space.Lattice;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.task.Progress;

/** The shape of the valley and of the slide in it, by distance east and offset north. */
final class LandslideGround {
  private static final double TIE_RADIUS = 220;
  private static final double SCARP_WIDTH = 42;

  private final LandslideFigures figures;
  private final Slide slide;
  private final Noise noise;
  private final UnivariateFunction valley;

  /** Places of known elevation, with what the free shape lacks there as z. */
  private final List<Point3> ties = new ArrayList<>();

  LandslideGround(LandslideFigures figures) {
    this.figures = figures;
    slide = figures.slide();
    noise = new Noise(figures.seed());
    valley = figures.ground().curve();
    for (Hole hole : figures.holes()) {
      tie(hole.distance(), 0, hole.ground());
    }
    Spread longest = figures.spreads().get(0);
    tie(longest.start(), longest.offset(), figures.spreadEnds().west());
    tie(longest.end(), longest.offset(), figures.spreadEnds().east());
  }

  private void tie(double distance, double offset, double elevation) {
    ties.add(new Point3(distance, offset, elevation - freeElevation(distance, offset)));
  }

  double elevationAt(double distance, double offset) {
    double elevation = freeElevation(distance, offset);
    for (Point3 tie : ties) {
      if (Math.abs(distance - tie.x()) < 2 * TIE_RADIUS) {
        double away = Math.hypot(distance - tie.x(), offset - tie.y());
        elevation += tie.z() * Noise.step(away, 2 * TIE_RADIUS, 0);
      }
    }
    return elevation;
  }

  Surface surface(Progress progress) {
    Area area = figures.terrain();
    int columns = (int) Math.round((area.east() - area.west()) / area.cell()) + 1;
    int rows = (int) Math.round((area.north() - area.south()) / area.cell()) + 1;
    float[] elevations = new float[columns * rows];
    for (int row = 0; row < rows; row++) {
      progress.report((double) row / rows);
      double offset = area.north() - row * area.cell();
      int first = row * columns;
      IntStream.range(0, columns)
          .parallel()
          .forEach(
              column ->
                  elevations[first + column] =
                      (float) elevationAt(area.west() + column * area.cell(), offset));
    }
    Point2 corner = figures.onMap(area.west(), area.north());
    return new Surface(
        columns,
        rows,
        new Lattice(corner.x(), corner.y(), area.cell(), 0, 0, -area.cell()),
        elevations);
  }

  /** The distance on the survey line that a place answers to; its contours are the scarps. */
  double alongSlide(double distance, double offset) {

    double ragged = 45 * noise.rough(1, distance / 700, offset / 330);
    return distance - curvature(offset) + curvature(0) + ragged;
  }

  private double curvature(double offset) {
    double across = (offset - slide.axis()) * (offset - slide.axis()) / 1e6;
    return 420 * across + 330 * across * across * across;
  }

  /** 1 in the slide and 0 on firm ground. */
  double disturbance(double distance, double alongSlide) {
    // The toe is a lobe, which ends sooner on the flanks.
    double downhill = distance + 0.35 * (distance - alongSlide);
    return Noise.step(alongSlide, slide.head(), slide.head() + SCARP_WIDTH)
        * Noise.step(downhill, slide.toe() + 200, slide.toe() - 150);
  }

  /** How far the blocks have sunk: each drops at its scarp and tilts back towards it. */
  double subsidence(double distance, double offset, double alongSlide) {
    double drop = slide.headDrop();
    for (double boundary : slide.blockBoundaries()) {
      if (Math.abs(alongSlide - boundary) < 200) {
        double scarp = scarpAt(boundary, offset);
        drop += slide.blockDrop() * Noise.step(alongSlide, scarp, scarp + SCARP_WIDTH);
      } else if (alongSlide > boundary) {
        drop += slide.blockDrop();
      }
    }
    double total = slide.headDrop() + slide.blockDrop() * slide.blockBoundaries().length;
    double tilt = total * (alongSlide - slide.head()) / (slide.toe() - slide.head() + 200);
    return (drop - tilt) * disturbance(distance, alongSlide);
  }

  /** The distance at which the middle of a boundary's scarp crosses the survey line. */
  double scarpOnLine(double boundary) {
    double middle = scarpAt(boundary, 0) + SCARP_WIDTH / 2;
    return Math.rint(
        new BrentSolver(0.01)
            .solve(100, distance -> alongSlide(distance, 0) - middle, middle - 300, middle + 300));
  }

  private double scarpAt(double boundary, double offset) {
    return boundary + 70 * noise.rough(7, offset / 380, boundary / 97);
  }

  private double freeElevation(double distance, double offset) {
    double meander = 150 * (Math.cos((offset - figures.spreads().get(0).offset()) / 480) - 1);
    double bend = Noise.step(distance, 4300, 6000) * Noise.step(distance, 7900, 6700);
    double across = distance - bend * meander;
    double dry = Math.max(Noise.step(across, 6370, 6250), Noise.step(across, 6600, 6700));
    double relief =
        2.2 * noise.rough(2, distance / 620, offset / 620)
            + 0.22 * noise.at(3, distance / 34, offset / 34);
    double elevation = valley.value(across) + dry * relief;

    double along = alongSlide(distance, offset);
    double disturbed = disturbance(distance, along);
    if (disturbed > 0) {
      // Pressure ridges run parallel to the scarps.
      double hummocks =
          4.2 * noise.at(4, along / 95, offset / 190)
              + 2.6 * noise.rough(5, distance / 62, offset / 70);
      elevation += disturbed * hummocks - subsidence(distance, offset, along);
    }
    double incision =
        gullies(distance, offset) * Noise.step(across, 6100, 5000) + ravines(across, offset);
    return elevation - incision;
  }

  private double gullies(double distance, double offset) {
    double deepest = 0;
    for (int i = 0; i < figures.gullies().size(); i++) {
      Gully gully = figures.gullies().get(i);
      double grown = Noise.step(distance, gully.from(), gully.from() + 800);
      if (grown > 0 && Math.abs(offset - gully.offset()) < 420) {
        double floor = gully.offset() + 110 * noise.rough(10 + i, distance / 760, 0.5);
        double halfWidth =
            (45 + 95 * grown) * (1 + 0.4 * noise.rough(20 + i, distance / 130, offset / 400));
        double inside = Math.max(0, 1 - Math.abs(offset - floor) / halfWidth);
        deepest = Math.max(deepest, gully.depth() * grown * inside * Math.sqrt(inside));
      }
    }
    return deepest;
  }

  /** The steep far bank is cut by many short ravines. */
  private double ravines(double across, double offset) {
    double steep = Noise.step(across, 6660, 6900) * Noise.step(across, 7330, 6980);
    if (steep == 0) {
      return 0;
    }
    return 42
        * steep
        * Math.pow(Math.max(0, 1 - 1.5 * Math.abs(noise.rough(6, across / 1100, offset / 400))), 2);
  }
}
