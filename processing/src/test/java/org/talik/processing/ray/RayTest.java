package org.talik.processing.ray;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.talik.model.diffractor.Reflector;
import org.talik.model.diffractor.WaveMode;
import org.talik.model.diffractor.WaveSpeeds;
import org.talik.model.space.Point3;

class RayTest {
  @Test
  void aRayThroughTwoLayersObeysSnellsLaw() {
    WaveSpeeds layers =
        new WaveSpeeds(
            List.of(
                new WaveSpeeds.Stratum(0, 3000, 1500), new WaveSpeeds.Stratum(-400, 4000, 2000)));
    // Sines of 3/5 and 4/5 make two 3-4-5 triangles.
    Leg leg = Leg.between(layers, false, new Point3(0, 0, 0), new Point3(0, 700, -700));
    assertEquals(500 / 3000.0 + 500 / 4000.0, leg.time(), 1e-9);
    assertEquals(0, leg.leaving().distance(new Vector3D(0, 0.6, -0.8)), 1e-6);
    assertEquals(0, leg.arriving().distance(new Vector3D(0, 0.8, -0.6)), 1e-6);
  }

  @Test
  void aConvertedWaveIsReflectedNearerTheReceiver() {
    Reflector level = new Reflector("", new Point3(0, 0, -1200), 0, 0);
    Reflection found =
        Reflection.of(
                WaveSpeeds.constant(4000, 3000),
                WaveMode.PS,
                level,
                new Point3(0, 0, 0),
                new Point3(2500, 0, 0))
            .orElseThrow();
    assertEquals(0, found.point().distanceTo(new Point3(1600, 0, -1200)), 1e-2);
    assertEquals(2000 / 4000.0 + 1500 / 3000.0, found.time(), 1e-9);
  }

  @Test
  void aPlaneDipsToTheRightOfItsStrikeAndReflectsOnlyOnOneSide() {
    Reflector plane = new Reflector("", new Point3(0, 0, -1000), 0, 30);
    WaveSpeeds rock = WaveSpeeds.constant(6000, 3000);
    Point3 top = new Point3(0, 0, 0);
    Reflection found = Reflection.of(rock, WaveMode.PP, plane, top, top).orElseThrow();
    assertEquals(0, found.point().distanceTo(new Point3(-250 * Math.sqrt(3), 0, -750)), 1e-6);
    assertTrue(Reflection.of(rock, WaveMode.PP, plane, top, new Point3(0, 0, -1100)).isEmpty());
  }
}
