package org.talik.processing.log;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.talik.model.log.Log;
import org.talik.model.task.Progress;
import org.talik.model.well.Interval;
import org.talik.model.well.LogCurve;

class CoreAndUnitsTest {
  private static double density(double depth) {
    return 2.9 + 0.4 * Math.sin(depth / 1.3) + 0.2 * Math.sin(depth / 7);
  }

  private static Log core(double shift) {
    double[] depths = {7, 11.5, 23, 26.2, 41, 58.4, 60, 77, 83.3};
    float[] values = new float[depths.length];
    for (int i = 0; i < depths.length; i++) {
      values[i] = (float) density(depths[i] + shift);
    }
    return Log.of(new LogCurve("Core", "g/cm3", depths, values));
  }

  @Test
  void thePublishedCalibrationIsRecoveredFromCore() {
    Log counts =
        Log.of(
            MadeLogs.curve(
                "GG", "cps", 0, 100, depth -> Math.exp((18.88 - density(depth)) / 2.226)));
    Pairs pairs = Pairs.required(core(0), counts, 0);
    CountCalibration fitted = CountCalibration.fit(pairs.log(), pairs.reference());
    assertEquals(18.88, fitted.intercept(), 1e-3);
    assertEquals(-2.226, fitted.slope(), 1e-4);
    assertEquals(density(50), fitted.apply(counts, "D").at(50), 1e-4);
  }

  @Test
  void misplacedCoreIsShiftedOntoABiasedLog() {
    Log log = Log.of(MadeLogs.curve("RHOB", "g/cm3", 0, 100, depth -> density(depth) - 0.1));
    double shift = Pairs.bestShift(core(1.4), log, 0.2, 5, Progress.NONE);
    assertEquals(1.4, shift, 0.03);
    assertEquals(-0.1, Pairs.of(core(1.4).shifted(shift), log, 0.2).bias(), 0.005);
    MadeLogs.assertRefused(
        "RHOB (0.0 to 100.0 m)", () -> Pairs.required(core(0).shifted(500), log, 1));
  }

  @Test
  void onlyUnitsInContactReflect() {
    Log density =
        Log.of(MadeLogs.curve("RHOB", "kg/m3", 0, 300, depth -> depth < 100 ? 2000 : 2500));
    Log sonic = Log.of(MadeLogs.curve("DT", "us/m", 0, 300, depth -> depth < 100 ? 500 : 250));
    List<UnitStatistics> rows =
        UnitStatistics.of(
            List.of(
                new Interval(0, 100, "Clay", Double.NaN),
                new Interval(100, 200, "Rock", Double.NaN),
                new Interval(220, 300, "Rock", Double.NaN)),
            List.of(density),
            UnitStatistics.impedance(density, sonic, 1, Progress.NONE));
    assertEquals((10 - 4) / (10 + 4.0), rows.get(1).reflection(), 2e-3);
    assertEquals(Double.NaN, rows.get(2).reflection());
    assertEquals(2500, rows.get(2).logs().get(0).mean(), 1e-9);
  }

  @Test
  void linesMatchAnscombesFirstSet() {
    double[] x = {10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5};
    double[] y = {8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68};
    LineFit line = LineFit.leastSquares(x, y);
    assertEquals(3.00, line.intercept(), 5e-3);
    assertEquals(0.500, line.slope(), 5e-4);
    assertEquals(0.816, line.correlation(), 5e-4);
    assertEquals(0.500 / 0.816, LineFit.majorAxis(x, y).slope(), 1e-3);
  }
}
