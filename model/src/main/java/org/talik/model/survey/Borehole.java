package org.talik.model.survey;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.talik.model.file.Omissible;
import org.talik.model.space.Point2;
import org.talik.model.space.Point3;
import org.talik.model.symbol.Symbol;
import org.talik.model.well.MinimumCurvature;
import org.talik.model.well.Station;
import org.talik.model.well.Trajectory;

/**
 * A hole that a survey uses. Depths are measured along it, in metres.
 *
 * @param elevation of the collar; the ground's if null
 * @param deviation vertical if empty
 * @param tubeVelocity in m/s; zero for a dry hole, which has no tube waves
 * @param fractures depths at which a passing P wave sets off tube waves
 * @param casing how deep steel casing rings
 */
public record Borehole(
    String name,
    Point2 collar,
    @Omissible @Nullable Double elevation,
    double depth,
    @Omissible List<Station> deviation,
    @Omissible double tubeVelocity,
    @Omissible List<Double> fractures,
    @Omissible double casing) {
  public Borehole {
    deviation = List.copyOf(deviation);
    fractures = List.copyOf(fractures);
    Require.finite("the collar", collar.x(), collar.y(), elevation == null ? 0 : elevation);
    Require.within("the hole's depth", depth, 0.1, 15_000);
    Require.within("the tube velocity", tubeVelocity, 0, 2000);
    Require.within("the casing's depth", casing, 0, depth);
    fractures.forEach(fracture -> Require.within("a fracture's depth", fracture, 0, depth));
    double previous = -1;
    for (Station station : deviation) {
      Require.within("a deviation station's depth", station.measuredDepth(), 0, 15_000);
      Require.that(
          station.measuredDepth() > previous,
          "the deviation's depths must increase, but {} m follows {} m",
          station.measuredDepth(),
          previous);
      Require.within("the inclination", station.inclination(), 0, 120);
      Require.finite("the azimuth", station.azimuth());
      previous = station.measuredDepth();
    }
  }

  public static Borehole vertical(String name, Point2 collar, double depth) {
    return new Borehole(name, collar, null, depth, List.of(), 0, List.of(), 0);
  }

  /** The position at a measured depth, by minimum curvature. */
  public DoubleFunction<Point3> course(Relief ground) {
    Trajectory path =
        deviation.isEmpty() ? Trajectory.VERTICAL : MinimumCurvature.through(deviation);
    Point3 head = elevation == null ? ground.on(collar) : collar.at(elevation);
    return along -> Point3.of(head.vector().add(path.offsetAt(along).vector()));
  }

  void requireRoom(String what, double top, double bottom) {
    Require.that(
        bottom <= depth,
        "the deepest {}, at {} m, is below the bottom of {} at {} m",
        what,
        bottom,
        name,
        depth);
    Require.that(
        top >= 0 && top <= bottom,
        "the top {} must lie between the collar and the deepest at {} m, not at {} m",
        what,
        bottom,
        top);
  }

  List<Symbol> symbols(Relief ground) {
    DoubleFunction<Point3> course = course(ground);
    return List.of(
        SurveySymbols.path(
            IntStream.rangeClosed(0, 40).mapToObj(i -> course.apply(depth * i / 40)).toList(),
            false),
        new Symbol.Tag(course.apply(0), name));
  }
}
