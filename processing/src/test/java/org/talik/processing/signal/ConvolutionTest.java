package org.talik.processing.signal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ConvolutionTest {
  @Test
  void equalsTheDirectSumAtEveryLength() {
    SplittableRandom random = new SplittableRandom(4);
    for (int length = 1; length < 140; length += 3) {
      float[] trace = noise(random, length);
      float[] kernel = noise(random, 1 + random.nextInt(40));
      int zeroLag = random.nextInt(kernel.length);
      float[] direct = new float[length];
      float largest = 0;
      for (int i = 0; i < length; i++) {
        for (int k = 0; k < kernel.length; k++) {
          int from = i + zeroLag - k;
          direct[i] += from >= 0 && from < length ? kernel[k] * trace[from] : 0;
        }
        largest = Math.max(largest, Math.abs(direct[i]));
      }
      assertArrayEquals(
          direct, new Convolution(kernel, zeroLag, length).apply(trace), 1e-5f * largest);
    }
  }

  @Test
  void rickerHasItsAnalyticZerosAndTroughs() {
    double interval = 1e-5;
    float[] wavelet = Ricker.sampled(30, interval);
    int middle = wavelet.length / 2;
    double samplesPerUnit = 1 / (Math.PI * 30 * interval);
    assertEquals(1, wavelet[middle]);
    assertEquals(0, wavelet[middle + (int) Math.round(Math.sqrt(0.5) * samplesPerUnit)], 1e-3);
    assertEquals(
        -2 * Math.exp(-1.5),
        wavelet[middle - (int) Math.round(Math.sqrt(1.5) * samplesPerUnit)],
        1e-5);
    assertEquals(0, wavelet[0], 1e-7);
  }

  @Test
  void rickerScalesASineAtItsPeakFrequencyByItsAnalyticSpectrum() {
    float[] sine = new float[1000];
    for (int i = 0; i < sine.length; i++) {
      sine[i] = (float) Math.cos(2 * Math.PI * 25 * (i - 500) * 0.001);
    }
    float[] wavelet = Ricker.sampled(25, 0.001);
    float[] filtered = new Convolution(wavelet, wavelet.length / 2, sine.length).apply(sine);
    assertEquals(2 / (Math.sqrt(Math.PI) * 25 * Math.E), filtered[500] * 0.001, 1e-6);
  }

  @Test
  void anAliasedWaveletIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> Ricker.sampled(200, 0.004));
  }

  private static float[] noise(SplittableRandom random, int count) {
    float[] values = new float[count];
    for (int i = 0; i < count; i++) {
      values[i] = (float) random.nextGaussian();
    }
    return values;
  }
}
