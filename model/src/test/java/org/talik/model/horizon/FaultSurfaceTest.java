package org.talik.model.horizon;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.talik.model.seismic.Domain;
import org.talik.model.seismic.Hanging;

class FaultSurfaceTest {
  private static final Carrier DEPTHS = new Carrier("", Domain.DEPTH, Hanging.DEFAULT);

  @Test
  void sticksInAnyOrderAndDirectionCoverTheirPlaneOnce() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = new Random(seed);
      List<FaultStick> sticks = new ArrayList<>();
      for (double y : new double[] {0, 10, 25, 400, 410, 1000}) {
        sticks.add(
            random.nextBoolean() ? stick(0, y, 0, 300, y, 400) : stick(300, y, 400, 0, y, 0));
      }
      Collections.shuffle(sticks, random);
      assertEquals(500 * 1000, areaOf(FaultSurface.through(sticks)), 1e-3);
    }
  }

  @Test
  void aFlatSlipSurfaceIsNotTwisted() {
    List<FaultStick> sticks =
        List.of(stick(0, 0, 5, 80, 0, 5), stick(0, 40, 5, 80, 40, 5), stick(80, 20, 5, 0, 20, 5));
    assertEquals(80 * 40, areaOf(FaultSurface.through(sticks)), 1e-6);
  }

  @Test
  void crossingSticksSpanTheDiamondBetweenTheirEnds() {
    List<FaultStick> sticks = List.of(stick(-40, 0, 0, 40, 0, 60), stick(0, 25, 30, 0, -25, 30));
    assertEquals(100 * 50 / 2.0, areaOf(FaultSurface.through(sticks)), 1e-6);
  }

  @Test
  void oneStickMakesNoSurface() {
    assertEquals(0, FaultSurface.through(List.of(stick(0, 0, 0, 1, 0, 9))).triangleCount());
  }

  private static FaultStick stick(
      double x0, double y0, double z0, double x1, double y1, double z1) {
    return new FaultStick(
        DEPTHS,
        new double[] {476_000 + x0, 476_000 + x1},
        new double[] {6_232_000 + y0, 6_232_000 + y1},
        new double[] {z0, z1});
  }

  private static double areaOf(FaultSurface surface) {
    double area = 0;
    for (int t = 0; t < surface.triangleCount(); t++) {
      Vector3D a = StickCurve.vectorOf(surface.corner(t, 0));
      Vector3D b = StickCurve.vectorOf(surface.corner(t, 1));
      Vector3D c = StickCurve.vectorOf(surface.corner(t, 2));
      area += b.subtract(a).crossProduct(c.subtract(a)).getNorm() / 2;
    }
    return area;
  }
}
