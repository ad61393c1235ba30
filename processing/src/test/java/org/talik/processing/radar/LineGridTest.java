package org.talik.processing.radar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.talik.model.data.Volume;
import org.talik.model.space.Point2;
import org.talik.model.space.Sampling;
import org.talik.model.task.Progress;

class LineGridTest {
  private static double reflector(double x, double y) {
    return 15 + 0.3 * x - 0.2 * y;
  }

  @Test
  void crossingLinesTieAndGridIntoTheReflectorTheyShare() {
    double[] delays = {0.6, -0.4, 0, 0.3, -0.5, 0.2, -0.6, 0.5, -0.3, 0.2};
    List<GridLine> lines = new ArrayList<>();
    for (int n = 0; n < delays.length; n++) {
      double[] run = IntStream.rangeClosed(0, 40).mapToDouble(k -> 0.05 * k).toArray();
      double[] fixed = new double[run.length];
      Arrays.fill(fixed, 0.5 * (n % 5));
      double[] x = n < 5 ? run : fixed;
      double[] y = n < 5 ? fixed : run;
      float[][] traces = new float[run.length][300];
      for (int i = 0; i < run.length; i++) {
        for (int k = 0; k < 300; k++) {
          traces[i][k] = (float) Lines.pulse(0.1 * k - reflector(x[i], y[i]) - delays[n]);
        }
      }
      lines.add(new GridLine("Line " + n, x, y, new Sampling(300, 0, 1e-10), traces));
    }
    Crossings crossings = Crossings.of(lines, Progress.NONE);
    assertEquals(25, crossings.ties().size());
    assertArrayEquals(
        Arrays.stream(delays).map(delay -> -delay / 1e9).toArray(), crossings.shifts(), 0.01e-9);
    Volume volume =
        new LineGrid(crossings.corrected(lines), 0.1, LineGrid.usualReach(lines, 0.1)).volume();
    for (int bin = 0; bin < 21 * 21; bin++) {
      Point2 at = volume.grid().lattice().toMap(Math.floorDiv(bin, 21), bin % 21);
      assertEquals(
          reflector(at.x(), at.y()),
          0.1 * Lines.peak(volume.samples().trace(bin / 21, bin % 21), 0),
          0.06);
    }
    assertTrue(Float.isNaN(new LineGrid(lines, 0.1, 0.1).volume().samples().trace(2, 2)[0]));
  }
}
