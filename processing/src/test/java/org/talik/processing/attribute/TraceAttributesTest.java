package org.talik.processing.attribute;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Sampling;

class TraceAttributesTest {
  private static double bell(double t) {
    return 3 * Math.exp(-Math.pow((t - 0.5) / 0.08, 2));
  }

  private static double burst(double t) {
    return bell(t) * Math.cos(2 * Math.PI * 30 * (t - 0.5) + 0.7);
  }

  @Test
  void envelopeOfAModulatedBellIsTheBell() {
    float[] envelope = Synthetic.onTrace("envelope", TraceAttributesTest::burst);
    for (int k = 0; k < 250; k++) {
      assertEquals(bell(0.004 * k), envelope[k], 3 * 1e-4);
    }
  }

  @Test
  void envelopeErrorFallsWithDistanceFromACutEnd() {
    for (double hertz : new double[] {10.3, 17, 31.4, 60}) {
      for (double phase = 0; phase < 3; phase += 0.5) {
        double start = phase;
        float[] envelope =
            Synthetic.onTrace("envelope", t -> Math.cos(2 * Math.PI * hertz * t + start));
        for (int k = 1; k < 249; k++) {
          double periods = Math.min(k, 249 - k) * 0.004 * hertz;
          assertEquals(1, envelope[k], 0.16 / periods, hertz + " Hz at " + k);
        }
      }
    }
  }

  @Test
  void phaseIsZeroAtAPeakAndGrowsDownward() {
    float[] phase = Synthetic.onTrace("instantaneous-phase", TraceAttributesTest::burst);
    for (int k = 95; k < 155; k++) {
      double expected = 360 * 30 * (0.004 * k - 0.5) + Math.toDegrees(0.7);
      assertEquals(0, Math.IEEEremainder(phase[k] - expected, 360), 0.01);
    }
  }

  @Test
  void frequencyFollowsAChirp() {
    DoubleUnaryOperator chirp = t -> bell(t) * Math.cos(2 * Math.PI * (20 * t + 40 * t * t));
    float[] frequency = Synthetic.onTrace("instantaneous-frequency", chirp);
    for (int k = 100; k < 150; k++) {
      assertEquals(20 + 80 * 0.004 * k, frequency[k], 0.1);
    }
  }

  @Test
  void averagedFrequencyOfTwoTonesIsWeightedByEnergy() {
    // The window holds one whole beat: 25 samples at 10 Hz.
    float[] frequency =
        Synthetic.onTrace(
            "instantaneous-frequency window=96",
            t -> 2 * Math.cos(2 * Math.PI * 20 * t) + Math.cos(2 * Math.PI * 30 * t));
    assertEquals((4 * 20 + 30) / 5.0, frequency[125], 0.1);
  }

  @Test
  void depthDataGivesCyclesPerKilometre() {
    VerticalAxis depth = new VerticalAxis(Domain.DEPTH, new Sampling(250, 100, 5));
    Traces line = Synthetic.line(1, depth, (i, j, k) -> burst(0.004 * k), 0);
    Traces result = (Traces) Synthetic.run(line, "instantaneous-frequency");

    assertEquals("1/km", result.quantity().unit());
    assertEquals(30 * 0.004 / 0.005, result.samples().trace(0)[125], 0.01);
  }

  @Test
  void rmsOverAWholePeriodIsTheAmplitudeOverRootTwo() {
    float[] rms = Synthetic.onTrace("rms", t -> 5 * Math.sin(2 * Math.PI * t / 0.044));
    for (int k = 5; k < 245; k++) {
      assertEquals(5 / Math.sqrt(2), rms[k], 1e-5);
    }
  }

  @Test
  void rmsCountsOnlyTheSamplesThatAreThere() {
    float[] rms = Synthetic.onTrace("rms", t -> t > 0.2 && t < 0.3 ? Double.NaN : -2);
    for (int k = 0; k < 250; k++) {
      assertEquals(0.004 * k > 0.2 && 0.004 * k < 0.3 ? Float.NaN : 2, rms[k], 1e-6);
    }
  }

  @Test
  void quietSamplesKeepTheirRmsBelowAHugeSpike() {
    float[] rms = Synthetic.onTrace("rms", t -> t == 0 ? 1e20 : 1e-6);
    assertEquals(1e-6, rms[6], 1e-12);
  }

  @Test
  void spectralAmplitudeIsThatOfTheSinusoid() {
    for (int hertz : new int[] {8, 15, 30, 47, 75}) {
      for (String periods : List.of("3", "3.5", "8")) {
        float[] amplitude =
            Synthetic.onTrace(
                "spectral-decomposition frequency=" + hertz + " periods=" + periods,
                t -> 4 * Math.sin(2 * Math.PI * hertz * t + 1));
        assertEquals(4, amplitude[124], 0.04, hertz + " Hz over " + periods);
      }
    }
  }

  @Test
  void spectralDecompositionSeparatesTwoTones() {
    DoubleUnaryOperator both =
        t -> 2 * Math.sin(2 * Math.PI * 20 * t) + 7 * Math.sin(2 * Math.PI * 60 * t);
    assertEquals(2, Synthetic.onTrace("spectral-decomposition frequency=20", both)[100], 0.02);
    assertEquals(7, Synthetic.onTrace("spectral-decomposition frequency=60", both)[100], 0.07);
  }

  @Test
  void frequencyAboveNyquistIsRefusedWithTheLimit() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> Synthetic.onTrace("spectral-decomposition frequency=130", t -> t));
    assertTrue(refusal.getMessage().contains("Nyquist frequency of 125"));
  }

  @Test
  void aTraceOfZerosHasNoStrengthAndNoPhase() {
    for (String step : List.of("envelope", "rms", "spectral-decomposition")) {
      assertArrayEquals(new float[250], Synthetic.onTrace(step, t -> 0), step);
    }
    for (String step : List.of("instantaneous-phase", "instantaneous-frequency")) {
      assertEquals(Float.NaN, Synthetic.onTrace(step, t -> 0)[100], step);
    }
  }
}
