package org.talik.processing.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.talik.processing.filter.Records.TIME;
import static org.talik.processing.filter.Records.hole;
import static org.talik.processing.filter.Records.misfit;
import static org.talik.processing.filter.Records.ricker;
import static org.talik.processing.filter.Records.run;
import static org.talik.processing.filter.Records.sine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talik.model.seismic.Gather;
import org.talik.processing.signal.PlaneWaves;

class DipFiltersTest {
  private static final double[] EVEN =
      IntStream.range(0, 80).mapToDouble(i -> 100 + 5 * i).toArray();
  private static final double[] UNEVEN = new Random(4).doubles(80, -1.8, 1.8).toArray();

  static {
    Arrays.setAll(UNEVEN, i -> UNEVEN[i] + EVEN[i]);
  }

  /** Fades towards both ends, which a sharp filter would otherwise see as other dips. */
  private static double wave(double z, double t, double velocity) {
    return Math.pow(Math.sin(Math.PI * (z - 95) / 405), 2)
        * ricker(40, t - 0.5 - (z - 300) / velocity);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fk-fan, slowest: 1000, fastest: 4000, direction: later",
        "fk-polygon, polygon: [[0, 0], [30, 150], [150, 150]]",
        "tau-p, from: -1, to: -0.1",
        "tau-p, from: -0.25, to: 0.25, reduction: 2000, action: reject"
      })
  void aDowngoingWaveFallsBy25DecibelsOnEvenAndUnevenLevels(String step) {
    for (double[] depths : List.of(EVEN, UNEVEN)) {
      float[][] up = hole(depths, (z, t) -> wave(z, t, -2000)).traces();
      float[][] out =
          run(step, hole(depths, (z, t) -> wave(z, t, 2000) + wave(z, t, -2000)))
              .gather(0)
              .traces();
      assertTrue(misfit(up, out, up) < -25, misfit(up, out, up) + " dB");
    }
  }

  @Test
  void keepingEverySlownessGivesTheInputBack() {
    for (double[] depths : List.of(EVEN, UNEVEN)) {
      Gather in = hole(depths, (z, t) -> ricker(40, t - z / 1500) + ricker(60, t - 0.9 + z / 3000));
      double error =
          misfit(
              in.traces(),
              run("tau-p, from: -1e15, to: 1e15, reduction: 3000", in).gather(0).traces(),
              in.traces());
      assertTrue(error < (depths == EVEN ? -100 : -40), error + " dB");
    }
  }

  @Test
  void reducedTimeSeparatesAnAliasedTubeWave() {
    float[][] kept = hole(EVEN, (z, t) -> wave(z, t, 450)).traces();
    Gather in = hole(EVEN, (z, t) -> wave(z, t, 450));
    String around = "tau-p, from: -0.3, to: 0.3, reduction: 450";
    assertTrue(misfit(kept, run(around, in).gather(0).traces(), kept) < -25);
    assertTrue(misfit(kept, run("tau-p, from: 1.9, to: 2.5", in).gather(0).traces(), kept) > -10);
  }

  @Test
  void theSpectrumPeaksAtFrequencyOverVelocity() {
    PlaneWaves waves = new PlaneWaves(EVEN, TIME.count());
    float[][] spectrum = waves.amplitudes(hole(EVEN, (z, t) -> sine(50, t - z / 2000)).traces());
    int bin = waves.frequencies().nearestIndex(0.05);
    int top =
        IntStream.range(0, spectrum.length)
            .boxed()
            .max(Comparator.comparingDouble(k -> spectrum[k][bin]))
            .orElseThrow();
    assertEquals(0.025, waves.wavenumbers().valueAt(top), waves.wavenumbers().step() / 2);
  }

  @Test
  void aWaveThatRunsPastBothEndsAndDeadLevelsStillFallsBy20Decibels() {
    double[] depths = Arrays.stream(EVEN).filter(z -> z != 200 && z != 335).toArray();
    Gather down = hole(depths, (z, t) -> ricker(60, t - 0.2 - z / 2000));
    double left =
        misfit(
            new float[depths.length][TIME.count()],
            run("fk-fan, slowest: 1200, fastest: 4000, direction: later", down).gather(0).traces(),
            down.traces());
    assertTrue(left < -20, left + " dB");
  }
}
