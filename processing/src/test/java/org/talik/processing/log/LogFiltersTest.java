package org.talik.processing.log;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.log.Log;
import org.talik.model.task.Progress;
import org.talik.model.well.Interval;

class LogFiltersTest {
  private static Log log(DoubleUnaryOperator value) {
    return Log.of(MadeLogs.curve("V", "m/s", 0, 60, value));
  }

  @Test
  void spikesGoAndAContactStays() {
    Random random = new Random(3);
    Log spiky =
        log(
            depth ->
                (depth < 30 ? 2000 : 4000)
                    + 20 * random.nextGaussian()
                    + (depth == 12 || depth == 12.1 || depth == 45 ? 900 : 0));
    Log clean = LogFilters.despike(spiky, 2, 4, true, Progress.NONE);
    assertArrayEquals(
        new double[] {12, 12.1, 45},
        IntStream.range(0, spiky.count())
            .filter(i -> clean.value(i) != spiky.value(i))
            .mapToDouble(spiky::depth)
            .toArray());
    assertEquals(2000, clean.at(12), 30);
    assertEquals(Double.NaN, LogFilters.despike(spiky, 2, 4, false, Progress.NONE).at(45));
  }

  @Test
  void aRunningMeanDampsASineByItsSinc() {
    Log smooth =
        LogFilters.average(
            log(depth -> Math.cos(2 * Math.PI * depth / 4)),
            2,
            LogFilters.Mean.ARITHMETIC,
            Progress.NONE);
    assertEquals(2 / Math.PI, smooth.at(20), 2e-3);
  }

  @Test
  void noMeanReachesAcrossAGap() {
    Log smooth =
        LogFilters.average(
            log(depth -> depth < 30 ? 1 : depth < 30.5 ? Double.NaN : 9),
            5,
            LogFilters.Mean.GEOMETRIC,
            Progress.NONE);
    assertEquals(1, smooth.at(29.9), 1e-9);
    assertEquals(Double.NaN, smooth.at(30.2));
  }

  @Test
  void harmonicBlocksKeepTravelTime() {
    Log velocity = log(depth -> depth % 10 < 5 ? 2000 : 6000);
    assertEquals(3000, Blocking.evenly(velocity, 10, LogFilters.Mean.HARMONIC).at(23), 1e-6);
    assertEquals(
        6000,
        Blocking.byUnits(
                velocity,
                List.of(new Interval(16, 19, "Sill", Double.NaN)),
                LogFilters.Mean.HARMONIC)
            .at(17),
        1e-6);
  }

  @Test
  void blockingFindsAThinBedInNoise() {
    Random random = new Random(5);
    Log noisy =
        log(
            depth ->
                (depth < 20 ? 0 : depth >= 41 && depth < 43.5 ? 25 : 10) + random.nextGaussian());
    Log blocks = Blocking.atChanges(noisy, 2, 0.5, LogFilters.Mean.ARITHMETIC, Progress.NONE);
    assertArrayEquals(
        new double[] {20, 41, 43.5},
        IntStream.range(1, blocks.count())
            .filter(i -> blocks.value(i) != blocks.value(i - 1))
            .mapToDouble(blocks::depth)
            .toArray());
  }
}
