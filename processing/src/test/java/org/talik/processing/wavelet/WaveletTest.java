package org.talik.processing.wavelet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WaveletTest {
  @Test
  void anOrmsbySpectrumIsItsTrapezium() {
    Wavelet wavelet = Wavelet.ormsby(new double[] {5, 15, 40, 60}, 2, 0.002);
    assertArrayEquals(
        new double[] {0, 0.5, 1, 0.25, 0},
        DoubleStream.of(2, 10, 35, 55, 70)
            .map(f -> wavelet.amplitudeAt(f) / wavelet.amplitudeAt(25))
            .toArray(),
        0.005);
  }

  @Test
  void aKlauderWaveletIsTheAutocorrelationOfItsSweep() {
    double[] sweep =
        IntStream.range(0, 7000)
            .mapToDouble(i -> i * 0.001)
            .map(t -> Math.sin(2 * Math.PI * (15 * t + 85 * t * t / 14)))
            .toArray();
    Wavelet wavelet = Wavelet.klauder(15, 100, 7, 0.2, 0.001);
    for (int lag = 0; lag < 50; lag++) {
      int by = lag;
      double sum = IntStream.range(by, 7000).mapToDouble(i -> sweep[i] * sweep[i - by]).sum();
      assertEquals(sum / 3500, wavelet.samples()[wavelet.centre() + lag], 0.005);
    }
  }

  @Test
  void rotationAddsItsPhaseToTheCarrier() {
    Wavelet burst = Wavelet.tapered(t -> Math.cos(200 * t) * Math.exp(-400 * t * t), 0.8, 0.002);
    assertArrayEquals(
        Arrays.stream(burst.times())
            .map(t -> Math.cos(200 * t + 1) * Math.exp(-400 * t * t))
            .toArray(),
        burst.rotated(Math.toDegrees(1)).samples(),
        1e-6);
  }

  @Test
  void convolutionCentresACopyOnEachSpike() {
    assertArrayEquals(
        new double[] {2, 3, -2, -4},
        new Wavelet(new double[] {1, 2, 3}, 1).convolve(new double[] {1, 0, 0, -2}),
        1e-12);
  }

  @Test
  void refusesFrequenciesThatTheSamplingCannotHold() {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Wavelet.klauder(15, 250, 7, 0.2, 0.004))
            .getMessage()
            .contains("125 Hz"));
  }
}
