package org.talik.processing.response;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PoleZeroTest {
  @Test
  void aGeophoneIsADampedOscillator() {
    for (double damping : new double[] {0.3, 0.7, 1, 1.6}) {
      PoleZero geophone = PoleZero.geophone(14, damping, 28);
      for (double hz = 1; hz < 500; hz *= 1.7) {
        double r = hz / 14;
        assertEquals(
            28 * r * r / Math.hypot(1 - r * r, 2 * damping * r), geophone.at(hz).abs(), 1e-10);
        assertEquals(
            Math.PI - Math.atan2(2 * damping * r, 1 - r * r), geophone.at(hz).getArgument(), 1e-10);
      }
    }
  }

  @Test
  void filtersHaveButterworthAmplitudes() {
    for (int poles = 1; poles < 9; poles++) {
      assertEquals(
          1 / Math.sqrt(1 + Math.pow(1.5, 2 * poles)),
          PoleZero.highCut(100, poles).at(150).abs(),
          1e-12);
      assertEquals(
          1 / Math.sqrt(1 + Math.pow(2, 2 * poles)),
          PoleZero.lowCut(100, poles).at(50).abs(),
          1e-12);
    }
    assertEquals(0, PoleZero.notch(60, 10).at(60).abs(), 1e-12);
    assertEquals(1, PoleZero.resonance(200, 0.1).at(0).abs(), 1e-12);
  }
}
