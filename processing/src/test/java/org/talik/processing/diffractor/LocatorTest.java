package org.talik.processing.diffractor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.talik.model.diffractor.EventPick;
import org.talik.model.diffractor.Location;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point3;

class LocatorTest {
  private static final WaveSpeeds ROCK = WaveSpeeds.constant(6300, 3600);
  private static final Locator.Settings USUAL = Locator.Settings.of(ROCK);
  private static final Point3 ORE = at(1150, 420, -1700);
  private static final List<Point3> SHOTS =
      List.of(
          at(400, 30, 0), at(1700, 60, 0), at(900, 2300, 0), at(350, -1200, 0), at(-400, -40, 0));

  private static Point3 at(double east, double north, double up) {
    return new Point3(503000 + east, 5178000 + north, 375 + up);
  }

  private static List<EventPick> picks(List<Point3> shots, int holes, double noise, Random random) {
    List<EventPick> picks = new ArrayList<>();
    for (int hole = 0; hole < holes; hole++) {
      for (Point3 shot : shots) {
        for (int depth = 350; depth < 1700; depth += 250) {
          Point3 receiver = at(800 * hole, 0, -depth);
          for (WaveMode mode : List.of(WaveMode.PP, WaveMode.PS)) {
            double time =
                shot.distanceTo(ORE) / 6300
                    + ORE.distanceTo(receiver) / (mode.shearOut() ? 3600 : 6300);
            picks.add(
                new EventPick(
                    hole + " " + shot,
                    shot,
                    receiver,
                    mode,
                    time + noise * random.nextGaussian(),
                    null));
          }
        }
      }
    }
    return picks;
  }

  @Test
  void theRegionHoldsTheTruthAsOftenAsItClaims() {
    Random random = new Random(5);
    int held = 0;
    for (int draw = 0; draw < 200; draw++) {
      Location found = Locator.locate(picks(SHOTS, 2, 0.002, random), USUAL);
      assertFalse(found.ambiguous());
      assertEquals(0, found.position().distanceTo(ORE), 10);
      assertEquals(10, found.supportingGathers());
      held += found.ellipsoidHolds(ORE) ? 1 : 0;
    }
    assertTrue(held >= 180 && held <= 198, held + " of 200");
  }

  @Test
  void badPicksAreSetAsideAndNamed() {
    List<EventPick> picks = picks(SHOTS, 2, 0.002, new Random(1));
    List<Integer> bad = List.of(3, 17, 40, 41, 42, 90);
    for (int index : bad) {
      EventPick pick = picks.get(index);
      picks.set(
          index,
          new EventPick(
              pick.gather(),
              pick.source(),
              pick.receiver(),
              pick.mode(),
              pick.time() + 0.015 + index / 300.0,
              null));
    }
    Location found = Locator.locate(picks, USUAL);
    assertEquals(bad, found.rejected());
    assertEquals(0, found.position().distanceTo(ORE), 6);
    assertEquals(0.315, found.residuals()[90], 0.008);
  }

  @Test
  void oneGatherLeavesAMirrorPairThatPolarizationDecides() {
    List<EventPick> picks = picks(List.of(at(1700, 0, 0)), 1, 0.0003, new Random(2));
    Location pair = Locator.locate(picks, USUAL);
    assertEquals(Location.Shape.SEVERAL_PLACES, pair.shape());
    for (Point3 place : List.of(ORE, at(1150, -420, -1700))) {
      assertTrue(pair.cloud().stream().anyMatch(point -> point.distanceTo(place) < 15));
    }
    assertTrue(pair.sigma().y() > 400);

    List<EventPick> polarized =
        picks.stream()
            .map(
                pick -> {
                  Vector3D ray = pick.receiver().vector().subtract(ORE.vector()).normalize();
                  Vector3D motion = pick.mode().shearOut() ? ray.orthogonal() : ray;
                  return new EventPick(
                      pick.gather(),
                      pick.source(),
                      pick.receiver(),
                      pick.mode(),
                      pick.time(),
                      new EventPick.Motion(Point3.of(motion), 10));
                })
            .toList();
    Location decided = Locator.locate(polarized, USUAL);
    assertFalse(decided.ambiguous());
    assertEquals(0, decided.position().distanceTo(ORE), 30);
  }

  @Test
  void aShotAtTheCollarLeavesTheWholeRing() {
    Location ring = Locator.locate(picks(List.of(at(0, 0, 0)), 1, 0.002, new Random(3)), USUAL);
    assertEquals(Location.Shape.ARC, ring.shape());
    ring.cloud()
        .forEach(
            point ->
                assertEquals(
                    Math.hypot(1150, 420), point.onMap().distanceTo(at(0, 0, 0).onMap()), 40));
    assertEquals(
        12,
        ring.cloud().stream()
            .map(
                point ->
                    Math.floor(Math.atan2(point.x() - 503000, point.y() - 5178000) * 6 / Math.PI))
            .distinct()
            .count());
  }

  @Test
  void velocitiesThatAreFivePercentOffAreRecovered() {
    Random random = new Random(4);
    int held = 0;
    for (int draw = 0; draw < 100; draw++) {
      Location found =
          Locator.locate(
              picks(SHOTS, 2, 0.002, random),
              new Locator.Settings(WaveSpeeds.constant(6000, 3780), 0.002, true));
      assertEquals(6300, found.speeds().at(0).vp(), 40);
      assertEquals(3600, found.speeds().at(0).vs(), 30);
      held += found.ellipsoidHolds(ORE) ? 1 : 0;
    }
    assertTrue(held >= 90, held + " of 100");
  }

  @Test
  void tooFewPicksSayHowManyAreNeeded() {
    List<EventPick> three = picks(SHOTS, 1, 0, new Random(1)).subList(0, 3);
    assertTrue(
        String.valueOf(
                assertThrows(IllegalArgumentException.class, () -> Locator.locate(three, USUAL))
                    .getMessage())
            .startsWith("At least 4 picks"));
  }
}
