package org.talik.processing.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WindowSumsTest {
  @Test
  void equalsTheDirectSumAtEveryLengthAndWidth() {
    for (int count = 0; count < 14; count++) {
      double[] values = new Random(count).ints(count, -99, 99).asDoubleStream().toArray();
      for (int half = 0; half < 16; half++) {
        double[] sums = WindowSums.centred(values, half);
        for (int k = 0; k < count; k++) {
          assertEquals(
              Arrays.stream(values, Math.max(0, k - half), Math.min(count, k + half + 1)).sum(),
              sums[k]);
        }
      }
    }
  }
}
