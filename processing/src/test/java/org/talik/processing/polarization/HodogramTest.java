package org.talik.processing.polarization;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.format.record.TraceFiles;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.processing.SharedData;

class HodogramTest {
  private static final int LENGTH = 600;
  private static final int PEAK = 500;

  private static double ricker(double samples) {
    double a = Math.pow(Math.PI * samples / 20, 2);
    return (1 - 2 * a) * Math.exp(-a);
  }

  private static float[][] pulse(double azimuth, double inclination) {
    double level = Math.sin(Math.toRadians(inclination));
    double[] axis = {
      level * Math.cos(Math.toRadians(azimuth)),
      level * Math.sin(Math.toRadians(azimuth)),
      Math.cos(Math.toRadians(inclination))
    };
    float[][] traces = new float[3][LENGTH];
    for (int k = 0; k < 3 * LENGTH; k++) {
      traces[k % 3][k / 3] = (float) (axis[k % 3] * ricker(k / 3 - PEAK));
    }
    return traces;
  }

  @Test
  void aLineHasItsAnglesAtEveryQuarterTurn() {
    for (double azimuth : new double[] {0, 37, 90, 180, 270}) {
      float[][] traces = pulse(azimuth, 60);
      Hodogram found = Hodogram.of(traces, PEAK - 15, PEAK + 15).orElseThrow();
      assertEquals(0, Math.IEEEremainder(found.azimuth().value() - azimuth, 360), 1e-3);
      assertEquals(60, found.inclination().value(), 1e-3);
      assertEquals(1, found.rectilinearity().value(), 1e-6);
      assertEquals(
          5 * Math.round(azimuth % 180 / 5),
          AngleHistogram.of(traces[0], traces[1], PEAK - 15, PEAK + 15, true).peak());
    }
  }

  @Test
  void anEllipseHasTheShapeOfItsAxesAndAStillWindowHasNone() {
    float[][] traces = new float[3][40];
    assertEquals(Optional.empty(), Hodogram.of(traces, 0, 40));
    for (int k = 0; k < 40; k++) {
      traces[0][k] = (float) (2 * Math.cos(Math.PI * k / 10));
      traces[2][k] = (float) Math.sin(Math.PI * k / 10);
    }
    Hodogram found = Hodogram.of(traces, -5, 90).orElseThrow();
    assertEquals(0.75, found.rectilinearity().value(), 1e-6);
    assertEquals(1, found.planarity().value(), 1e-6);
    assertTrue(found.inclination().error() > 5 && Double.isNaN(found.overNoise()));
    assertEquals(0, found.azimuth().error(), 0.01);
  }

  @Test
  void weightingByEnergyLetsOneStrongSwingOutvoteManyWeakOnes() {
    float[] one = {1, -1, 1, -1, 0, 0};
    float[] other = {0, 0, 0, 0, 3, -3};
    assertEquals(4 / 6.0, AngleHistogram.of(one, other, 0, 6, false).shares()[0], 1e-9);
    assertEquals(18 / 22.0, AngleHistogram.of(one, other, 0, 6, true).shares()[18], 1e-9);
  }

  @Test
  void twoErrorsHoldTheTruthNineteenTimesInTwentyInWhiteAndInBandNoise() {
    Random random = new Random(4);
    for (boolean inBand : new boolean[] {false, true}) {
      for (double size : new double[] {0.03, 0.1}) {
        int[] held = new int[4];
        int draws = 300;
        for (int draw = 0; draw < draws; draw++) {
          float[][] traces = pulse(130, 55);
          Arrays.stream(traces).forEach(trace -> addNoise(trace, size, inBand, random));
          Hodogram found = Hodogram.of(traces, PEAK - 15, PEAK + 15).orElseThrow();
          List<Hodogram.Measure> measures =
              List.of(
                  found.azimuth(), found.inclination(), found.rectilinearity(), found.planarity());
          double[] truth = {130, 55, 1, 1};
          for (int k = 0; k < 4; k++) {
            held[k] +=
                Math.abs(measures.get(k).value() - truth[k]) <= 2 * measures.get(k).error() ? 1 : 0;
          }
        }
        String counts = inBand + " " + size + " " + Arrays.toString(held);

        assertEquals(0.945, (double) held[0] / draws, 0.045, counts);
        assertEquals(0.945, (double) held[1] / draws, 0.045, counts);
        assertTrue(Math.min(held[2], held[3]) >= 0.9 * draws, counts);
      }
    }
  }

  private static void addNoise(float[] trace, double size, boolean inBand, Random random) {
    double[] kernel =
        inBand
            ? IntStream.rangeClosed(-22, 22).mapToDouble(HodogramTest::ricker).toArray()
            : new double[] {1};
    double norm = Math.sqrt(Arrays.stream(kernel).map(tap -> tap * tap).sum());
    double[] white =
        DoubleStream.generate(random::nextGaussian).limit(trace.length + kernel.length).toArray();
    for (int k = 0; k < trace.length; k++) {
      for (int tap = 0; tap < kernel.length; tap++) {
        trace[k] += (float) (size * kernel[tap] * white[k + tap] / norm);
      }
    }
  }

  @Test
  void normetalHasItsPublishedRectilinearityOverItsLiveLevels() throws IOException {
    Gather gather =
        TraceFiles.read(List.of(SharedData.file("vsp/normetal/testdata.mat"))).gather(0);
    double[] values =
        Sensor.allOf(gather).stream()
            .filter(Sensor::live)
            .mapToDouble(
                sensor -> {
                  double pick = sensor.headers().get(TraceField.FIRST_BREAK, 2);
                  return Hodogram.of(
                          sensor.samples(),
                          gather.sampling().nearestIndex(pick),
                          gather.sampling().nearestIndex(pick + 0.010))
                      .orElseThrow()
                      .rectilinearity()
                      .value();
                })
            .sorted()
            .toArray();
    assertEquals(92, values.length);

    assertEquals(0.81, (values[45] + values[46]) / 2, 0.005);
  }
}
