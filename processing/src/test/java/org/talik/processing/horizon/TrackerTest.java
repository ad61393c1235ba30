package org.talik.processing.horizon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Fault;
import org.talik.model.horizon.EventType;
import org.talik.model.horizon.FaultStick;
import org.talik.model.horizon.PickSet;
import org.talik.model.project.Layer;
import org.talik.model.project.Origin;
import org.talik.model.project.Project;
import org.talik.model.task.Progress;

class TrackerTest {
  private static final int WEST = 5 * FaultedCube.CROSSLINES + 3;
  private static final int EAST = 5 * FaultedCube.CROSSLINES + 55;

  private static Tracker tracker(Project project, FaultedCube cube, EventType event) {
    return new Tracker(project, cube.layer, event, TrackingSettings.DEFAULT);
  }

  private static Tracker peaks(FaultedCube cube) {
    return tracker(cube.project(), cube, EventType.PEAK);
  }

  private static PickSet seeded(FaultedCube cube, int... stations) {
    PickSet picks = cube.noPicks();
    for (int station : stations) {
      double level = peaks(cube).seedLevel(station, cube.truthAt(station) + 0.003);
      picks = PickEdits.seed(picks, station, level);
    }
    return picks;
  }

  private static double shareWithin(double seconds, FaultedCube cube, PickSet picks) {
    return IntStream.range(0, cube.count())
            .filter(station -> Math.abs(picks.levels()[station] - cube.truthAt(station)) <= seconds)
            .count()
        / (double) cube.count();
  }

  @Test
  void snapsToEachEventOfARickerWaveletWithinATenthOfAMillisecond() {
    FaultedCube cube = new FaultedCube(1, 1, 0, 0);
    double zero = 1 / (Math.sqrt(2) * Math.PI * 30);
    Map<EventType, Double> offsets =
        Map.of(
            EventType.PEAK,
            0.0,
            EventType.RISING_ZERO,
            -zero,
            EventType.FALLING_ZERO,
            zero,
            EventType.TROUGH,
            Math.sqrt(3) * zero);
    for (int station = 0; station < 20; station++) {
      float[] trace = cube.trace(0, station);
      double peak = 0.3 + station * 0.0002;
      for (int k = 0; k < trace.length; k++) {
        trace[k] = (float) FaultedCube.ricker(k * 0.004 - peak);
      }
      for (Map.Entry<EventType, Double> event : offsets.entrySet()) {
        double exact = peak + event.getValue();
        double found = tracker(cube.project(), cube, event.getKey()).snap(station, exact + 0.003);
        assertEquals(exact, found, 1e-4, event.getKey().name());
      }
    }
  }

  @Test
  void oneSeedPerBlockCoversANoisyCubeAndOneSeedStopsAtTheFault() {
    for (int seed = 1; seed <= 6; seed++) {
      FaultedCube cube = new FaultedCube(50, seed, 0.35, seed % 2 == 0 ? 0.028 : 0.036);
      PickSet both = peaks(cube).growth(seeded(cube, WEST, EAST)).run(Progress.NONE);
      assertTrue(shareWithin(0.002, cube, both) >= 0.97, "cube " + seed);

      PickSet one = peaks(cube).growth(seeded(cube, seed > 3 ? WEST : EAST)).run(Progress.NONE);
      assertTrue(one.pickCount() > 0.4 * cube.count());
      assertTrue(shareWithin(0.008, cube, one) * cube.count() >= 0.995 * one.pickCount());
    }
  }

  @Test
  void stopsAtASlopingFaultThatIsNotPicked() {
    long allWrong = 0;
    long all = 0;
    for (int seed = 1; seed <= 24; seed++) {
      FaultedCube cube =
          new FaultedCube(30, seed, 0.35, seed % 2 == 0 ? 0.028 : 0.036, seed % 3 * 2 + 1);
      PickSet picks =
          peaks(cube).growth(seeded(cube, seed % 4 < 2 ? WEST : EAST)).run(Progress.NONE);
      long wrong =
          IntStream.range(0, cube.count())
              .filter(
                  station ->
                      picks.isPicked(station)
                          && !cube.isOnTheHorizon(station, picks.levels()[station]))
              .count();
      assertTrue(picks.pickCount() > 0.45 * cube.count(), "cube " + seed);
      assertTrue(wrong <= 0.03 * picks.pickCount(), "cube " + seed);
      allWrong += wrong;
      all += picks.pickCount();
    }
    assertTrue(allWrong <= 0.003 * all, allWrong + " of " + all);
  }

