package org.talik.processing.rotation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Traces;
import org.talik.model.seismic.Gather;
import org.talik.model.seismic.TraceField;
import org.talik.model.seismic.TraceTable;
import org.talik.model.space.Point3;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;
import org.talik.processing.flow.Flow;
import org.talik.processing.orientation.LevelOrientation;
import org.talik.processing.orientation.ShotEstimate;

class SurfaceSpreadTest {
  /** Receivers due north, east, south and west of the shot, as whole numbers east and north. */
  private static final int[][] QUARTERS = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}};

  /** The ground moves away from the shot at sample 1, clockwise about it at 2, and down at 3. */
  private static Traces spread(int planted) {
    int[] h1 = QUARTERS[planted];
    int[] h2 = QUARTERS[(planted + 1) % 4];
    float[][] traces = new float[12][];
    for (int k = 0; k < 4; k++) {
      int[] away = QUARTERS[k];
      int[] round = QUARTERS[(k + 1) % 4];
      traces[3 * k] = new float[] {0, dot(away, h1), dot(round, h1), 0};
      traces[3 * k + 1] = new float[] {0, dot(away, h2), dot(round, h2), 0};
      traces[3 * k + 2] = new float[] {0, 0, 0, 1};
    }
    return Traces.of(
        List.of(
            new Gather(
                "Shot",
                new Sampling(4, 0, 0.001),
                TraceTable.empty(12)
                    .withSources(trace -> new Point3(500_000, 7_000_000, 10))
                    .withReceivers(
                        trace ->
                            new Point3(
                                500_000 + 3 * QUARTERS[trace / 3][0],
                                7_000_000 + 3 * QUARTERS[trace / 3][1],
                                10))
                    .with(TraceField.COMPONENT, trace -> new int[] {14, 13, 12}[trace % 3]),
                traces)));
  }

  private static float dot(int[] one, int[] other) {
    return (float) (one[0] * other[0] + one[1] * other[1]);
  }

  @Test
  void radialAndTransverseAreRightAtEveryQuarterTurnOfShotAndSensor() throws IOException {
    for (int planted = 0; planted < 4; planted++) {
      Flow flow =
          Flow.parse(
              "[{operation: sensor-azimuth, azimuth: "
                  + 90 * planted
                  + "}, {operation: rotate, to: radial}]",
              "test");
      Gather out = ((Traces) flow.apply(spread(planted), Progress.NONE)).gather(0);
      for (int trace = 0; trace < 12; trace++) {
        float[] expected = new float[4];
        expected[1 + trace % 3] = 1;
        assertArrayEquals(
            expected, out.traces()[trace], 1e-6f, "planted " + planted + ", trace " + trace);
      }
      assertEquals(0, out.headers().axis(3).orElseThrow().distance(Vector3D.PLUS_I), 1e-9);
    }
  }

  @Test
  void aSpreadDownhillOfTheShotIsNotOrientedHalfATurnOut() {
    float[][] traces = new float[12][200];
    // H1 lies at 30 degrees. The refracted wave moves the ground away and up.
    for (int k = 0; k < 12 * 200; k++) {
      double a = Math.pow(Math.PI * (k % 200 - 100) / 16, 2);
      traces[k / 200][k % 200] =
          (float)
              (new double[] {0.25 * Math.sqrt(3), -0.25, -0.87}[k / 200 % 3]
                  * (1 - 2 * a)
                  * Math.exp(-a));
    }
    TraceTable headers =
        TraceTable.empty(12)
            .withSources(trace -> new Point3(0, 0, 20))
            .withReceivers(trace -> new Point3(0, 50 + 5 * Math.floorDiv(trace, 3), 0))
            .with(TraceField.COMPONENT, trace -> new int[] {14, 13, 12}[trace % 3]);
    List<LevelOrientation> levels =
        LevelOrientation.of(
            ShotEstimate.of(new Gather("Shot", new Sampling(200, 0, 0.001), headers, traces)));
    assertEquals(4, levels.size());
    levels.forEach(level -> assertEquals(30, level.azimuth(), 0.01));
  }
}
