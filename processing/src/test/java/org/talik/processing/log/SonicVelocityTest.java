package org.talik.processing.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

class SonicVelocityTest {
  private static final int FIRINGS = 200;
  private static final Sampling TIME = new Sampling(256, 0, 4e-6);

  /** Hard rock with a sulphide bed, and a broken zone whose delay is a whole cycle longer. */
  private static double velocityAt(int firing) {
    return firing >= 60 && firing < 90
        ? 4800
        : firing >= 130 && firing < 134 ? 0.3 / (0.3 / 6300 + 1 / 28e3) : 6300;
  }

  /** A ringing 28 kHz arrival whose first cycle is weak. */
  private static double arrival(double time) {
    double cycles = 28e3 * time;
    return cycles <= 0
        ? 0
        : Math.pow(cycles / 2, 2) * Math.exp(2 - cycles) * Math.sin(2 * Math.PI * cycles);
  }

  private static Traces waveforms(double noise, long seed) {
    Random random = new Random(seed);
    float[][] traces = new float[2 * FIRINGS][TIME.count()];
    for (int k = 0; k < traces.length; k++) {
      double offset = k % 2 == 0 ? 0.9 : 1.2;
      double travel = offset / velocityAt(k / 2);
      for (int i = 0; i < TIME.count() && k != 41; i++) {
        double time = TIME.valueAt(i) - 30e-6;
        traces[k][i] =
            (float)
                ((k % 2 == 0 ? 1 : 0.5)
                        * (arrival(time - travel)
                            + 4 * arrival(0.8 * (time - 1.75 * travel))
                            + 10 * arrival(0.4 * (time - offset / 1450)))
                    + 0.3
                    + noise * random.nextGaussian());
      }
    }
    TraceTable headers =
        TraceTable.empty(traces.length)
            .with(TraceField.MEASURED_DEPTH, k -> 100 + 0.05 * (k - k % 2))
            .with(TraceField.CHANNEL, k -> 1 + k % 2);
    return Traces.of(List.of(new Gather("Sonic", TIME, headers, traces)));
  }

  private static List<SonicVelocity.Pick> pick(Traces traces) {
    return SonicVelocity.pick(
        traces,
        SonicLayout.fromHeaders(traces.headers(), 0.9, 1.2),
        SonicVelocity.Limits.DEFAULT,
        Progress.NONE);
  }

  @Test
  void cleanWaveformsGiveVelocityToHalfAPercentAndADeadTraceGivesNone() {
    List<SonicVelocity.Pick> picks = pick(waveforms(0, 1));
    for (int k = 0; k < FIRINGS; k++) {
      assertEquals(
          k == 20 ? Double.NaN : velocityAt(k),
          picks.get(k).velocity(),
          0.005 * velocityAt(k),
          "firing " + k);
    }
  }

  @Test
  void noCycleIsSkippedWhenNoiseHidesTheFarReceiversFirstSwing() {
    for (long seed = 1; seed <= 3; seed++) {
      List<SonicVelocity.Pick> picks = pick(waveforms(0.05, seed));
      int[] found =
          IntStream.range(0, FIRINGS)
              .filter(k -> Double.isFinite(picks.get(k).velocity()))
              .toArray();
      assertTrue(found.length >= 0.97 * FIRINGS, found.length + " firings");
      for (int k : found) {
        assertEquals(velocityAt(k), picks.get(k).velocity(), 0.05 * velocityAt(k), "firing " + k);
      }
    }
  }

  @Test
  void aStatedLayoutMayRunUpTheHole() {
    SonicLayout layout = SonicLayout.stated(6, SonicLayout.Order.NEAR_THEN_FAR, 50, -1, 0.9, 1.2);
    assertEquals(new SonicLayout.Station(48, 2, 5), layout.stations().get(0));
    MadeLogs.assertRefused(
        "even number", () -> SonicLayout.stated(5, SonicLayout.Order.NEAR_FAR, 50, 1, 0.9, 1.2));
  }
}
