package org.talik.model.well;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.model.space.Point3;

class MinimumCurvatureTest {
  @Test
  void aQuarterCircleIsFollowedBetweenItsTwoStationsAndLeftAlongItsTangent() {
    double radius = 400;
    double length = radius * Math.PI / 2;
    Trajectory path =
        MinimumCurvature.through(List.of(new Station(0, 0, 0), new Station(length, 90, 30)));
    for (double depth = 0; depth <= length; depth += 7) {
      double out = radius * (1 - Math.cos(depth / radius));
      Point3 exact = new Point3(out / 2, out * Math.sqrt(0.75), -radius * Math.sin(depth / radius));
      assertEquals(0, exact.distanceTo(path.offsetAt(depth)), 0.0101);
    }
    assertEquals(-radius, path.offsetAt(length).z(), 1e-9);
    assertEquals(-radius, path.offsetAt(length + 1000).z(), 0.02);
  }

  @Test
  void aLevelTurnThroughNorthGoesTheShortWay() {
    double length = 100 * Math.toRadians(60);
    Trajectory path =
        MinimumCurvature.through(List.of(new Station(0, 90, 330), new Station(length, 90, 30)));
    assertEquals(0, new Point3(0, 100, 0).distanceTo(path.offsetAt(length)), 1e-9);
  }

  @Test
  void oneStationGivesAStraightHole() {
    Point3 end = MinimumCurvature.through(List.of(new Station(0, 30, 270))).offsetAt(200);
    assertEquals(0, new Point3(-100, 0, -100 * Math.sqrt(3)).distanceTo(end), 1e-9);
  }

  @Test
  void stationsAboveTheHeadDoNotMoveIt() {
    Trajectory path =
        MinimumCurvature.through(List.of(new Station(-20, 30, 90), new Station(80, 30, 90)));
    assertEquals(0, path.measuredDepth()[0]);
    assertEquals(40, path.offsetAt(80).x(), 1e-9);
  }

  @Test
  void aReversalHasNoArc() {
    assertThrows(
        IllegalArgumentException.class,
        () -> MinimumCurvature.through(List.of(new Station(0, 90, 0), new Station(10, 90, 180))));
  }
}
