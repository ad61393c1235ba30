package org.talik.processing.radar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.talik.model.data.Traces;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.radar.Curve;
import org.talik.model.radar.Setup;
import org.talik.model.radar.Target;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.VerticalAxis;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.SharedData;

class RadarVelocitiesTest {
  /**
   * Nieto 2005, MSc thesis, University of Calgary, table 3.1: depth, time, interval and RMS
   * velocity.
   */
  private static final double[][] DEVON_ISLAND = {
    {0.00, 2.98, 0.0577, 0.0577},
    {0.10, 5.95, 0.0672, 0.0626},
    {0.20, 7.54, 0.1260, 0.0802},
    {0.30, 10.32, 0.0720, 0.0781},
    {0.40, 13.50, 0.0630, 0.0748},
    {0.50, 16.67, 0.0630, 0.0727},
    {0.62, 20.24, 0.0672, 0.0718}
  };

  @Test
  void reproducesTheDevonIslandRebarVelocities() {
    List<KnownDepths.Level> levels =
        KnownDepths.of(
            Arrays.stream(DEVON_ISLAND).map(row -> new Target(row[0], row[1] / 1e9)).toList(),
            0,
            0.0577e9);
    for (int k = 0; k < DEVON_ISLAND.length; k++) {
      assertEquals(DEVON_ISLAND[k][2], levels.get(k).interval() / 1e9, 0.0005);
      assertEquals(DEVON_ISLAND[k][3], levels.get(k).rms() / 1e9, 0.0005);
    }
  }

