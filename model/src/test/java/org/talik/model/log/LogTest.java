package org.talik.model.log;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.model.well.Interval;
import org.talik.model.well.IntervalLog;
import org.talik.model.well.LogCurve;

class LogTest {
  private static final float GAP = Float.NaN;

  private static Log log(double[] depths, float... values) {
    return Log.of(new LogCurve("GR", "API", depths, values));
  }

  @Test
  void neitherANullNorMissingRowsAreBridged() {
    Log log = log(new double[] {0, 1, 2, 3, 4, 5, 6, 30, 31}, 0, 10, 20, GAP, 40, 50, 60, 70, 80);
    assertEquals(15, log.at(1.5), 1e-9);
    assertEquals(Double.NaN, log.at(2.5));
    assertEquals(Double.NaN, log.at(10));
    assertEquals("GR has 2 gaps, the longest from 6.0 to 30.0 m.", log.gaps().orElseThrow());
    assertEquals(log.gaps(), Log.of(log.toCurve()).gaps());
    assertEquals(4 / 6.0, log.over(0, 6).coverage(), 1e-9);
  }

  @Test
  void coreSamplesAreNotJoined() {
    Log core = log(new double[] {10, 37, 41, 90}, 1, 2, 4, 8);
    assertEquals(Log.Kind.POINTS, core.kind());
    assertEquals(2, core.at(37));
    assertEquals(Double.NaN, core.at(39));
    assertEquals(3, core.over(20, 50).mean(), 1e-9);
    Log isolated = log(new double[] {1, 2, 3, 4, 5}, 1, GAP, 2, GAP, 3);
    assertEquals(Double.NaN, Log.of(isolated.toCurve()).at(2));
  }

  @Test
  void intervalsWeighByTheirLength() {
    Log assay =
        Log.of(
            new IntervalLog(
                "Ni", "%", true, List.of(new Interval(0, 3, "", 1), new Interval(3, 4, "", 5))));
    assertEquals(2, assay.over(0, 4).mean(), 1e-12);
    assertEquals(Math.sqrt(3), assay.over(0, 4).deviation(), 1e-12);
    assertEquals(5, assay.at(3));
  }
}
