package org.talik.processing.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignalBasicsTest {
  private static float[] sampled(int count, DoubleUnaryOperator signal) {
    float[] trace = new float[count];
    for (int k = 0; k < count; k++) {
      trace[k] = (float) signal.applyAsDouble(k);
    }
    return trace;
  }

  @Test
  void aDelayedSpikeHasTheTextbookSpectrum() {
    Fft fft = Fft.atLeast(13);
    float[] spectrum = fft.forward(sampled(13, k -> k == 3 ? 1 : 0));
    for (int bin = 0; bin < fft.bins(); bin++) {
      assertEquals(Math.cos(2 * Math.PI * 3 * bin / 16), spectrum[2 * bin], 1e-6);
      assertEquals(-Math.sin(2 * Math.PI * 3 * bin / 16), spectrum[2 * bin + 1], 1e-6);
    }
    assertArrayEquals(new float[] {0, 0, 0, 1, 0}, fft.inverse(spectrum, 5), 1e-6f);
  }

  @Test
  void interpolationKeepsItsErrorBound() {
    for (int step = 1; step <= 35; step++) {
      double w = 2 * Math.PI * step / 100;
      float[] trace = sampled(80, k -> Math.cos(w * k));
      float[] later = SincInterpolation.shifted(trace, 2.37);
      for (int k = 12; k < 60; k++) {
        assertEquals(Math.cos(w * (k + k / 61.0)), SincInterpolation.at(trace, k + k / 61.0), 1e-3);
        assertEquals(Math.cos(w * (k - 2.37)), later[k], 1e-3);
      }
    }
    assertArrayEquals(new float[] {0, 0, 1}, SincInterpolation.shifted(new float[] {1, 2, 3}, 2));
  }

  @Test
  void correlationFindsALagToAHundredthOfASample() {
    DoubleUnaryOperator wavelet = k -> Math.exp(-k * k / 30) * Math.cos(1.4 * k);
    for (double lag : new double[] {-31.72, -0.5, 0.13, 7.49}) {
      Correlation.Match match =
          Correlation.best(
              sampled(200, k -> wavelet.applyAsDouble(k - 90)),
              sampled(200, k -> 1e-9 * wavelet.applyAsDouble(k - 90 - lag)),
              lag < -9 ? 40 : 9);
      assertEquals(lag, match.lag(), 0.01);
      assertEquals(1, match.coefficient(), 0.002);
    }
    assertEquals(new Correlation.Match(0, 0), Correlation.best(new float[9], new float[9], 3));
  }

  @Test
  void levinsonSolvesTheToeplitzSystem() {
    double[] row = {5, 2, -1, 0.5};
    double[] truth = {1, -2, 3, 0.25};
    double[] right = new double[4];
    Arrays.setAll(
        right, i -> IntStream.range(0, 4).mapToDouble(j -> row[Math.abs(i - j)] * truth[j]).sum());
    assertArrayEquals(truth, Wiener.solve(row, right), 1e-12);
    assertArrayEquals(new double[2], Wiener.solve(new double[2], new double[2]));
  }
}
