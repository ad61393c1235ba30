package org.talik.processing.filter;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.processing.filter.Records.gather;
import static org.talik.processing.filter.Records.largestError;
import static org.talik.processing.filter.Records.misfit;
import static org.talik.processing.filter.Records.ricker;
import static org.talik.processing.filter.Records.run;
import static org.talik.processing.filter.Records.sensor;
import static org.talik.processing.filter.Records.sine;
import static org.talik.processing.filter.Records.trace;
import static org.talik.processing.filter.Records.with;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.space.Sampling;
import org.talik.processing.signal.Correlation;

class FrequencyFiltersTest {
  @Test
  void aBandPassKeepsItsBandHalvesMidFlankAndShiftsNothing() {
    float[] out =
        run(
            "band-pass, corners: [40, 70, 160, 190]",
            trace(t -> sine(15, t) + sine(55, t) + sine(100, t) + sine(260, t)));
    assertEquals(0, largestError(trace(t -> sine(55, t) / 2 + sine(100, t)), out, 200, 800), 0.003);
  }

  @Test
  void aTimeVariantBandPassChangesBandWhereItIsTold() {
    float[] out =
        run(
            "time-variant-band-pass, corners: 100 130 200 230 10 30 60 90, changes: 500",
            trace(t -> sine(45, t) + sine(160, t)));
    assertEquals(0, largestError(trace(t -> sine(160, t)), out, 150, 470), 0.005);
    assertEquals(0, largestError(trace(t -> sine(45, t)), out, 530, 850), 0.005);
  }

  @Test
  void aNotchTakesOutOnlyItsFrequency() {
    float[] out = run("notch, frequencies: 60, width: 8", trace(t -> sine(60, t) + sine(90, t)));
    assertEquals(0, largestError(trace(t -> sine(90, t)), out, 300, 700), 0.01);
  }

  @ParameterizedTest
  @CsvSource({"60, 0, 1400", "59.73, 0.08, 3000", "50.21, -0.05, 3000", "49.9, 0.03, 9000"})
  void driftingHumFallsBy35DecibelsUnderAStrongArrival(double hz, double drift, int samples) {
    Sampling time = new Sampling(samples, 0, 0.001);
    Random random = new Random(samples);
    float[][] signal = new float[3][];
    float[][] hum = new float[3][];
    float[][] both = new float[3][];
    for (int c = 0; c < 3; c++) {
      int part = c;
      signal[c] =
          trace(time, t -> 30 * (part - 0.7) * ricker(70, t - 0.4) + 0.03 * random.nextGaussian());
      hum[c] =
          trace(
              time,
              t ->
                  IntStream.of(1, 3, 5)
                      .mapToDouble(
                          h -> Math.sin(2 * Math.PI * h * t * (hz + drift * t / 2) + h * part) / h)
                      .sum());
      both[c] =
          trace(time, t -> signal[part][time.nearestIndex(t)] + hum[part][time.nearestIndex(t)]);
    }
    double left =
        misfit(signal, run("hum", sensor(both[0], both[1], both[2])).gather(0).traces(), hum);
    assertTrue(left < -35, left + " dB");
    assertArrayEquals(
        signal, run("hum", sensor(signal[0], signal[1], signal[2])).gather(0).traces());
  }

  @Test
  void spikingDeconvolutionTurnsADecayIntoASpike() {
    float[] out =
        run(
            "deconvolve, prewhitening: 0",
            trace(t -> t < 0.0995 ? 0 : Math.pow(0.8, 1000 * t - 100)));
    assertEquals(0, largestError(trace(t -> Math.abs(t - 0.1) < 1e-4 ? 1 : 0), out, 0, 1000), 1e-4);
  }

  @Test
  void predictiveDeconvolutionRemovesReverberationAndKeepsTheDirectionOfMotion() {
    DoubleUnaryOperator ringing =
        t ->
            IntStream.range(0, 18)
                .mapToDouble(n -> Math.pow(-0.6, n) * ricker(120, t - 0.1 - 0.05 * n))
                .sum();
    Gather in =
        sensor(
            trace(ringing),
            trace(t -> -2 * ringing.applyAsDouble(t)),
            trace(t -> 0.5 * ringing.applyAsDouble(t)));
    float[][] out =
        run(
                "deconvolve, lag: 40, length: 30, prewhitening: 0.01, from: first-break, gate: [-20, 900]",
                with(in, TraceField.FIRST_BREAK, 0.1, 0.1, 0.1))
            .gather(0)
            .traces();
    assertEquals(0, largestError(trace(t -> ricker(120, t - 0.1)), out[0], 0, 1000), 0.01);
    assertArrayEquals(Filters.times(out[0], -2), out[1], 1e-5f);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 200})
  void whiteningBringsAWeakFrequencyUpToAStrongOne(int window) {
    float[] out =
        run(
            "whiten, corners: 0 20 180 200, bands: 11, window: " + window,
            trace(t -> sine(50, t) + 0.1 * sine(150, t)));
    double low = Correlation.dot(Arrays.copyOfRange(out, 200, 800), trace(t -> sine(50, t)), 0);
    double high = Correlation.dot(Arrays.copyOfRange(out, 200, 800), trace(t -> sine(150, t)), 0);
    assertEquals(1, high / low, 0.05);
  }

  @Test
  void resamplingKeepsTheBandAndDropsWhatWouldAlias() {
    Traces out = run("resample, interval: 2.5", gather(trace(t -> sine(150, t) + sine(230, t))));
    Sampling coarse = out.axis().sampling();
    assertEquals(400, coarse.count());
    assertEquals(
        0, largestError(trace(coarse, t -> sine(150, t)), out.samples().trace(0), 40, 360), 0.002);
  }

  @Test
  void repairingAClippedPilotGivesTheCleanSweepsCorrelation() {
    Sampling time = new Sampling(3001, 0, 0.001);
    DoubleUnaryOperator sweep = t -> t < 0 || t > 2 ? 0 : Math.sin(2 * Math.PI * t * (20 + 35 * t));
    float[] ground = trace(time, t -> 0.5 * sweep.applyAsDouble(t - 0.3));
    float[] clipped = trace(time, t -> Math.max(-0.3, Math.min(0.3, sweep.applyAsDouble(t))));
    Gather record = with(gather(clipped, ground), TraceField.COMPONENT, 6, 1);
    String stated = ", sweep: [20, 160], duration: 2000, taper: 0";
    Traces ideal = run("correlate, pilot: synthetic" + stated, record);
    assertEquals(1, ideal.geometry().traceCount());
    assertEquals(1001, ideal.axis().sampling().count());
    float[] expected = ideal.samples().trace(0);
    assertEquals(0.5, expected[300], 1e-3);
    double[] ghosts = new double[2];
    for (int repaired = 0; repaired < 2; repaired++) {
      float[] out =
          run("correlate, pilot: " + (repaired == 1 ? "repaired" : "recorded") + stated, record)
              .samples()
              .trace(0);
      ghosts[repaired] =
          misfit(
              new float[][] {expected},
              new float[][] {Filters.times(out, 0.5 / out[300])},
              new float[][] {expected});
    }
    assertTrue(ghosts[1] < -25 && ghosts[1] < ghosts[0] - 6, Arrays.toString(ghosts));
  }
}