  @Test
  void followsAZeroCrossingAndStepsOverADeadCrossline() {
    FaultedCube cube = new FaultedCube(8, 2, 0, 0);
    IntStream.range(0, 8).forEach(inline -> cube.kill(inline * FaultedCube.CROSSLINES + 30));
    Tracker tracker = tracker(cube.project(), cube, EventType.FALLING_ZERO);
    double level = tracker.seedLevel(WEST, cube.truthAt(WEST) + 0.006);
    PickSet picks = tracker.growth(PickEdits.seed(cube.noPicks(), WEST, level)).run(Progress.NONE);
    assertEquals(cube.count() - 8, picks.pickCount());
    assertEquals(cube.truthAt(EAST) + 0.0075, picks.levels()[EAST], 0.0003);
    assertTrue(picks.confidence()[EAST] > 0.95);
  }

  @Test
  void neverCrossesAPickedFaultEvenWhereTheDataShowsNone() {
    FaultedCube cube = new FaultedCube(12, 3, 0.1, 0);
    Project project =
        cube.project()
            .adding(fault(stick(cube, 510, 11), stick(cube, 510, 0), stick(cube, 510, 4)));
    PickSet picks =
        tracker(project, cube, EventType.PEAK).growth(seeded(cube, WEST)).run(Progress.NONE);
    for (int station = 0; station < cube.count(); station++) {
      assertEquals(station % FaultedCube.CROSSLINES <= 20, picks.isPicked(station));
    }
  }

  @Test
  void aSingleStickStopsTrackingAlongItsLine() {
    FaultedCube line = new FaultedCube(1, 3, 0.1, 0);
    Project project = line.project().adding(fault(stick(line, 510, 0)));
    assertEquals(
        21,
        tracker(project, line, EventType.PEAK)
            .growth(seeded(line, 2))
            .run(Progress.NONE)
            .pickCount());
  }

  @Test
  void tracksBetweenSeedsAndNowhereElse() {
    FaultedCube cube = new FaultedCube(8, 4, 0.2, 0.036);
    int[] inline = IntStream.range(WEST - 3, WEST + 57).toArray();
    PickSet picks = peaks(cube).betweenSeeds(seeded(cube, WEST, EAST), inline, 55, Progress.NONE);
    assertEquals(EAST - WEST + 1, picks.pickCount());
    for (int station = WEST; station <= EAST; station++) {
      assertEquals(cube.truthAt(station), picks.levels()[station], 0.002);
    }
  }

  @Test
  void aStoppedGrowthKeepsWhatItGrew() {
    FaultedCube cube = new FaultedCube(20, 5, 0.1, 0);
    Growth growth = peaks(cube).growth(seeded(cube, WEST));
    assertThrows(
        CancellationException.class,
        () ->
            growth.run(
                fraction -> {
                  if (fraction > 0.3) {
                    throw new CancellationException();
                  }
                }));
    assertEquals(0.33, shareWithin(0.002, cube, growth.picks()), 0.04);
  }

  @Test
  void pruningASeedRemovesItsWholeBlockSaveWhatIsLocked() {
    FaultedCube cube = new FaultedCube(10, 6, 0.1, 0.036);
    PickSet grown = peaks(cube).growth(seeded(cube, WEST, EAST)).run(Progress.NONE);
    PickSet locked = PickEdits.lock(grown, station -> station == 59, true);
    // Erasing part of a branch must not cut off what lies beyond it.
    PickSet holed = PickEdits.erase(locked, station -> station % FaultedCube.CROSSLINES == 45);
    PickSet pruned = PickEdits.prune(holed, EAST);
    for (int station = 0; station < cube.count(); station++) {
      assertEquals(!FaultedCube.isThrown(station) || station == 59, pruned.isPicked(station));
    }
    assertEquals(3, PickEdits.untracked(locked).pickCount());
  }

  @Test
  void refusesSeedsOffTheDataAndOnDeadTraces() {
    FaultedCube cube = new FaultedCube(1, 1, 0, 0);
    cube.kill(7);
    assertEquals(
        "The seed is off the data, which runs from 0 to 636 ms.",
        assertThrows(IllegalArgumentException.class, () -> peaks(cube).seedLevel(3, 0.7))
            .getMessage());
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> peaks(cube).seedLevel(7, 0.3))
            .getMessage()
            .contains("dead trace"));
  }

  /** Slopes 200 m across the section, passing {@code x} at 325 ms. */
  static FaultStick stick(FaultedCube cube, double x, int inline) {
    double y = inline * FaultedCube.BIN;
    return new FaultStick(
        cube.noPicks().carrier(),
        new double[] {x - 100, x + 100},
        new double[] {y, y},
        new double[] {0.025, 0.625});
  }

  static Layer fault(FaultStick... sticks) {
    return Layer.of("fault", new Fault(List.of(sticks)), Origin.stored(List.of()));
  }
}