  @Test
  void aKnownDepthAllowsForTheSeparationAndMustComeInOrder() {
    assertEquals(1e8, KnownDepths.of(List.of(new Target(0.4, 10e-9)), 0.6, 0).get(0).interval(), 1);
    assertThrows(
        IllegalArgumentException.class,
        () -> KnownDepths.of(List.of(new Target(1, 9e-9), new Target(2, 8e-9)), 0, 0));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.06, 0.08, 0.12})
  void aShallowTargetGivesItsVelocityOnlyIfTheSeparationIsAllowedFor(double velocity) {
    Random random = new Random(1);
    Profile profile =
        new Profile(
            Lines.line(
                81,
                0.025,
                0.28,
                x -> 0,
                (x, t) ->
                    2 * Lines.pulse(t - 4 - 0.28 / 0.2998)
                        + Lines.pulse(t - 4 - 0.28 / velocity)
                        - 0.6 * Lines.pulse(t - 4 - Lines.echo(x - 1.01, 0.2, 0.28, velocity))
                        + 0.02 * random.nextGaussian()),
            0,
            Progress.NONE);
    Setup setup = profile.usualSetup();
    CurveFit fit =
        new EventSearch(profile, setup, true)
            .diffractionNear(1, (4.2 + Lines.echo(0, 0.2, 0.28, velocity)) / 1e9);
    assertEquals(velocity, fit.curve().velocity() / 1e9, 0.02 * velocity);
    assertEquals(0.2, fit.curve().depth(), 0.01);
    assertTrue(
        CurveFit.of(fit.curve(), setup.withSeparation(0), 1e-10).curve().velocity() / 1e9
            > 1.05 * velocity);
  }

  @Test
  void theStatedErrorCoversTheTruthNineteenTimesInTwenty() {
    Random random = new Random(2);
    int covered = 0;
    for (int trial = 0; trial < 300; trial++) {
      double zero = 0.2 * random.nextGaussian();
      List<Point2> picks =
          IntStream.rangeClosed(-10, 10)
              .mapToObj(
                  k ->
                      new Point2(
                          0.1 * k,
                          (zero + Lines.echo(0.1 * k, 0.8, 0.5, 0.1) + 0.2 * random.nextGaussian())
                              / 1e9))
              .toList();
      CurveFit fit =
          CurveFit.of(
              new Curve(Curve.Kind.DIFFRACTION, 0, 0.2, 12e-9, 0.7e8, picks),
              new Setup(false, 0.5, 0, 0.2e-9),
              1e-10);
      covered += Math.abs(fit.curve().velocity() - 1e8) < fit.velocityError() ? 1 : 0;
    }
    assertEquals(0.95, covered / 300.0, 0.035);
  }

  @Test
  void theRealWarrGatherGivesItsAirAndGroundWaves() throws IOException {
    Profile profile =
        new Profile(
            TraceFiles.read(List.of(SharedData.file("gpr/warr/XLINE00.DT1"))), 0, Progress.NONE);
    Setup setup = profile.usualSetup().withSpreading(true);
    List<CurveFit> waves =
        new EventSearch(profile, setup.withTimeZero(profile.timeZero(setup)), false).directWaves();
    assertEquals(0.3, waves.get(0).curve().velocity() / 1e9, 0.01);
    assertEquals(0.1, waves.get(1).curve().velocity() / 1e9, 0.01);
  }

  @Test
  void theSpectrumOfAGatherPeaksAtItsReflection() {
    Profile profile =
        new Profile(
            Lines.line(
                30, 0.1, 0.2, x -> 0, (x, t) -> Lines.pulse(t - Math.hypot(15, (x + 0.2) / 0.11))),
            0,
            Progress.NONE);
    EventSearch search = new EventSearch(profile, new Setup(true, 0.2, 0, 0), false);
    EventSearch.Spectrum spectrum = search.spectrum(Curve.Kind.REFLECTION, Progress.NONE);
    int row = spectrum.times().nearestIndex(15e-9);
    double brightest =
        spectrum
            .velocities()
            .valueAt(
                IntStream.range(0, spectrum.values().length)
                    .boxed()
                    .max(Comparator.comparingDouble(v -> spectrum.values()[v][row]))
                    .orElseThrow());
    assertEquals(
        0.11e9,
        search
            .follow(new Curve(Curve.Kind.REFLECTION, 0, 0, 15e-9, brightest, List.of()))
            .curve()
            .velocity(),
        0.0003e9);
  }

  @Test
  void noiseGivesNoCurve() {
    Random random = new Random(4);
    Profile profile =
        new Profile(
            Lines.line(
                81,
                0.025,
                0.28,
                x -> 0,
                (x, t) -> 5 * Lines.pulse(t - 1) + 0.1 * random.nextGaussian()),
            0,
            Progress.NONE);
    EventSearch search = new EventSearch(profile, new Setup(false, 0.28, 0, 0), true);
    for (double apex : new double[] {12e-9, 20e-9, 28e-9}) {
      assertThrows(IllegalArgumentException.class, () -> search.diffractionNear(1, apex));
    }
  }

  @Test
  void aStackedSeismicSectionGivesItsVelocityToo() {
    Traces shaped =
        Lines.line(
            121, 5, 0, x -> 0, (x, t) -> Lines.pulse(t - 100 * Lines.echo(x - 300, 150, 0, 2400)));
    Traces stack =
        new Traces(
            shaped.geometry(),
            new VerticalAxis(Domain.TIME, new Sampling(400, 0, 0.001)),
            shaped.quantity(),
            shaped.samples());
    Profile profile = new Profile(stack, 0, Progress.NONE);
    assertEquals(
        2400,
        new EventSearch(profile, profile.usualSetup(), false)
            .diffractionNear(305, 0.127)
            .curve()
            .velocity(),
        10);
  }

  @Test
  void aGroundWaveCloseBehindDoesNotPutTimeZeroOnASideLobe() {
    Traces line =
        Lines.line(
            4, 0.1, 0.15, x -> 0, (x, t) -> Lines.pulse(t - 5.5) - 0.95 * Lines.pulse(t - 7.2));
    assertEquals(5e-9, new Profile(line, 0, Progress.NONE).usualSetup().timeZero(), 0.1e-9);
  }
}
