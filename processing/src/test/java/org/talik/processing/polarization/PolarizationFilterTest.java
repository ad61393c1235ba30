package org.talik.processing.polarization;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;

class PolarizationFilterTest {
  private static final int P = 100;
  private static final int S = 250;
  private static final int ROLL = 400;

  /** H1 points east. A P wave comes along the ray, then an S wave, then circular ground roll. */
  private static Gather record() {
    float[][] traces = new float[3][500];
    for (int k = 0; k < 500; k++) {
      double cos = Math.cos(Math.PI * k / 10);
      traces[0][k] = (float) (cos * (0.6 * burst(k - P) + burst(k - ROLL)));
      traces[1][k] = (float) (cos * burst(k - S));
      traces[2][k] =
          (float) (0.8 * cos * burst(k - P) + Math.sin(Math.PI * k / 10) * burst(k - ROLL));
    }
    return new Gather(
        "Shot",
        new Sampling(500, 0, 0.001),
        TraceTable.empty(3)
            .withSources(trace -> new Point3(0, 0, 0))
            .withReceivers(trace -> new Point3(300, 0, -400))
            .with(TraceField.COMPONENT, new double[] {14, 13, 12})
            .with(TraceField.H1_AZIMUTH, trace -> 90),
        traces);
  }

  private static double burst(int samples) {
    return Math.exp(-Math.pow(samples / 30.0, 2));
  }

  private static float[][] filtered(Gather gather, String parameters) throws IOException {
    return ((Traces)
            Flow.parse("- {operation: polarization-filter, " + parameters + "}", "test")
                .apply(Traces.of(List.of(gather)), Progress.NONE))
        .gather(0)
        .traces();
  }

  @Test
  void linearMotionPassesWithItsRatiosAndCircularMotionGoes() throws IOException {
    float[][] out = filtered(record(), "window: 20");
    assertEquals(0.6, out[0][P], 1e-3);
    assertEquals(0.8, out[2][P], 1e-3);
    assertEquals(-1, out[1][S], 1e-3);
    assertEquals(0, out[0][ROLL], 0.05);
  }

  @Test
  void oneDirectionIsKeptOrRejectedHoweverItIsGiven() throws IOException {
    for (String direction :
        List.of(
            "direction: ray",
            "direction: map, azimuth: 90, inclination: 37",
            "direction: sensor, azimuth: 0, inclination: 37")) {
      float[][] along = filtered(record(), "keep: along, " + direction);
      float[][] others = filtered(record(), "keep: others, " + direction);
      assertArrayEquals(
          new float[] {0.8f, 0, 0, -1},
          new float[] {along[2][P], along[1][S], others[2][P], others[1][S]},
          1e-3f,
          direction);
    }
  }

  @Test
  void aMissingComponentOrOrientationIsNamed() {
    Gather unoriented =
        record().withHeaders(record().headers().with(TraceField.H1_AZIMUTH, trace -> Double.NaN));
    assertTrue(
        String.valueOf(
                assertThrows(Exception.class, () -> filtered(unoriented, "keep: along"))
                    .getMessage())
            .contains("'orient'"));
    assertTrue(
        String.valueOf(
                assertThrows(
                        Exception.class,
                        () -> filtered(record().select(new int[] {0, 2}), "window: 20"))
                    .getMessage())
            .contains("marked as H2"));
  }

  @Test
  void theClosedFormAgreesWithAGeneralEigensolver() {
    Random random = new Random(1);
    float[][] traces = new float[3][200];
    for (int k = 0; k < 600; k++) {
      traces[k % 3][k / 3] = (float) (1e-6 * (2 + random.nextGaussian()));
    }
    RunningEllipsoid running = new RunningEllipsoid(traces, 6);
    for (int k = 0; k < 200; k++) {
      Polarization general = Polarization.of(traces, k - 6, k + 7).orElseThrow();
      assertEquals(general.rectilinearity(), running.at(k).rectilinearity(), 1e-6);
      assertEquals(1, Math.abs(general.axis().dotProduct(running.at(k).axis())), 1e-6);
    }
  }
}
